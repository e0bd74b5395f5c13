import type { Link, TextChunk } from '../../../connect/link.js';
import type { TerminalEvents } from '../../../core/events.js';
import type { LinkPort } from './link-port.js';

/** With this many bytes of answers unread, the host is not read either until it catches up. */
const UNREAD_REPORTS = 1 << 16;

/** How far the host is read ahead of the screen. A terminal sends XOFF only once its buffer fills. */
const READ_AHEAD = 1 << 10;

interface ConnectionListener {
  write(data: Uint8Array | string): Promise<void>;
  /** The host has been reached, or is gone. */
  changed(up: boolean): void;
  failed(error: unknown): void;
  /** Called once, before the last `failed` and `changed`. */
  ended(): void;
}

/** Joins a link to a terminal, and reads the host no faster than the terminal takes its bytes. */
export class Connection {
  /** Settles once the link has taken all that was sent. */
  lastWrite: Promise<void> | undefined;
  private reader: ReadableStreamDefaultReader<TextChunk>;
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>;
  private readonly life = new AbortController();
  private up = false;
  private unreadReports = 0;
  private unblock: ((value: unknown) => void) | undefined;
  /** The last thing that waits for earlier writes, and that later ones wait for. */
  private barrier: Promise<void> | undefined;
  /** Settles once the terminal has processed all that has been read. */
  private processed: Promise<void> | undefined;

  constructor(
    private readonly link: Link,
    private readonly port: LinkPort,
    private readonly listener: ConnectionListener,
  ) {
    this.reader = link.readable.getReader();
    this.writer = link.writable.getWriter();
  }

  /** Throws a `TypeError` unless `link` can be connected. */
  static check(link: unknown): void {
    const { readable, writable } = (link ?? {}) as Partial<Link>;
    if (typeof readable?.getReader !== 'function' || typeof writable?.getWriter !== 'function') {
      throw new TypeError(
        'connect() takes { readable, writable } byte streams. A serial port must be opened first.',
      );
    }
    if (readable.locked || writable.locked)
      throw new TypeError('The streams of that link are already in use.');
  }

  async run(): Promise<void> {
    let ahead = 0;
    let failure: unknown;
    try {
      this.attach();
      for (let chunk; this.open && (chunk = await this.read()) !== undefined;) {
        // Empty chunks count too, or an endless run of them would never yield to the page.
        const size = (typeof chunk === 'string' ? chunk.length : chunk.byteLength) || 1;
        ahead += size;
        this.processed = this.listener.write(chunk).then(
          () => void (ahead -= size),
          (error: unknown) => this.close(error),
        );
        if (ahead > READ_AHEAD) await this.processed;
        if (this.unreadReports > UNREAD_REPORTS) await this.lastWrite;
      }
    } catch (error) {
      failure = error;
    }
    await this.processed;
    this.close(failure);
  }

  send({ data, source }: TerminalEvents['transmit']): void {
    const counted = source === 'keyboard' ? 0 : data.length;
    this.unreadReports += counted;
    const write = () => this.writer.write(data);
    this.lastWrite = (this.barrier?.then(write) ?? write()).then(
      () => void (this.unreadReports -= counted),
      (error: unknown) => this.close(error),
    );
  }

  /** While the host has many answers left to read: settles once it has read them, or is gone. */
  get unread(): Promise<unknown> | undefined {
    if (this.unreadReports <= UNREAD_REPORTS) return undefined;
    return new Promise((resolve) => {
      this.unblock = resolve;
      void this.lastWrite?.then(resolve);
    });
  }

  /** Acts once the link has taken all that was sent, and before it takes any more. */
  inTurn(action: () => void): void {
    this.barrier = this.lastWrite = Promise.resolve(this.lastWrite).then(() => {
      if (this.open) action();
    });
  }

  /** Ends both streams and unlocks them, so that a serial port can be closed. */
  close(error?: unknown): void {
    if (!this.open) return;
    this.life.abort();
    this.unblock?.(undefined);
    // A stream that has failed rejects these too, and its error is already reported.
    void Promise.allSettled([this.writer.close(), this.reader.cancel()]);
    this.writer.releaseLock();
    this.reader.releaseLock();
    this.listener.ended();
    this.goDown(error);
  }

  private get open(): boolean {
    return !this.life.signal.aborted;
  }

  private attach(): void {
    const { link, port } = this;
    if (!this.open) return;
    port.linkUp = () => this.goUp();
    port.linkDown = async (error) => {
      await this.processed;
      if (this.open) this.goDown(error);
    };
    link.attach?.(port, this.life.signal);
    if (!link.dials) this.goUp();
    // Not at once: that would start a terminal whose other attributes are still being set.
    queueMicrotask(() => {
      if (this.open && !this.up) port.setCall(false);
    });
  }

  private goUp(): void {
    if (this.up || !this.open) return;
    this.up = true;
    this.listener.changed(true);
  }

  private goDown(error: unknown): void {
    const wasUp = this.up;
    this.up = false;
    if (error !== undefined) this.listener.failed(error);
    if (wasUp) this.listener.changed(false);
  }

  /** The host's next bytes, or undefined at their end. */
  private async read(): Promise<Uint8Array | string | undefined> {
    for (;;) {
      try {
        const { value } = await this.reader.read();
        return value?.text ?? value;
      } catch (error) {
        // After a break or a parity error a serial port has a new stream. After a fatal one it has none.
        const next = this.link.readable as Link['readable'] | null;
        if (!this.open || !next || next.locked) throw error;
        this.reader.releaseLock();
        this.reader = next.getReader();
      }
    }
  }
}
