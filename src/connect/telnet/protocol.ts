import type { LinkSettings } from '../link.js';

const NUL = 0;
export const LF = 10;
const CR = 13;

// RFC 854.
const SE = 240;
const BRK = 243;
const SB = 250;
const WILL = 251;
const WONT = 252;
const DO = 253;
const DONT = 254;
const IAC = 255;

// RFC 856, 857, 858, 1091 and 1073.
const BINARY = 0;
const ECHO = 1;
const SUPPRESS_GO_AHEAD = 3;
const TERMINAL_TYPE = 24;
const WINDOW_SIZE = 31;
const IS = 0;
const SEND = 1;

export const BREAK = [IAC, BRK];

/**
 * What the client opens with. Binary is accepted but not asked for: it makes a Unix telnetd turn
 * off the tty's output processing, so that lines no longer return to the margin.
 */
export const GREETING = [IAC, DO, SUPPRESS_GO_AHEAD, IAC, DO, ECHO];

/** RFC 1143's states, less those of a party that asks to turn an option off, as this one never does. */
type Options = Partial<Record<number, 'no' | 'asked' | 'yes'>>;

export type Identity = Pick<LinkSettings, 'terminalType' | 'columns' | 'rows'>;

const subnegotiation = (option: number, bytes: number[]) => [
  ...[IAC, SB, option],
  ...bytes.flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte)),
  ...[IAC, SE],
];

/** The client's side of one telnet connection. Its state has a fixed size, whatever it is sent. */
export class Telnet {
  /** The options that each side may have. All others are refused. */
  readonly #ours: Options = {
    [BINARY]: 'no',
    [SUPPRESS_GO_AHEAD]: 'no',
    [TERMINAL_TYPE]: 'no',
    [WINDOW_SIZE]: 'no',
  };
  readonly #theirs: Options = { [BINARY]: 'no', [ECHO]: 'asked', [SUPPRESS_GO_AHEAD]: 'asked' };
  readonly #identity: () => Identity;
  /** IAC or a verb, while the byte that follows it is awaited. */
  #pending = 0;
  /** The start of an open subnegotiation. The only one that is answered has two bytes. */
  #request: number[] | undefined;
  #afterReturn = false;
  /** The last byte sent was a CR, to which LF was added. */
  #endedLine = false;
  #sentSize = '';

  constructor(identity: () => Identity) {
    this.#identity = identity;
  }

  /** Whether the host has said that it does not echo. One that has said nothing is taken to echo. */
  get needsEcho(): boolean {
    return this.#theirs[ECHO] === 'no';
  }

  /** Parts the host's bytes into data for the terminal, and replies for the host. */
  receive(bytes: Uint8Array): { data: Uint8Array; replies: number[] } {
    const data = new Uint8Array(bytes.length);
    const replies: number[] = [];
    let length = 0;
    for (const byte of bytes) {
      const pending = this.#pending;
      this.#pending = 0;
      if (pending === IAC && byte !== IAC) {
        replies.push(...this.#command(byte));
      } else if (pending && pending !== IAC) {
        replies.push(...this.#negotiate(pending, byte));
      } else if (byte === IAC && !pending) {
        this.#pending = IAC;
      } else if (this.#request) {
        if (this.#request.length < 3) this.#request.push(byte);
      } else {
        if (byte !== NUL || !this.#afterReturn) data[length++] = byte;
        this.#afterReturn = byte === CR && this.#theirs[BINARY] !== 'yes';
      }
    }
    return { data: data.subarray(0, length), replies };
  }

  /**
   * The terminal's bytes as they go on the wire. `addsLineFeed` hears of each Return that goes as CR LF. RFC 1123
   * 3.3.1 makes that the usual end of a line, and CR NUL is kept for a host that takes keys one at a time.
   */
  encode(data: Uint8Array, addsLineFeed?: () => void): Uint8Array {
    const takesKeys = this.#theirs[ECHO] === 'yes' && this.#theirs[SUPPRESS_GO_AHEAD] === 'yes';
    const bytes = new Uint8Array(data.length * 2);
    let length = 0;
    data.forEach((byte, at) => {
      // At the line's speed, the two codes of a Return in new-line mode come apart.
      if (byte !== LF || !this.#endedLine) bytes[length++] = byte;
      if (byte === IAC) bytes[length++] = IAC;
      const bare = byte === CR && data[at + 1] !== LF && this.#ours[BINARY] !== 'yes';
      if (bare) bytes[length++] = takesKeys ? NUL : LF;
      this.#endedLine = bare && !takesKeys;
      if (this.#endedLine) addsLineFeed?.();
    });
    return bytes.subarray(0, length);
  }

  /** The report of the window's size, if the host wants one and has not had this one. */
  resize(): number[] {
    if (this.#ours[WINDOW_SIZE] !== 'yes') return [];
    const { columns, rows } = this.#identity();
    const size = [columns >> 8, columns & 0xff, rows >> 8, rows & 0xff];
    if (size.join() === this.#sentSize) return [];
    this.#sentSize = size.join();
    return subnegotiation(WINDOW_SIZE, size);
  }

  /** Any command ends a subnegotiation, so that a lost SE does not swallow the session. */
  #command(command: number): number[] {
    const request = this.#request;
    this.#request = command === SB ? [] : undefined;
    if (command >= WILL) this.#pending = command;
    const asksType = command === SE && request?.join() === [TERMINAL_TYPE, SEND].join();
    if (!asksType || this.#ours[TERMINAL_TYPE] !== 'yes') return [];
    // RFC 1091: the same name again tells the host that there are no more.
    const name = new TextEncoder().encode(this.#identity().terminalType.toUpperCase());
    return subnegotiation(TERMINAL_TYPE, [IS, ...name]);
  }

  /** RFC 854: only a change is acknowledged, and an acknowledgement is not, or the two would loop. */
  #negotiate(verb: number, option: number): number[] {
    const [options, agree, refuse] = verb >= DO ? [this.#ours, WILL, WONT] : [this.#theirs, DO, DONT];
    const wanted = verb === DO || verb === WILL;
    const before = options[option];
    if (!before) return wanted ? [IAC, refuse, option] : [];
    options[option] = wanted ? 'yes' : 'no';
    if (before === 'asked' || before === options[option]) return [];
    if (option === WINDOW_SIZE) this.#sentSize = '';
    return [IAC, wanted ? agree : refuse, option, ...this.resize()];
  }
}
