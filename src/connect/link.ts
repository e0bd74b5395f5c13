/** A host, as a pair of byte streams. An open Web Serial port is one. */
export interface Link {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
  /** Set on a link that starts down, and tells its terminal each time that it comes up or goes down. */
  readonly dials?: boolean;
  /** The host's language. The terminal takes it while the link is up, unless the page has set `dialect`. */
  readonly dialect?: 'xterm';
  /** Called once, before the first read. `signal` aborts when the terminal lets go of the link. */
  attach?(terminal: LinkTerminal, signal: AbortSignal): void;
}

/** A terminal's present settings, as far as they concern a host. */
export interface LinkSettings {
  /** The name of its terminfo entry. */
  readonly terminalType: string;
  readonly columns: number;
  readonly rows: number;
  /** Under `xterm`, the type and the encoding are an xterm's. */
  readonly dialect: 'native' | 'xterm';
  readonly encoding: '8-bit' | 'utf-8';
  /** 8 while keys and reports start with an 8-bit control, such as CSI. */
  readonly controlBits?: 7 | 8;
  readonly baud: number;
  readonly dataBits: number;
  readonly parity: 'none' | 'even' | 'odd' | 'mark' | 'space';
  readonly stopBits: number;
}

/** All that a link knows of its terminal. */
export interface LinkTerminal {
  readonly settings: LinkSettings;
  /** The modem lines that the terminal drives. */
  readonly signals: { readonly dtr: boolean; readonly rts: boolean };
  /**
   * `break` comes in its turn among the bytes written, with a `detail.duration` in milliseconds.
   * `switch-change` and `signals` say that `settings` and `signals` may have changed.
   */
  addEventListener(
    type: 'break' | 'switch-change' | 'signals',
    listener: (event: Event) => void,
    options: { signal: AbortSignal },
  ): void;
  /** Sets the modem lines that the host drives. */
  setSignals?(signals: { cts?: boolean; dsr?: boolean; dcd?: boolean }): void;
  lineError?(kind: 'parity' | 'framing' | 'overrun'): void;
  /** Says whether the host leaves it to the terminal to show what is typed. */
  needEcho?(needed: boolean): void;
  /** For a link that `dials`: it has reached the host. */
  linkUp?(): void;
  /** For a link that `dials`: it has lost or missed the host. Settles once what came before is shown. */
  linkDown?(error?: Error): Promise<void>;
}
