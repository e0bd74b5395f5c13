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
export interface Recording {
  format: 'raw' | 'asciicast' | 'ttyrec' | 'script';
  /** All of the output, one character a byte. */
  data: string;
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
  /** The longest pause that the file asks for. */
  idleLimit?: number;
  /** What is wrong with a file that plays nonetheless. */
  warnings: string[];
}

export const FILE_LIMIT = 32 << 20;
const MOST_WARNINGS = 5;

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

/** A clock that was set back makes no frame come before an earlier one. */
export function addFrame(recording: Recording, time: number, data: string): void {
  recording.data += data;
  recording.frames.push({
    time: Math.max(time, recording.frames.at(-1)?.time ?? 0),
    end: recording.data.length,
  });
}

/** Whether a file's number can be a time in seconds. Sums of larger ones could reach infinity. */
export const isTime = (time: unknown): time is number => typeof time === 'number' && time >= 0 && time < 1e15;

/** A size is only advice, so one that is not in whole numbers is passed over. */
export function addSize(recording: Recording, time: number, line: number, columns = 0, rows = 0): void {
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0)) return;
  recording.sizes.push({ columns, rows, line });
  recording.changes.push({ time, at: recording.data.length, size: { columns, rows } });
}

/** Takes the `TERM` and the size that `script` gives in its banner or its timing file. */
export function addFacts(recording: Recording, time: number, line: number, text: string): void {
  const [columns, rows] = [/COL(?:UMN)?S="?(\d+)/, /(?:ROWS|LINES)="?(\d+)/].map((name) =>
    Number(name.exec(text)?.[1]),
  );
  addSize(recording, time, line, columns, rows);
  recording.term ??= /\bTERM="([^"]+)" TTY=/.exec(text)?.[1];
}

export function warn({ warnings }: Recording, message: string): void {
  if (warnings.length < MOST_WARNINGS) warnings.push(message);
}

export const cutOff = (place: string): string => `The file is cut off at ${place}, and plays up to there.`;

export function checkSize(size: number): void {
  if (size > FILE_LIMIT) throw new RangeError(`The file is over the limit of ${FILE_LIMIT >> 20} MiB.`);
}

/** The same recording with no pause longer than `limit`. */
export function limitIdle(recording: Recording, limit = recording.idleLimit): Recording {
  if (!limit) return recording;
  const copy = <T>(moments: T[]) => moments.map((moment) => ({ ...moment }));
  const [frames, markers, changes] = [
    copy(recording.frames),
    copy(recording.markers),
    copy(recording.changes),
  ];
  let [before, saved] = [0, 0];
  for (const moment of [...frames, ...markers, ...changes].sort((a, b) => a.time - b.time)) {
    saved += Math.max(0, moment.time - before - limit);
    before = moment.time;
    moment.time -= saved;
  }
  return { ...recording, frames, markers, changes };
}

/** An object with a version or a size, or an event that has lost its header. Comments or a Markdown fence may come first. */
export const ASCIICAST =
  /^\s*((#|\/\/|```)[^\n]*\n\s*)*(\{\s*"[^]{0,4000}?(version|stdout)"\s*:|\{\s*"(ver|wid)|\[\s*[\d.]+,\s*"o",)/;

/** What a message calls a file. A `data:` URL would fill it. */
export const nameOf = (url: string): string => url.replace(/^data:[^]*/, 'The data URL') || 'Inline content';
