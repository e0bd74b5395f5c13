import { utf8Of } from '../../bytes.js';
import { bytesOf } from '../../core/codes.js';
import type { Emulator } from '../../core/emulator.js';
import { readsUtf8 } from '../../core/setup/common-switches.js';
import type { Request } from '../messages.js';
import type { FaultBoundary } from './fault-boundary.js';
import { free } from './free.js';
import type { OutputWindow } from './output-window.js';
import { TURN_MILLISECONDS, type TurnScheduler } from './turn-scheduler.js';

/** How much of a write is given to the emulator at once. */
const PIECE = 1 << 14;

/** A key waits for so many bytes of earlier output, or milliseconds of work on them, and overtakes any more. */
const FLOOD = { bytes: 1 << 16, milliseconds: 250 };

export type Call = Request & { call: number };
type Write = Call & { type: 'write'; taken?: number };
type Other = Exclude<Call, { type: 'write' }>;
/** `press` returns true while it has more to type. */
type Key = { type: 'key'; press: () => unknown };

/** What may not overtake a write that is held back. */
const isOnLine = ({ type }: Call | Key) => type === 'write' || type === 'line-error';

/** The calls and keys that wait for one terminal. It gives them to the emulator in that terminal's turns. */
export class CallQueue {
  /** When the emulator must stop. Between turns that is always past. */
  deadline = 0;
  /** Whether calls wait for a paste while that waits only for the page. */
  waitsForPaste = false;
  private queue: (Write | Other | Key)[] = [];
  /** The keys whose turn has come. They go before all else. */
  private readonly due: Key[] = [];
  /** How many in the queue may overtake. A held screen may have a great many that may not. */
  private otherCalls = 0;
  /** The writes that the emulator has taken whole, but has not yet shown. */
  private readonly unfinished: number[] = [];
  /** The time spent since this terminal's last turn. */
  private spent = 0;
  /** While a key waits, the time spent since it came. */
  private keyWait: number | undefined;

  /** `written` hears that a write is on the screen, and `perform` that another call's turn has come. */
  constructor(
    private readonly emulator: Emulator,
    private readonly output: OutputWindow,
    private readonly turns: TurnScheduler,
    private readonly boundary: FaultBoundary,
    private readonly written: (call: number) => void,
    private readonly perform: (call: Other) => void,
  ) {}

  add(call: Call): void {
    this.queue.push(call);
    if (!isOnLine(call)) this.otherCalls++;
    // With a turn on its way the call waits for it, so that a key is not held up by the messages before it.
    if (this.spent === 0) this.boundary.run(() => this.work());
  }

  /** Presses a key after the calls that came before it, unless they are a flood. */
  addKey(press: Key['press']): void {
    const { queue } = this;
    let waiting = this.emulator.backlog;
    for (let at = 0; at < queue.length && waiting <= FLOOD.bytes; at++) {
      const call = queue[at];
      if (call.type === 'write') waiting += call.data.length - (call.taken ?? 0);
    }
    queue.push({ type: 'key', press });
    this.otherCalls++;
    this.keyWait ??= 0;
    if (waiting > FLOOD.bytes || (queue.length === 1 && !this.emulator.ready)) this.advanceKeys();
    // One key does not wait for the next turn.
    if (this.due.length === 1) this.step();
    this.work();
  }

  /** Answers every call, and drops the keys and the data that wait. */
  end(): void {
    for (const call of this.unfinished) this.written(call);
    for (const each of this.queue) {
      if (each.type === 'write') this.written(each.call);
      else if (each.type !== 'key') this.perform(each);
    }
  }

  /** The emulator may be ready for more. */
  wake(): void {
    const waits = this.queue.length + this.due.length + this.unfinished.length > 0 || this.emulator.ready;
    if (waits && this.deadline === 0) this.turns.request(this.turn);
  }

  private readonly turn = (): void => {
    this.spent = 0;
    this.boundary.run(() => this.work());
  };

  private work(): void {
    const before = this.spent;
    const start = performance.now() - before;
    this.deadline = start + TURN_MILLISECONDS;
    while (this.spent < TURN_MILLISECONDS && this.step()) this.spent = performance.now() - start;
    this.deadline = 0;
    if (this.keyWait !== undefined && (this.keyWait += this.spent - before) > FLOOD.milliseconds)
      this.advanceKeys();
    if (this.spent > 0) this.turns.request(this.turn);
  }

  /** Puts every key that waits ahead of the calls. */
  private advanceKeys(): void {
    const keys = this.queue.filter((each) => each.type === 'key');
    this.queue = this.queue.filter((each) => each.type !== 'key');
    this.otherCalls -= keys.length;
    this.keyWait = undefined;
    for (const key of keys) this.due.push(key);
  }

  /** Returns whether it did anything. */
  private step(): boolean {
    const { emulator, output, queue } = this;
    if (this.due.length > 0) {
      if (this.due[0].press() !== true) this.due.shift();
      return true;
    }
    if (output.state === 'asking') return false;
    const open = output.state === 'open';
    if (open && emulator.ready) {
      emulator.resume();
      return true;
    }
    const { busy } = emulator;
    if (!busy) for (const call of this.unfinished.splice(0)) this.written(call);
    const first = queue.at(0);
    if (first?.type === 'write' && open) {
      // A host's data enters the buffer of a held terminal too, so that it is sent XOFF.
      const fills = first.origin === 'host' && !first.taken && emulator.backlog < FLOOD.bytes;
      if (!busy || fills) {
        this.writePiece(first);
        return true;
      }
    }
    if (first?.type !== 'line-error' && this.otherCalls === 0) return false;
    if (this.waitsForPaste && emulator.pastes.unanswered) return false;
    // A held screen or a slow line stops the line alone: the page may still look, or release the hold.
    const index = first?.type === 'line-error' ? 0 : queue.findIndex((each) => !isOnLine(each));
    const [next] = queue.splice(index, 1) as (Other | Key)[];
    if (!isOnLine(next) && --this.otherCalls === 0) this.keyWait = undefined;
    if (next.type === 'key') this.due.push(next);
    else this.perform(next);
    return true;
  }

  private writePiece(write: Write): void {
    const { emulator } = this;
    const { data, origin, taken = 0 } = write;
    let end = taken + PIECE;
    let piece;
    if (typeof data !== 'string') {
      piece = data.subarray(taken, end);
    } else if (readsUtf8(emulator.switches)) {
      // A string means characters only where it does not spell UTF-8, so it is not cut within either.
      end += /^[\x80-\xbf\udc00-\udfff]{0,3}/.exec(data.slice(end, end + 3))?.[0].length ?? 0;
      piece = bytesOf(utf8Of(data.slice(taken, end)));
    } else {
      piece = data.slice(taken, end);
    }
    write.taken = end;
    if (end >= data.length) {
      this.queue.shift();
      this.unfinished.push(write.call);
    }
    emulator.writeFrom(origin, piece);
    if (end >= data.length && typeof data !== 'string') free(data);
  }
}
