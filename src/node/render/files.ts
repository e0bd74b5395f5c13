import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { checkSize } from '../../connect/recordings/recording.js';

/** The cause in words, where the system has refused. Node's own message would name the temporary file. */
export function causeOf(error: unknown): string | undefined {
  const { errno, code } = Object(error) as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder, and not a file';
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

/** Reads a file, or standard input for `-`, and stops as soon as it is too large. */
export async function readInput(path: string, signal: AbortSignal): Promise<Buffer> {
  if (path === '-' && process.stdin.isTTY)
    throw new Error('There is nothing to show. Give a FILE or --content, or pipe something in.');
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of addAbortSignal(signal, path === '-' ? process.stdin : createReadStream(path))) {
    pieces.push(piece as Buffer);
    checkSize((size += (piece as Buffer).length));
  }
  return Buffer.concat(pieces);
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map((path) => stat(path).catch(() => undefined)));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

/** Writes beside the file, and takes its place only when all has been written. */
export async function writeOutput(path: string, pieces: AsyncIterable<Uint8Array | string>): Promise<void> {
  if (path === '-') return pipeline(pieces, process.stdout, { end: false });
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device cannot be replaced, and a folder is refused.
  if (existing && !existing.isFile()) return pipeline(pieces, createWriteStream(path));
  // A file that may not be written is not replaced either, and a link goes on leading to it.
  if (existing) await (await open(path, 'r+')).close();
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomBytes(4).toString('hex')}`);
  const file = await open(draft, 'wx');
  try {
    if (existing) await file.chmod(existing.mode);
    await pipeline(pieces, file.createWriteStream());
    await rename(draft, target);
  } catch (error) {
    await file.close();
    await rm(draft, { force: true });
    throw error;
  }
}
