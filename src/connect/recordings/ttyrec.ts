import { cutOff, draftOf, endFrame, warn, type Draft } from './draft.js';
import { SLICE, type Text } from './long-text.js';
import type { Work } from './work.js';

/** Seconds, microseconds and length, each of 32 bits with the low byte first. */
const TTYREC = { size: 12, fields: [0, 4, 8] };
/** `script -r` of the BSDs has the length and the seconds in 64 bits, then microseconds, then a letter: `o` for output. */
const BSD = { size: 24, fields: [8, 16, 0] };
const BSD_START = /^\0{8}[^]{12}s\0\0\0/;
const LONGEST_FRAME = 1 << 22;

/** Three digits of rows, or 999 columns, are a program's search for the corner. */
const ADDRESS = /\x1b\[(\d\d?);([12]?\d\d?)([Hr])/g;
const LONGEST_ADDRESS = 9;

/** A ttyrec does not give its size, but a program that fills the screen addresses its last row and its far columns. */
function* guessSize({ data, sizes, changes }: Draft): Work<void> {
  let [columns, rows] = [80, 24];
  for (let at = 0; at < data.length; at += SLICE, yield) {
    for (const [, first, second, final] of data.slice(at, at + SLICE + LONGEST_ADDRESS).matchAll(ADDRESS)) {
      rows = Math.max(rows, +(final === 'r' ? second : first));
      if (final === 'H') columns = Math.max(columns, +second);
    }
  }
  if (columns === 80 && rows === 24) return;
  const size = { columns: columns > 80 ? Math.max(columns, 132) : columns, rows };
  sizes.push({ ...size, line: 0 });
  changes.push({ time: 0, at: 0, size });
}

const numberAt = (bytes: string, at: number) =>
  [3, 2, 1, 0].reduce((sum, byte) => 256 * sum + bytes.charCodeAt(at + byte), 0);

/** Gives nothing unless the file, which has one character a byte, is a ttyrec or the like. */
export function* readTtyrec(file: Text): Work<Draft | undefined> {
  const isBsd = BSD_START.test(file.slice(0, BSD.size));
  const { size, fields } = isBsd ? BSD : TTYREC;
  const draft = draftOf(isBsd ? 'script' : 'ttyrec');
  let [at, start] = [0, 0];
  for (; at + size <= file.length; yield) {
    const header = file.slice(at, at + size);
    const [seconds, micros, length] = fields.map((field) => numberAt(header, field));
    if (micros >= 1e6 || length > LONGEST_FRAME) {
      // A raw file that is padded with NULs may begin like one header, but not like two.
      if (draft.frames.length < 2) return undefined;
      warn(draft, `The frame at byte ${at} is damaged, so playing ends there.`);
      at = file.length;
      break;
    }
    if (!at) start = seconds + micros / 1e6;
    const bytes = file.slice((at += size), (at += length));
    if (isBsd && header[20] !== 'o') continue;
    draft.data.append(bytes);
    endFrame(draft, seconds + micros / 1e6 - start);
  }
  if (!draft.data.length) return undefined;
  if (at !== file.length) warn(draft, cutOff(`byte ${file.length}`));
  yield* guessSize(draft);
  return draft;
}
