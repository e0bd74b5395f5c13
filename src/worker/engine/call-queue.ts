import { bytesOf } from '../../core/codes.js';
import type { Emulator } from '../../core/emulator.js';
import { utf8Of } from '../../core/line/decoder.js';
import { speaksUtf8 } from '../../core/setup/common-switches.js';
import type { Request } from '../messages.js';
import type { FaultBoundary } from './fault-boundary.js';
import { free } from './free.js';
import { TURN_MILLISECONDS, type TurnScheduler } from './turn-scheduler.js';

/** How much of a write is parsed between looks at the clock. */
const PIECE = 1 << 14;

/** A key waits for this much earlier output, and overtakes any more. */
const FLOOD = 1 << 16;

export type Call = Request & { call: number };
type Write = Call & { type: 'write'; taken?: number };

/** The calls that wait for one terminal. It gives writes to the emulator piece by piece, in that terminal's turns. */
export class CallQueue {
  private readonly queue: (Write | Exclude<Call, { type: 'write' }>)[] = [];
  /** How many calls in the queue are not writes. A held screen may have a great many that are. */
  private otherCalls = 0;
  /** The writes that the emulator has taken whole, but holds back from the screen. */
  private readonly unfinished: number[] = [];
  /** The time spent since this terminal's last turn. */
  private spent = 0;
  private working = false;

  /** `written` hears that a write is on the screen, and `perform` that another call's turn has come. */
  constructor(
    private readonly emulator: Emulator,
    private readonly turns: TurnScheduler,
    private readonly boundary: FaultBoundary,
    private readonly written: (call: number) => void,
    private readonly perform: (call: Exclude<Call, { type: 'write' }>) => void,
  ) {}

  add(call: Call): void {
    this.queue.push(call);
    if (call.type !== 'write') this.otherCalls++;
    // With a turn on its way the call waits for it, so that a key is not held up by the messages before it.
    if (this.spent === 0) this.boundary.run(() => this.work());
  }

  /** The emulator may be ready for more. */
  wake(): void {
    if (!this.working && this.queue.length + this.unfinished.length > 0) this.turns.request(this.turn);
  }

  private readonly turn = (): void => {
    this.spent = 0;
    this.boundary.run(() => this.work());
  };

  private work(): void {
    const start = performance.now() - this.spent;
    this.working = true;
    while (this.spent < TURN_MILLISECONDS && this.step()) this.spent = performance.now() - start;
    this.working = false;
    if (this.spent > 0) this.turns.request(this.turn);
  }

  /** Finishes the calls that came before a key. Size decides, as time would make the order a matter of luck. */
  catchUp(): void {
    let waiting = 0;
    for (const call of this.queue) {
      if (call.type === 'write') waiting += call.data.length - (call.taken ?? 0);
      if (waiting > FLOOD) return;
    }
    while (this.step());
  }

  /** Returns whether it did anything. */
  private step(): boolean {
    const { busy } = this.emulator;
    if (!busy) for (const call of this.unfinished.splice(0)) this.written(call);
    const first = this.queue.at(0);
    if (first?.type === 'write' && (!busy || (first.origin === 'host' && !first.taken))) {
      this.writePiece(first);
      return true;
    }
    if (this.otherCalls === 0) return false;
    // A held screen or a slow line stops writes alone: the page may still look, or release the hold.
    const index = this.queue.findIndex(({ type }) => type !== 'write');
    this.otherCalls--;
    this.perform(this.queue.splice(index, 1)[0] as Exclude<Call, { type: 'write' }>);
    return true;
  }

  private writePiece(write: Write): void {
    // A string under UTF-8 is read as a whole, so it must become bytes before it is cut.
    if (!write.taken && typeof write.data === 'string' && speaksUtf8(this.emulator.switches)) {
      write.data = bytesOf(utf8Of(write.data));
    }
    const { data, taken = 0 } = write;
    write.taken = taken + PIECE;
    if (write.taken >= data.length) {
      this.queue.shift();
      this.unfinished.push(write.call);
    }
    this.emulator.writeFrom(
      write.origin,
      typeof data === 'string' ? data.slice(taken, write.taken) : data.subarray(taken, write.taken),
    );
    if (write.taken >= data.length && typeof data !== 'string') free(data);
  }
}
