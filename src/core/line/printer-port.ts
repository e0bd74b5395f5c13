import type { Clock } from '../clock.js';
import { isFlowCode, XOFF } from '../codes.js';
import type { EventQueue } from '../events.js';
import { OriginRuns } from '../origin.js';
import type { CommonSwitches } from '../setup/common-switches.js';
import { Pacer } from './pacer.js';

/** How many bytes wait for a printer that is not ready. Past this they are delivered anyway. */
export const PRINT_LIMIT = 1 << 20;

/** Gathers printer output, so that a run of it makes one event, or paces it under authentic timing. */
export class PrinterPort {
  dataBits = 8;
  /** The printer has sent XOFF. */
  stopped = false;
  /** A printer has been on the port since the last reset. Only a model that remembers it sets this. */
  attached = false;
  /** What is printed meanwhile is dropped. */
  muted = false;
  /** For authentic timing: the milliseconds that a character takes, and how many the model's buffer holds. */
  line = () => ({ timeEach: 0, capacity: Infinity });
  /** Called when bytes have gone. */
  delivered: (() => void) | undefined;
  private bytes: number[] = [];
  private readonly origins = new OriginRuns();
  private readonly pacer: Pacer;

  constructor(
    private readonly switches: Readonly<CommonSwitches>,
    private readonly events: EventQueue,
    clock: Clock,
    private readonly produced: (bytes: number) => void,
  ) {
    this.pacer = new Pacer(clock);
  }

  /** What a host is told. A printer that has been unplugged looks like one that is not ready. */
  get status(): CommonSwitches['printer'] {
    return this.attached && this.switches.printer === 'none' ? 'not-ready' : this.switches.printer;
  }

  /** Whether a printer is there, and cannot take data. */
  get busy(): boolean {
    return this.switches.printer === 'not-ready' || (this.stopped && this.switches.printer === 'ready');
  }

  /** Whether more waits than the model's buffer holds, so that the host's data must wait too. */
  get full(): boolean {
    const { timing, printer } = this.switches;
    return timing === 'authentic' && printer !== 'none' && this.bytes.length > this.line().capacity;
  }

  /** How many bytes have yet to go. */
  get waiting(): number {
    return this.bytes.length;
  }

  /** Prints a string of bytes. */
  print(text: string): void {
    this.produced(text.length);
    if (this.switches.printer === 'none' || this.muted) return;
    const mask = (1 << this.dataBits) - 1;
    for (let at = 0; at < text.length; at++) this.bytes.push(text.charCodeAt(at) & mask);
    this.origins.add(this.events.origin, text.length);
    if (this.bytes.length >= PRINT_LIMIT) this.deliver(this.bytes.length);
  }

  /** Obeys the last XON or XOFF among bytes from the printer. */
  obeyFlow(bytes: Uint8Array): void {
    const code = bytes.findLast(isFlowCode);
    if (code) this.stopped = code === XOFF;
  }

  /** Forgets the printer's XOFF, and a printer that has gone. */
  reset(): void {
    this.stopped = false;
    this.attached &&= this.switches.printer !== 'none';
  }

  /** Drops what has yet to go, and forgets the printer's XOFF. */
  discard(): void {
    this.bytes = [];
    this.origins.keep(0);
    this.stopped = false;
    this.pacer.stop();
  }

  flush(): void {
    const { length } = this.bytes;
    if (length === 0) return;
    const ready = this.switches.printer === 'ready' && !this.stopped;
    if (ready && this.switches.timing === 'authentic') {
      this.deliver(this.pacer.take(length, this.line().timeEach));
    } else {
      this.pacer.stop();
      if (ready) this.deliver(length);
    }
  }

  private deliver(count: number): void {
    if (count === 0) return;
    const { origins } = this;
    const left = this.bytes.length - count;
    while (origins.first && this.bytes.length > left) {
      const { origin, count: run } = origins.first;
      const data = Uint8Array.from(this.bytes.splice(0, Math.min(run, this.bytes.length - left)));
      this.events.emitFor(origin, 'print', { data });
      origins.keep(this.bytes.length);
    }
    if (left === 0) this.pacer.stop();
    this.delivered?.();
  }
}
