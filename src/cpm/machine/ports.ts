import type { Pace } from './pace.js';
import { WarmStart, type Task } from './task.js';

/** Keys that the program has not read. As on a tty, more are dropped. */
const TYPE_AHEAD = 1 << 16;
/** The program waits while so many characters have not been taken, from either port. */
const BUFFER = 512;
/** The cycles that a BIOS takes over one character. */
const CHARACTER_CYCLES = 100;

/** The console's serial port and the printer's port. Both carry seven bits. */
export class Ports {
  readonly keys: number[] = [];
  readonly output: number[] = [];
  readonly printout: number[] = [];
  /** Set while the terminal has asked for a pause. */
  stopped = false;
  /** Set by the Break key. It ends whatever runs. */
  broken = false;
  /** Whether the computer has sent a character since it last found no key. */
  writing = false;

  constructor(
    private readonly pace: Pace,
    /** `characterTime` is in milliseconds, and 0 on a line that takes no time. */
    private readonly line: { readonly characterTime: number },
  ) {}

  get printerReady(): boolean {
    return this.printout.length < BUFFER;
  }

  /** Bytes over 0x7F are dropped: without their top bit they would be other keys. */
  receive(data: Iterable<number>): void {
    for (const byte of data) if (byte < 0x80 && this.keys.length < TYPE_AHEAD) this.keys.push(byte);
  }

  /** Empties the buffers, as at power-on. */
  clear(): void {
    this.keys.length = this.output.length = this.printout.length = 0;
    this.broken = false;
  }

  /** Lets the scheduler pause, until `until` holds if that is given. Throws after a Break. */
  *pause(until?: () => boolean, atMost?: number): Task {
    yield until && { until: () => this.broken || until(), atMost };
    if (!this.broken) return;
    this.clear();
    throw new WarmStart('Stopped by the Break key.');
  }

  *waitForKey(atMost?: number): Task {
    this.writing = false;
    yield* this.pause(() => this.keys.length > 0, atMost);
  }

  *read(): Task<number> {
    yield* this.waitForKey();
    return this.keys.shift() ?? 0;
  }

  *write(code: number): Task {
    this.writing = true;
    yield* this.pause(() => !this.stopped && this.output.length < BUFFER);
    this.pace.spend(CHARACTER_CYCLES);
    this.pace.transmit(this.line.characterTime);
    this.output.push(code & 0x7f);
  }

  *print(code: number): Task {
    yield* this.pause(() => this.printerReady);
    this.pace.spend(CHARACTER_CYCLES);
    this.printout.push(code & 0x7f);
  }
}
