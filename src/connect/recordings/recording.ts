import type { Text } from './long-text.js';

/** A terminal's switches, by the names of their properties. */
export type Switches = Record<string, string | number>;

/** What happened to the screen besides output. */
export interface Change {
  time: number;
  /** How much of the output came before. */
  at: number;
  size?: { columns: number; rows: number };
  /** The values that switches were given. A file's own, so they may suit no terminal. */
  switches?: Switches;
  /** The terminal was switched off and on, and then had these `switches`. */
  reset?: boolean;
  /** The output up to the next change draws, in xterm's language, what was on the screen when recording began. */
  picture?: boolean;
}

/** What a host wrote, and when. Times are seconds from the start. */
export interface Recording<Data = string> {
  format: 'raw' | 'asciicast' | 'ttyrec' | 'script';
  /** All of the output, one character a byte. */
  data: Data;
  /** Missing where the output is ASCII. */
  encoding?: '8-bit' | 'utf-8';
  /** By `time`, `data` has been written up to `end`. A raw file has none. */
  frames: { time: number; end: number }[];
  markers: { time: number; label: string }[];
  /** Each size that the recorded screen had, and the line of the file that says so. */
  sizes: { columns: number; rows: number; line: number }[];
  changes: Change[];
  /** The host's `TERM`, where the file gives it. */
  term?: string;
  /** The tag of the terminal on which `record()` made the file. */
  terminal?: string;
  /** When the session ended, where the file says so. That may be long after its last output. */
  duration?: number;
  /** The longest pause that the file asks for. */
  idleLimit?: number;
  /** What is wrong with a file that plays nonetheless. */
  warnings: string[];
}

/** A recording whose output need not be one string. */
export type Playable = Recording<Text>;

export const FILE_LIMIT = 32 << 20;

/** The switches that decide what output looks like. No other is recorded, or taken from a file. */
const SHOWN =
  /^(dialect|encoding|dataBits|mode|columns|auto(Wrap|LineFeed)|newLine|tabStops|characterSet(Selection)?|keyboardLanguage|vt100Charset|displayControls|reverseScreen|cursor|statusLine|\w+Intensity|secondPage|userFeaturesLock|print(Mode|Copy))$/;

export const shownOf = (switches: unknown): Switches =>
  Object.fromEntries(
    Object.entries(Object(switches) as Switches).filter(
      ([name, value]) => SHOWN.test(name) && typeof value !== 'object',
    ),
  );

export const emptyRecording = (format: Recording['format']): Recording => ({
  format,
  data: '',
  frames: [],
  markers: [],
  sizes: [],
  changes: [],
  warnings: [],
});

export function checkSize(size: number): void {
  if (size > FILE_LIMIT) throw new RangeError(`The file is over the limit of ${FILE_LIMIT >> 20} MiB.`);
}

/** An object with a version or a size, or an event that has lost its header. Comments, a Markdown fence or an array's bracket may come first. */
export const ASCIICAST =
  /^\s*((#|\/\/|```)[^\n]*\n\s*)*(\[\s*)?(\{\s*"[^]{0,4000}?(version|stdout)"\s*:|\{\s*"(ver|wid)|\[\s*[\d.]+,\s*"o",)/;

/** What a message calls a file. A `data:` URL would fill it. */
export const nameOf = (url: string): string => url.replace(/^data:[^]*/, 'The data URL') || 'Inline content';
