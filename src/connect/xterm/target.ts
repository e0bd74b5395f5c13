import type { Link, LinkSettings } from '../link.js';

/** What an element and a core terminal both have. */
export interface AnyTerminal {
  paste(text: string): void;
  configure(switches: object): void;
  snapshot(): unknown;
}

/** An element or a core terminal, as `asXterm` drives it. */
export interface Target {
  settings(): Pick<LinkSettings, 'columns' | 'rows' | 'encoding' | 'dialect'>;
  /** Whether it has a choice of 80 and 132 columns. */
  readonly widens: boolean;
  /** Calls `done` once the data is processed, and never before it returns. */
  write(data: Uint8Array | string, done: () => void): void;
  /** Takes its turn among the writes. */
  reset(): void;
}

/** What a target is given, and whom it tells of its events until `signal` aborts. */
export interface Wiring {
  dialect: Link['dialect'];
  signal: AbortSignal;
  transmitted: (detail: { data: Uint8Array; source: string }) => void;
  rang: () => void;
  /** The settings may have changed. */
  changed: () => void;
}
