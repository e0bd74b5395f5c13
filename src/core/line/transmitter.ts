import type { Clock } from '../clock.js';
import type { EventQueue, TransmitSource } from '../events.js';
import type { Origin } from '../origin.js';
import { isSevenBit, type CommonSwitches } from '../setup/common-switches.js';
import { characterTime, Pacer } from './pacer.js';

/** How many bytes may wait for the host before the keyboard locks and requests go unanswered. */
export const TRANSMIT_LIMIT = 1 << 16;

/** The terminal's side of the line to the host. */
export class Transmitter {
  /** The least time from one character to the next, in milliseconds, under authentic timing. */
  minimumTime = 0;
  private stopped = false;
  private mute = false;
  private waits = false;
  /** There while a break or a disconnect has the line. */
  private hold: { until: number; cancel: () => void } | undefined;
  private readonly queue: { data: Uint8Array; source: TransmitSource; origin: Origin | undefined }[] = [];
  private queued = 0;
  private readonly pacer: Pacer;

  constructor(
    private readonly switches: Readonly<CommonSwitches>,
    private readonly events: EventQueue,
    private readonly clock: Clock,
    private readonly produced: (bytes: number) => void,
  ) {
    this.pacer = new Pacer(clock);
  }

  get full(): boolean {
    return this.queued >= TRANSMIT_LIMIT;
  }

  get idle(): boolean {
    return this.queued === 0;
  }

  /** Whether the host has sent XOFF, and no XON since. */
  get paused(): boolean {
    return this.stopped;
  }

  /** Whether bytes from a source have yet to go. */
  holds(source: TransmitSource): boolean {
    return this.queue.some((each) => each.source === source);
  }

  /** Returns whether the bytes were accepted. */
  send(data: Uint8Array, source: TransmitSource): boolean {
    this.produced(data.length);
    if (this.switches.line === 'local' || this.mute || this.full || data.length === 0) return false;
    this.queue.push({
      data: isSevenBit(this.switches) ? data.map((byte) => byte & 0x7f) : data,
      source,
      origin: this.events.origin,
    });
    this.queued += data.length;
    this.pump();
    return true;
  }

  /** Sends XON or XOFF, which overtakes everything and ignores the host's own XOFF. It is for the host, whoever filled the buffer. */
  sendFlow(code: number): void {
    // An xterm sends neither: to a program such as nano they are commands.
    if (this.switches.dialect === 'xterm') return;
    this.events.emitFor(undefined, 'transmit', { data: Uint8Array.of(code), source: 'flow' });
  }

  sendBreak(duration: number): void {
    this.events.emit('break', { duration });
    this.holdFor(duration);
  }

  /** Under authentic timing, sends nothing for `duration` milliseconds. */
  holdFor(duration: number): void {
    const until = this.clock.now() + duration;
    if (this.switches.timing !== 'authentic' || (this.hold && this.hold.until >= until)) return;
    this.hold?.cancel();
    this.hold = { until, cancel: this.clock.after(duration, () => (this.hold = undefined)) };
    this.pacer.stop();
  }

  /** Obeys the modem's lines: while `mute` what is sent is lost, and while it `waits` it is kept. */
  gate(mute: boolean, waits: boolean): void {
    this.mute = mute;
    this.waits = waits;
    if (mute) this.cancel();
    if (waits) this.pacer.stop();
  }

  /** The host has sent XOFF. */
  stop(): void {
    this.stopped = true;
    this.pacer.stop();
  }

  /** The host has sent XON. */
  resume(): void {
    this.stopped = false;
    this.pump();
  }

  /** Forgets the host's XOFF and whatever waited for it. */
  clear(): void {
    if (!this.stopped) return;
    this.stopped = false;
    this.cancel();
  }

  /** Drops what has yet to go. */
  cancel(): void {
    this.queue.length = this.queued = 0;
    this.pacer.stop();
  }

  /** Sends what is due. */
  pump(): void {
    if (this.queued === 0 || this.stopped || this.waits) return;
    let due = this.queued;
    if (this.switches.timing === 'authentic') {
      if (this.hold) return;
      due = this.pacer.take(
        due,
        Math.max(this.minimumTime, characterTime(this.switches, this.switches.baud)),
      );
    } else {
      this.pacer.stop();
    }
    this.queued -= due;
    let whole = 0;
    for (; due > 0 && this.queue[whole].data.length <= due; whole++) {
      const { data, source, origin } = this.queue[whole];
      due -= data.length;
      this.events.emitFor(origin, 'transmit', { data, source });
    }
    this.queue.splice(0, whole);
    if (due > 0) {
      const [first] = this.queue;
      this.events.emitFor(first.origin, 'transmit', { data: first.data.slice(0, due), source: first.source });
      first.data = first.data.subarray(due);
    }
  }
}
