/** How the readers put a recording together. */
import { LongText } from './long-text.js';
import { emptyRecording, type Playable, type Recording } from './recording.js';

const MOST_WARNINGS = 5;

export type Draft = Recording<LongText>;

export const draftOf = (format: Recording['format']): Draft => ({
  ...emptyRecording(format),
  data: new LongText(),
});

/** The form in which a recording is given to a script. */
export const inOneString = (recording: Playable): Recording => ({
  ...recording,
  data: recording.data.slice(0, Infinity),
});

/** Ends a frame after the output so far. A clock that was set back makes no frame come before an earlier one. */
export function endFrame({ frames, data }: Draft, time: number): void {
  frames.push({ time: Math.max(time, frames.at(-1)?.time ?? 0), end: data.length });
}

/** Whether a file's number can be a time in seconds. Sums of larger ones could reach infinity. */
export const isTime = (time: unknown): time is number => typeof time === 'number' && time >= 0 && time < 1e15;

/** A size is only advice, so one that is not in whole numbers is passed over. */
export function addSize(recording: Draft, time: number, line: number, columns = 0, rows = 0): void {
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0)) return;
  recording.sizes.push({ columns, rows, line });
  recording.changes.push({ time, at: recording.data.length, size: { columns, rows } });
}

/** Takes the `TERM` and the size that `script` gives in its banner or its timing file. */
export function addFacts(recording: Draft, time: number, line: number, text: string): void {
  const [columns, rows] = [/COL(?:UMN)?S="?(\d+)/, /(?:ROWS|LINES)="?(\d+)/].map((name) =>
    Number(name.exec(text)?.[1]),
  );
  addSize(recording, time, line, columns, rows);
  recording.term ??= /\bTERM="([^"]+)" TTY=/.exec(text)?.[1];
}

export function warn({ warnings }: Draft, message: string): void {
  if (warnings.length < MOST_WARNINGS) warnings.push(message);
}

export const cutOff = (place: string): string => `The file is cut off at ${place}, and plays up to there.`;
