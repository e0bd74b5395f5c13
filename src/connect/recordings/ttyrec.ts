import { addFrame, cutOff, emptyRecording, warn, type Recording } from './recording.js';

/** Seconds, microseconds and length, each of 32 bits with the low byte first. */
const HEADER = 12;
const LONGEST_FRAME = 1 << 22;

/** A ttyrec does not give its size, but a program that fills the screen addresses its last row and its far columns. */
function guessSize(recording: Recording): void {
  let [columns, rows] = [80, 24];
  // Three digits of rows, or 999 columns, are a program's search for the corner.
  for (const [, first, second, final] of recording.data.matchAll(/\x1b\[(\d\d?);([12]?\d\d?)([Hr])/g)) {
    rows = Math.max(rows, +(final === 'r' ? second : first));
    if (final === 'H') columns = Math.max(columns, +second);
  }
  if (columns === 80 && rows === 24) return;
  const size = { columns: columns > 80 ? Math.max(columns, 132) : columns, rows };
  recording.sizes.push({ ...size, line: 0 });
  recording.changes.push({ time: 0, at: 0, size });
}

/** Gives nothing unless the file is a ttyrec. `text` is the same bytes as a string. */
export function readTtyrec(bytes: Uint8Array, text: string): Recording | undefined {
  const recording = emptyRecording('ttyrec');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [at, start] = [0, 0];
  while (at + HEADER <= bytes.length) {
    const [seconds, micros, length] = [0, 4, 8].map((field) => view.getUint32(at + field, true));
    if (micros >= 1e6 || length > LONGEST_FRAME) {
      // A raw file that is padded with NULs may begin like one header, but not like two.
      if (recording.frames.length < 2 || !recording.data) return undefined;
      warn(recording, `The frame at byte ${at} is damaged, so playing ends there.`);
      at = bytes.length;
      break;
    }
    if (!at) start = seconds + micros / 1e6;
    addFrame(recording, seconds + micros / 1e6 - start, text.slice((at += HEADER), (at += length)));
  }
  if (at !== bytes.length) warn(recording, cutOff(`byte ${bytes.length}`));
  guessSize(recording);
  return recording.data ? recording : undefined;
}
