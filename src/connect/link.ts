/** A host, as a pair of byte streams. An open Web Serial port is one. */
export interface Link {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
  /** Set on a link that starts down, and tells its terminal each time that it comes up or goes down. */
  readonly dials?: boolean;
  /** The host's language. The terminal takes it while the link is up, unless the page has set `dialect`. */
  readonly dialect?: 'xterm';
  /** Gives a new session with the same host. An exhibit's terminal calls it for each visitor, and when this one ends. */
  readonly createLink?: () => Link;
  /** Called once, before the first read. `signal` aborts when the terminal lets go of the link. */
  attach?(terminal: LinkTerminal, signal: AbortSignal): void;
}

/** Bytes that were made of text. A terminal writes `text` in their place, since no bytes can say all of it. */
export type TextChunk = Uint8Array & { readonly text?: string };

/** A terminal's characters in its present mode, as code points. */
export interface LinkCharacters {
  /** What the keyboard means by each 7-bit code. */
  readonly lower: Uint16Array;
  /** The same for the codes from 0x80 on, in a mode that has them. */
  readonly upper?: Uint16Array;
  /** For each character that was asked about: itself, a stand-in, or U+2E2E where there is none. */
  readonly shown: readonly number[];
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
  /** A link sets this if its host loses no input, however fast it comes. Otherwise a paste keeps to `baud`. */
  keepsInput?: boolean;
  /**
   * `break` comes in its turn among the bytes written, with a `detail.duration` in milliseconds.
   * `switch-change` and `signals` say that `settings` and `signals` may have changed.
   */
  addEventListener(
    type: 'break' | 'switch-change' | 'signals',
    listener: (event: Event) => void,
    options: { signal: AbortSignal },
  ): void;
  /** Tells what its keys mean, and how it shows the characters with these code points. */
  characters?(asked: readonly number[]): Promise<LinkCharacters>;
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
