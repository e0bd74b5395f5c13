import { bytesOf } from '../../bytes.js';
import { utf8Text } from './bytes.js';

/** Line noise, or a logger's heading, may break the rule in this share of the bytes. */
const STRAYS = 1 / 20;
/** With fewer different bytes, 8-bit text could keep a rule by chance. */
const VARIETY = 10;
/** At least this share of the bytes has an eighth bit that is no part of UTF-8. */
const MARKED = 1 / 16;

const isOdd = (byte: number): boolean => byte > 0 && !isOdd(byte & (byte - 1));

const RULES = {
  mark: (byte: number) => byte > 0x7f,
  even: (byte: number) => !isOdd(byte),
  odd: isOdd,
};

/** The parity that a capture of a 7-bit line plainly has in its eighth bit, if any. */
export function parityOf(sample: string): string | undefined {
  if (utf8Text(sample).split('\ufffd').length - 1 < sample.length * MARKED) return undefined;
  const bytes = bytesOf(sample);
  return Object.entries(RULES).find(([, keeps]) => {
    const kept = bytes.filter(keeps);
    const codes = new Set(kept.map((byte) => byte & 0x7f));
    // Chinese in its older encodings has the bit in all but its spaces and controls.
    const spaced = [0x0a, 0x0d, 0x1b, 0x20].some((code) => codes.has(code));
    return kept.length >= bytes.length * (1 - STRAYS) && codes.size >= VARIETY && spaced;
  })?.[0];
}
