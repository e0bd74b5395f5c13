// Real servers, each on loopback and for one test.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { turn } from './support.js';

const env = { PATH: `${process.env.PATH}:/usr/sbin` };

/** The options of a test that is skipped unless these programs are installed. */
export function needs(...programs) {
  const absent = programs.find(
    (name) => spawnSync('sh', ['-c', 'command -v "$0"', name], { env }).status !== 0,
  );
  const skip = process.platform === 'linux' ? absent && `${absent} is not installed` : 'it needs Linux';
  return { skip, timeout: 60_000 };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function scratchFile(t, name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-hosts-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content, { mode: 0o755 });
  return join(folder, name);
}

/** Waits for the port to be listened on. A trial connection would take simh's one console. */
async function serve(t, port, [file, ...args], more) {
  const child = spawn(file, args, {
    env: { ...env, ...more },
    cwd: tmpdir(),
    detached: true,
    stdio: 'ignore',
  });
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const exited = once(child, 'exit');
  const kill = () => isRunning() && process.kill(-child.pid, 'SIGKILL') && exited;
  t.after(kill);
  const listening = `0100007F:${port.toString(16).toUpperCase().padStart(4, '0')} 00000000:0000 0A`;
  while (!readFileSync('/proc/net/tcp', 'latin1').includes(listening)) {
    if (!isRunning() || t.signal.aborted) throw new Error(`${file} did not listen on loopback.`);
    await turn();
  }
  return { port, kill };
}

export async function websockify(t, target, port) {
  port ??= await freePort();
  const server = await serve(t, port, ['websockify', `127.0.0.1:${port}`, `127.0.0.1:${target}`]);
  return { ...server, url: `telnet+ws://127.0.0.1:${port}/` };
}

/** Ends ttyd's shell. Unless a job keeps the pty open, ttyd may close before it knows that the status is 0. */
export const EXIT_WELL = "trap '' HUP; sleep 5 & exit 0";

/** ttyd with these options and command. A shell that it starts has the prompt `ready> `. */
export async function ttyd(t, args, port) {
  port ??= await freePort();
  const command = ['ttyd', '-i', '127.0.0.1', '-p', `${port}`, '-W', ...args];
  const server = await serve(t, port, command, { PS1: 'ready> ', LANG: 'C.UTF-8' });
  return { ...server, url: `ttyd+ws://127.0.0.1:${port}/ws` };
}

/** A shell in place of `login`, with socat in place of inetd. */
export async function telnetd(t, port) {
  port ??= await freePort();
  const login = scratchFile(t, 'login', "#!/bin/sh\nPS1='ready> ' exec /bin/sh -i\n");
  const listen = `TCP4-LISTEN:${port},bind=127.0.0.1,reuseaddr,fork`;
  return serve(t, port, ['socat', listen, `EXEC:telnetd -h -E ${login},nofork`]);
}

/** A PDP-11 whose program sends back each byte from its console, and then that byte plus one. */
export async function simh(t) {
  const port = await freePort();
  const shim = scratchFile(t, 'loopback.so', '');
  execFileSync('cc', ['-shared', '-fPIC', '-o', shim, fileURLToPath(new URL('loopback.c', import.meta.url))]);
  const program = [
    '105737 177560 100375 113700 177562', // 1$: TSTB @#RCSR; BPL 1$; MOVB @#RBUF, R0
    '105737 177564 100375 110037 177566', // 2$: TSTB @#XCSR; BPL 2$; MOVB R0, @#XBUF
    '005200', // INC R0
    '105737 177564 100375 110037 177566', // 3$: TSTB @#XCSR; BPL 3$; MOVB R0, @#XBUF
    '000757', // BR 1$
  ].flatMap((line) => line.split(' '));
  const deposits = program.map((word, at) => `deposit ${(0o1000 + 2 * at).toString(8)} ${word}`);
  const script = ['set tti 8b', 'set tto 8b', ...deposits, `set console telnet=${port}`, 'go 1000', ''];
  return serve(t, port, ['pdp11', scratchFile(t, 'echo.ini', script.join('\n'))], { LD_PRELOAD: shim });
}
