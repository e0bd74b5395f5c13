import type { ReadStream } from 'node:tty';
import type { WebSocketServer } from 'ws';
import { codeOf } from './errors.js';

/** What node-pty's `open` returns. The function is exported, but its typings leave it out. */
export interface OpenedPty {
  fd: number;
  ptsName: string;
  master: ReadStream;
  slave: ReadStream;
  resize(columns: number, rows: number): void;
}

type OpenPty = (options: { cols: number; rows: number; encoding: null }) => OpenedPty;

async function load<Module>(
  name: string,
  loading: Promise<Module>,
  wanted = 'ws @lydell/node-pty',
): Promise<Module> {
  try {
    return await loading;
  } catch (error) {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error(`the package ${name} is not installed; run: npm install ${wanted}`, {
      cause: error,
    });
  }
}

// The peers are optional, and a static import would fail before anything could say what to install.

export async function loadWebSocketServer(): Promise<typeof WebSocketServer> {
  return (await load('ws', import('ws'))).WebSocketServer;
}

/** `wanted` is what to tell the user to install, where that is not all that the bridge needs. */
export async function loadOpenPty(wanted?: string): Promise<OpenPty> {
  if (process.platform === 'win32') throw new Error('Windows has no Unix ptys; use WSL');
  const module = await load('@lydell/node-pty', import('@lydell/node-pty'), wanted);
  return (module as unknown as { open: OpenPty }).open;
}
