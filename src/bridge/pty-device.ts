import { spawn, spawnSync, type ChildProcess, type IOType } from 'node:child_process';
import { closeSync, constants, fstatSync, openSync, readdirSync, readSync, writeSync } from 'node:fs';
import { isatty, type ReadStream } from 'node:tty';
import type { Surroundings } from './command.js';
import { codeOf } from './errors.js';
import type { OpenedPty } from './peers.js';

/** The descriptors of all open masters. node-pty does not mark them close-on-exec. */
const masters = new Set<number>();

/** Runs a script in a session of its own, and without the masters, which would keep their ptys from hanging up. */
export function spawnShell(
  scriptAndArguments: string[],
  standard: (IOType | number)[],
  surroundings: Surroundings,
): ChildProcess {
  // Node cannot close a descriptor in the child, but it can put another in its place.
  const blank = openSync('/dev/null', 'r');
  const stdio = Array.from(
    { length: Math.max(2, ...masters) + 1 },
    (_, fd) => standard.at(fd) ?? (masters.has(fd) ? blank : 'ignore'),
  );
  try {
    return spawn('/bin/sh', ['-c', ...scriptAndArguments], { ...surroundings, detached: true, stdio });
  } finally {
    closeSync(blank);
  }
}

/**
 * Both ends of a pseudo-terminal.
 *
 * node-pty only allocates it. Its own `spawn` cannot serve a link with back-pressure: it discards
 * unread output 200 ms after the child exits, a write to a full pty spins with the event loop held,
 * and each child inherits the masters of all the others.
 */
export class PtyDevice {
  /** What the child writes. Never write to this stream: that is the write that spins. */
  readonly output: ReadStream;
  readonly #master: number;
  readonly #slave: number;
  readonly #path: string;
  readonly #opened: OpenedPty;

  constructor(opened: OpenedPty) {
    const { fd, ptsName, master, slave } = opened;
    this.#opened = opened;
    this.output = master;
    this.#master = fd;
    this.#path = ptsName;

    // node-pty's slave is non-blocking and would read the child's input, so it is replaced.
    slave.destroy();
    try {
      // Held until `close`: when the last slave closes, libuv reports the end before all is read.
      this.#slave = openSync(ptsName, constants.O_RDWR | constants.O_NOCTTY);
      closeOthersOn(this.#slave);
    } catch (error) {
      master.destroy();
      throw error;
    }
    masters.add(fd);
  }

  /** Applies `stty` settings, before any input can be taken under the wrong ones. */
  configure(settings: string[]): void {
    this.#stty(settings);
  }

  /** The present modes, as `stty -a` lists them. */
  get modes(): string {
    return this.#stty(['-a']);
  }

  /** If the size is a new one, the system tells the foreground job with SIGWINCH. */
  resize(columns: number, rows: number): void {
    if (this.isOpen) this.#opened.resize(columns, rows);
  }

  /** Starts a command as the leader of a new session, with this as its controlling terminal. */
  run(command: readonly string[], surroundings: Surroundings): ChildProcess {
    // A session leader acquires the first terminal that it opens by name.
    const script = ': <>"$1"; shift; exec "$@"';
    const stdio = [this.#slave, this.#slave, this.#slave];
    return spawnShell([script, 'vdt-bridge', this.#path, ...command], stdio, surroundings);
  }

  /** Writes as much as the pty takes without waiting, and returns that count. */
  write(bytes: Uint8Array): number {
    return withoutWaiting(() => writeSync(this.#master, bytes));
  }

  /** Reads what is there without waiting, past `output`. */
  read(limit: number): Buffer {
    const buffer = Buffer.alloc(limit);
    const count = withoutWaiting(() => readSync(this.#master, buffer));
    return buffer.subarray(0, count);
  }

  /** False once the master is closed, when its number may already be another file's. */
  get isOpen(): boolean {
    return !this.output.destroyed;
  }

  close(): void {
    masters.delete(this.#master);
    this.output.destroy();
    closeSync(this.#slave);
  }

  #stty(args: string[]): string {
    const { error, status, stdout, stderr } = spawnSync('stty', args, {
      stdio: [this.#slave, 'pipe', 'pipe'],
      env: { ...process.env, LC_ALL: 'C' },
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`stty failed: ${error?.message ?? stderr.trim()}`);
    return stdout;
  }
}

/**
 * Closes every other descriptor on the same device. libuv reopens a slave for its stream and leaves
 * the original open, and node-pty does not give out that one's number.
 */
function closeOthersOn(kept: number): void {
  const device = fstatSync(kept);
  for (const fd of readdirSync('/dev/fd').map(Number)) {
    if (fd === kept || !isatty(fd)) continue;
    const { dev, rdev } = fstatSync(fd);
    if (dev === device.dev && rdev === device.rdev) closeSync(fd);
  }
}

function withoutWaiting(transfer: () => number): number {
  try {
    return transfer();
  } catch (error) {
    // EIO: the terminal was revoked as its session ended, which the child's exit reports.
    if (codeOf(error) === 'EAGAIN' || codeOf(error) === 'EIO') return 0;
    throw error;
  }
}
