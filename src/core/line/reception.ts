import { isFlowCode, XOFF, XON } from '../codes.js';
import type { Backlog, Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import { OriginRuns, type Origin } from '../origin.js';
import { characterTime, Pacer } from './pacer.js';
import { ReceiveBuffer } from './receive-buffer.js';

/** How many characters may wait. Past this the oldest are processed, whatever held them. */
export const RECEIVE_LIMIT = 1 << 22;

/**
 * Data is processed in slices, with their events delivered in between, so that a long write or a
 * long backlog needs no more memory than a short one.
 */
export const SLICE = 1 << 14;

/** A slice ends early once it has made this much output. */
const MOST_PRODUCED = 1 << 16;

/** So many codes may go by between two looks at the clock. A costly function has the receiver return sooner. */
const STEP = 1 << 9;

/** What takes the host's data. */
interface Taker extends Pick<Firmware, 'receiver' | 'line' | 'flow' | 'setUp'> {
  stalled(): boolean;
  /** Called after each slice. */
  catchUp(): void;
}

/**
 * Carries the host's data to the firmware. It waits for the line, a held screen, a smooth scroll or
 * the printer, and asks the host to pause as the model's buffer fills. What a host sends regardless
 * stays on the wire: nothing is dropped.
 */
export class Reception implements Backlog {
  private readonly buffer: ReceiveBuffer;
  private readonly origins = new OriginRuns();
  private readonly pacer: Pacer;
  /** How much of `buffer` has crossed the line. The rest is still on the wire. */
  private buffered = 0;
  /** How many of the latest characters have not been searched for XON and XOFF. */
  private unsearched = 0;
  /** How many times XOFF has been repeated since the host was asked to pause. */
  private reminders = 0;
  /** Whether the host was asked to pause by DTR, and not by XOFF. */
  private byDtr = false;
  /** What is to happen once `after` more characters have been processed. */
  private mark: { after: number; action: () => void } | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly firmware: Taker,
    /** Given where terminals share a thread: whether the rest must wait for another turn. */
    private readonly mustYield?: () => boolean,
  ) {
    this.buffer = new ReceiveBuffer(machine.switches, machine.repertoire);
    this.pacer = new Pacer(machine.clock);
  }

  /** How many characters are not yet processed. */
  get backlog(): number {
    return this.buffer.length;
  }

  /** Whether the operator or the printer keeps the host's data off the screen. */
  get held(): boolean {
    return this.machine.holdScreen || this.machine.switches.line === 'local' || this.stalled;
  }

  /** Whether the buffer holds something that may be processed now. */
  get ready(): boolean {
    return this.buffered > 0 && !this.held && !this.machine.smoothScroll.waiting;
  }

  /** Forgets a UTF-8 sequence that is under way. */
  forgetCharacter(): void {
    this.buffer.utf8.reset();
  }

  /** Drops what a recording has waiting, unless other data waits with it. */
  forgetRecording(): void {
    const run = this.origins.first;
    if (run?.origin === 'recording' && run.count === this.backlog) this.discard();
  }

  /** Drops all that waits. */
  discard(): void {
    this.buffer.advanceTo(this.buffer.end);
    this.origins.keep(0);
    this.buffered = 0;
    this.mark = undefined;
    this.forgetCharacter();
  }

  whenReached(action: () => void): void {
    if (this.backlog > 0) this.mark ??= { after: this.backlog, action };
    else action();
  }

  add(data: Uint8Array | string, origin?: Origin): void {
    const before = this.buffer.length;
    this.buffer.add(data);
    this.origins.add(origin, this.buffer.length - before);
    this.unsearched += this.buffer.length - before;
    this.obeyFlowCodes();
    while (this.buffer.length > RECEIVE_LIMIT) this.process(this.buffer.length - RECEIVE_LIMIT, true);
  }

  /** Processes one slice at most. Call again while `ready`. */
  pump(): void {
    const { machine, buffer } = this;
    const { receiveBaud, xoffAt, xonAt, xoffAgainAt, byDtr = false } = this.firmware.line();
    const authentic = machine.switches.timing === 'authentic';
    const arrive = () => {
      if (authentic && !machine.hostPaused) {
        const timeEach = characterTime(machine.switches, receiveBaud);
        this.buffered += this.pacer.take(buffer.length - this.buffered, timeEach);
      } else {
        this.pacer.stop();
        if (!authentic) this.buffered = buffer.length;
      }
    };
    arrive();
    if (!this.held) this.process(Math.min(this.buffered, SLICE), false);
    this.obeyFlowCodes();
    machine.buffered = this.buffered;
    if (this.ready) return;
    const pause = this.buffered >= xoffAt && (authentic || this.held);
    if (machine.hostPaused ? this.buffered <= xonAt || xoffAt === Infinity : pause) {
      machine.hostPaused = !machine.hostPaused;
      this.reminders = 0;
      if (machine.hostPaused) this.byDtr = byDtr;
      machine.modem.update();
      if (!this.byDtr) machine.transmitter.sendFlow(machine.hostPaused ? XOFF : XON);
      arrive();
    }
    for (
      ;
      machine.hostPaused && this.buffered >= (xoffAgainAt?.[this.reminders] ?? Infinity);
      this.reminders++
    ) {
      machine.transmitter.sendFlow(XOFF);
    }
  }

  private get stalled(): boolean {
    const { firmware, machine } = this;
    return firmware.setUp?.menu !== undefined || machine.printer.full || firmware.stalled();
  }

  private get mustStop(): boolean {
    const { smoothScroll, produced } = this.machine;
    return smoothScroll.waiting || this.stalled || produced > MOST_PRODUCED || this.mustYield?.() === true;
  }

  /** Stops early at the mark, and where the data's origin changes. */
  private process(count: number, force: boolean): void {
    const { machine, buffer, origins, mark } = this;
    const run = origins.first;
    if (!run) return;
    const { start } = buffer;
    const end = start + Math.min(count, run.count, mark?.after ?? count);
    const at = machine.events.actFor(run.origin, () => this.interpret(start, end, force));
    this.buffered = Math.max(0, this.buffered - (at - start));
    buffer.advanceTo(at);
    origins.keep(buffer.length);
    if (mark && (mark.after -= at - start) === 0) {
      this.mark = undefined;
      mark.action();
    }
  }

  /** Returns the index of the first code that it left. */
  private interpret(at: number, end: number, force: boolean): number {
    const { machine } = this;
    const { codes } = this.buffer;
    // Under authentic timing any code may fill the printer's buffer, so they go in one by one.
    const step = !force && machine.switches.timing === 'authentic' ? 1 : this.mustYield ? STEP : SLICE;
    machine.produced = 0;
    while (at < end && (force || !this.mustStop)) {
      machine.interrupted = false;
      at = this.firmware.receiver().receive(codes, at, Math.min(at + step, end));
    }
    this.firmware.catchUp();
    return at;
  }

  /** XON and XOFF do not wait with the data, so that a held screen cannot hide one from the keyboard. */
  private obeyFlowCodes(): void {
    const { codes, end, length } = this.buffer;
    this.unsearched = Math.min(this.unsearched, length);
    if (this.unsearched === 0 || !this.held) return;
    for (let at = end - this.unsearched; at < end; at++)
      if (isFlowCode(codes[at])) this.firmware.flow(codes[at]);
    this.unsearched = 0;
  }
}
