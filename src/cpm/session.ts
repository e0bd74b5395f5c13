import type { Link, LinkTerminal } from '../connect/link.js';
import type { Clock } from '../core/clock.js';
import { XOFF, XON } from '../core/codes.js';
import type { TerminalEvents } from '../core/events.js';
import type { Disks } from './disk/disks.js';
import { Pace } from './machine/pace.js';
import { Ports } from './machine/ports.js';
import { Scheduler } from './machine/scheduler.js';
import { boot, type Start } from './system/boot.js';

/** What surrounds the computer. The numbers are read each time that they are needed. */
export interface Surroundings {
  readonly disks: Disks;
  readonly clock: Clock;
  readonly mhz: number;
  /** The milliseconds that a character takes on the console's line. */
  readonly characterTime: number;
  /** Takes the list device's output. The printer is busy until what it returns has settled. */
  print(data: Uint8Array, signal: AbortSignal): unknown;
  /** Asked at each cold start. The computer waits for it. */
  prepare(): Start | Promise<Start>;
}

type Transmission = TerminalEvents['transmit'];

/** One computer from power-on until its terminal lets go, as a link. It starts at the first read. */
export class Session {
  readonly link: Link;
  ended = false;
  /** Aborts at the next cold start, or at the end. */
  private run = new AbortController();
  private readonly pace: Pace;
  private readonly ports: Ports;
  private readonly scheduler: Scheduler;
  private output: ReadableStreamDefaultController<Uint8Array> | undefined;
  private started = false;
  private wanted = false;
  private printing = false;
  /** Who sent each chunk, if the terminal says so. */
  private readonly sources = new WeakMap<Uint8Array, Transmission['source']>();
  /** Set while output is stopped by an XOFF that may have been a typed Ctrl-S. */
  private inDoubt = false;

  constructor(private readonly surroundings: Surroundings) {
    this.pace = new Pace(surroundings);
    this.ports = new Ports(this.pace, surroundings);
    this.scheduler = new Scheduler(surroundings.clock, this.pace, {
      paused: () => this.flush(),
      failed: (error) => this.fail(error),
    });
    const readable = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.output = controller),
        pull: () => {
          this.wanted = true;
          if (!this.started) this.coldStart();
          this.flush();
        },
        cancel: () => this.end(),
      },
      { highWaterMark: 0 },
    );
    const writable = new WritableStream<Uint8Array>({
      write: async (data) => {
        // An element says who sent a chunk just after it has written it.
        await Promise.resolve();
        this.receive(data, this.sources.get(data));
      },
    });
    this.link = { readable, writable, attach: (terminal, signal) => this.attach(terminal, signal) };
  }

  /** Starts a running computer again, with empty memory. */
  restart(): void {
    if (!this.started || this.ended) return;
    this.ports.clear();
    this.coldStart();
  }

  /** Switches the computer off, which ends its link. */
  close(): void {
    if (!this.ended) this.output?.close();
    this.end();
  }

  /** The Break key. */
  interrupt(): void {
    this.ports.broken = true;
    this.scheduler.wake();
  }

  /**
   * Takes the terminal's bytes. XOFF and XON are also Ctrl-S and Ctrl-Q, which move WordStar's cursor, so `source` says
   * which is meant. Without it, a lone XOFF stops a computer that is writing, and proves a key if no XON comes next.
   */
  receive(data: Uint8Array, source?: Transmission['source']): void {
    const { ports } = this;
    const lone = data.length === 1 ? data[0] : undefined;
    if (source === 'flow') {
      ports.stopped = data.at(-1) === XOFF;
    } else if (source === undefined && lone === XOFF && (ports.writing || this.inDoubt)) {
      ports.stopped = this.inDoubt = true;
    } else if (this.inDoubt) {
      ports.stopped = this.inDoubt = false;
      if (lone !== XON) ports.receive([XOFF, ...data]);
    } else {
      ports.receive(data);
    }
    this.flush();
  }

  private attach(terminal: LinkTerminal, signal: AbortSignal): void {
    terminal.addEventListener('break', () => this.interrupt(), { signal });
    (terminal as Pick<EventTarget, 'addEventListener'>).addEventListener(
      'transmit',
      (event) => {
        const { data, source } = (event as CustomEvent<Transmission>).detail;
        this.sources.set(data, source);
      },
      { signal },
    );
  }

  private coldStart(): void {
    const { surroundings, ports, pace, scheduler } = this;
    this.started = true;
    this.run.abort();
    const { signal } = (this.run = new AbortController());
    scheduler.stop();
    Promise.resolve(surroundings.prepare()).then(
      (given) => {
        if (!signal.aborted)
          scheduler.start(boot(surroundings.disks, ports, pace, surroundings.clock, given));
      },
      (error: unknown) => this.fail(error),
    );
  }

  /** Hands on what the computer has written, as far as the terminal and the printer will take it. */
  private flush(): void {
    const { output, printout, stopped } = this.ports;
    if (this.ended) return;
    if (this.wanted && !stopped && output.length > 0) {
      this.wanted = false;
      this.output?.enqueue(Uint8Array.from(output.splice(0)));
    }
    if (!this.printing && printout.length > 0)
      this.print(Uint8Array.from(printout.splice(0))).catch((error: unknown) => this.fail(error));
    this.scheduler.wake();
  }

  private async print(data: Uint8Array): Promise<void> {
    this.printing = true;
    await this.surroundings.print(data, this.run.signal);
    this.printing = false;
    this.flush();
  }

  private fail(error: unknown): void {
    this.output?.error(error);
    this.end();
  }

  private end(): void {
    this.ended = true;
    this.run.abort();
    this.scheduler.stop();
  }
}
