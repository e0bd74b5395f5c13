import type { TerminalEvent } from '../../core/events.js';

/** So much may be on its way to the page. An event counts for its bytes, and so many more. */
const WINDOW = { bytes: 1 << 16, each: 64 };

/** Keeps a terminal from sending, printing and ringing faster than the page and its host take it. */
export class OutputWindow {
  /** While it is `asking`, the page has yet to say that it has caught up. It is `shut` while the host has not. */
  state: 'open' | 'asking' | 'shut' = 'open';
  private sent = 0;

  constructor(private readonly ask: () => void) {}

  count({ detail }: TerminalEvent): void {
    this.sent += WINDOW.each + ('data' in detail ? (detail.data as Uint8Array).length : 0);
    if (this.sent < WINDOW.bytes || this.state !== 'open') return;
    this.state = 'asking';
    this.ask();
  }

  answer(open: boolean): void {
    this.state = open ? 'open' : 'shut';
    this.sent = 0;
  }
}
