import type { Link, LinkTerminal } from './link.js';

/** The key under which an element keeps its `HostTap`. It is shared by scripts that were bundled apart. */
export const HOST_TAP = Symbol.for('vdt-host-tap');

/** A terminal's host line, for a host that must know when each write is done, and that outlives a removal. */
export interface HostTap {
  /** Besides a link's events, it has `transmit`, without what the terminal says to a recording. */
  readonly port: EventTarget & Pick<LinkTerminal, 'settings'>;
  /** Puts the terminal in a dialect, unless the page has chosen one. Without a dialect, it undoes that. */
  useDialect(dialect: Link['dialect']): void;
  /** Settles once the data is processed. */
  receive(data: Uint8Array | string, dialect: Link['dialect']): Promise<void>;
}
