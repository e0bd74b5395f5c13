import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { checkCommand, type Surroundings } from './command.js';
import { childEnvironment } from './environment.js';
import { codeOf } from './errors.js';
import { loadOpenPty } from './peers.js';
import { endProcessGroup, interruptForeground } from './process-group.js';
import type { Encoding, Profile } from './profiles.js';
import { PtyDevice } from './pty-device.js';
import { Reaper } from './reaper.js';

export interface PtyProfile extends Profile {
  encoding: Encoding;
}

/** How a program ended: with a status, or by a signal. */
export interface Exit {
  code: number | null;
  signal: string | null;
}

export interface Pty extends Duplex {
  /** The child, which leads its session and its process group. */
  readonly pid: number;
  readonly exited: Promise<Exit>;
  setColumns(columns: number): void;
  /** Does what a serial line's driver does at a break, which no pty can carry. */
  sendBreak(): void;
  /** Passes on some output that the event loop has not come to yet. Returns whether there was any. */
  catchUp(): boolean;
}

const STTY_ERASE = { DEL: '^?', BS: '^H' };
const CHUNK_BYTES = 4096;
/** Far more than a pty holds. It stops a surviving background job from prolonging the last read. */
const LAST_OUTPUT_BYTES = 256 * 1024;
const LONGEST_RETRY_MS = 32;

/** One serves the whole process. */
let sharedReaper: Reaper | undefined;

/**
 * Runs a command in a pty that is set up for a terminal.
 *
 * The stream carries bytes, with back-pressure both ways. It ends after the child's last output.
 * `destroy()` hangs up, and `close` follows once the child and its process group are gone.
 */
export async function spawnPty(
  command: readonly string[],
  profile: PtyProfile,
  { env, cwd, reaper: ownReaper }: Surroundings & { reaper?: Reaper } = {},
): Promise<Pty> {
  checkCommand(command, { env, cwd });
  const { columns, rows, erase, encoding } = profile;
  const open = await loadOpenPty();
  const reaper = ownReaper ?? (sharedReaper ??= new Reaper());
  const device = new PtyDevice(open({ cols: columns, rows, encoding: null }));
  try {
    // A login line has `brkint`, as after `stty sane`, and a new pty does not.
    device.configure(['brkint', 'erase', STTY_ERASE[erase], encoding === 'utf-8' ? 'iutf8' : '-iutf8']);
    const child = device.run(command, { env: env ?? childEnvironment(profile, encoding), cwd });
    if (child.pid === undefined) throw ((await once(child, 'error')) as [Error])[0];
    return new PtyStream(device, child, child.pid, rows, reaper);
  } catch (error) {
    device.close();
    throw error;
  }
}

class PtyStream extends Duplex implements Pty {
  readonly pid: number;
  readonly exited: Promise<Exit>;
  readonly #device: PtyDevice;
  readonly #rows: number;
  readonly #reaper: Reaper;
  #hungUp?: Promise<unknown>;
  /** Counts of input: all that has been given to the pty or dropped, and all that came before the last interrupt. */
  #passed = 0;
  #flushed = 0;
  /** The pty has no room for input. */
  #full = false;

  constructor(device: PtyDevice, child: ChildProcess, leader: number, rows: number, reaper: Reaper) {
    // No read-ahead: whatever is held here would still be shown after the operator's Ctrl-C.
    super({ readableHighWaterMark: 0, allowHalfOpen: false });
    this.#device = device;
    this.#rows = rows;
    this.pid = leader;
    this.#reaper = reaper;
    reaper.watch(leader);
    this.exited = new Promise((resolve) => child.once('exit', (code, signal) => resolve({ code, signal })));

    child.once('exit', () => this.#finish());
    device.output.on('data', (bytes: Buffer) => this.#emitOutput(bytes));
    device.output.on('error', (error) => {
      if (codeOf(error) !== 'EIO') this.destroy(error);
    });
  }

  setColumns(columns: number): void {
    try {
      this.#device.resize(columns, this.#rows);
    } catch (error) {
      this.destroy(error as Error);
    }
  }

  /** POSIX 11.2.2: `ignbrk` ignores it, `brkint` drops the input and interrupts, and otherwise it is read as NUL. */
  sendBreak(): void {
    const device = this.#device;
    if (!device.isOpen || !this.writable) return;
    try {
      const { modes } = device;
      const has = (mode: string) => modes.split(/\s+/).includes(mode);
      if (has('ignbrk')) return;
      if (!has('brkint')) {
        this.write(Uint8Array.of(0));
        return;
      }
      this.#flushed = this.#passed + this.writableLength;
      // Only the interrupt character has the tty drop its queues, and it reaches another user's job too.
      const letter = has('isig') && !this.#full ? /\bintr = \^(.);/.exec(modes)?.[1] : undefined;
      if (!letter || !device.write(Uint8Array.of(letter.charCodeAt(0) ^ 0x40))) interruptForeground(this.pid);
    } catch (error) {
      this.destroy(error as Error);
    }
  }

  catchUp(): boolean {
    const device = this.#device;
    if (!device.isOpen) return false;
    // What the streams hold comes first.
    if (this.isPaused() || this.readableLength > 0 || device.output.readableLength > 0) return true;
    const bytes = device.read(CHUNK_BYTES);
    this.#emitOutput(bytes);
    return bytes.length > 0;
  }

  override _read(): void {
    this.#device.output.resume();
  }

  override _write(bytes: Buffer, _encoding: string, done: (error?: Error) => void): void {
    this.#writeInput(bytes).then(() => {
      this.#passed += bytes.length;
      this.#full = false;
      done();
    }, done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    void this.#hangUp().then(() => done(error));
  }

  #emitOutput(bytes: Buffer): void {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      if (!this.push(bytes.subarray(start, start + CHUNK_BYTES))) this.#device.output.pause();
    }
  }

  /** Node cannot wait for a pty to become writable, so a full one is tried again, ever less often. */
  async #writeInput(bytes: Buffer): Promise<void> {
    let wait = 1;
    while (bytes.length > 0 && this.#device.isOpen && this.#passed >= this.#flushed) {
      const count = this.#device.write(bytes);
      bytes = bytes.subarray(count);
      if (count > 0) {
        wait = 1;
      } else {
        this.#full = true;
        await delay(wait);
        wait = Math.min(wait * 2, LONGEST_RETRY_MS);
      }
    }
  }

  /** Takes the last output out of the pty, so that it can wait here for a slow reader. */
  #finish(): void {
    if (this.destroyed) return;
    const device = this.#device;
    // Reading a paused stream passes what it holds to the `data` listener.
    while (device.output.read() !== null);
    for (let total = 0; device.isOpen && total < LAST_OUTPUT_BYTES;) {
      const bytes = device.read(CHUNK_BYTES);
      if (bytes.length === 0) break;
      this.push(bytes);
      total += bytes.length;
    }
    this.push(null);
    void this.#hangUp();
  }

  #hangUp(): Promise<unknown> {
    if (!this.#hungUp) {
      this.#device.close();
      const ended = endProcessGroup(this.pid).then(() => this.#reaper.forget(this.pid));
      this.#hungUp = Promise.all([ended, this.exited]);
    }
    return this.#hungUp;
  }
}
