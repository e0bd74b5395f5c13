/** How many cells a present-day host counts for a character. */
import { isWide, isZeroWidth } from '../line/near-characters.js';

const FIRST_MARK = 0x300;
const UNKNOWN = 0;

/** Each width plus one, as the tests behind it are slow. */
const known = new Uint8Array(0x10000);

const measure = (character: number) => (isZeroWidth(character) ? 0 : isWide(character) ? 2 : 1);

export function widthOf(character: number): number {
  if (character < FIRST_MARK) return 1;
  if (known[character] === UNKNOWN) known[character] = measure(character) + 1;
  return known[character] - 1;
}

/** By width: a space that takes no cell, and two characters that no terminal has. */
const PLACEHOLDERS = '\u200b\ufffd〓';

/** Each group is a wide symbol, then emoji that it can stand for. */
const EMOJI = ['✅🟢🟩💚👍🆗', '❌🔴🟥🚫🛑💥👎', '❗🟡🟠🟨🟧🔶🚨', '⭐🌟🔵🔷🔹🎉', '⏩👉'];

/** A cell holds 16 bits, so a character past U+FFFF is replaced by a near one of its width. */
export function within16Bits(character: number): number {
  if (character <= 0xffff) return character;
  const text = String.fromCodePoint(character);
  const near = (EMOJI.find((group) => group.includes(text)) ?? text.normalize('NFKC')).codePointAt(0) ?? 0;
  const width = measure(character);
  return near <= 0xffff && measure(near) === width ? near : PLACEHOLDERS.charCodeAt(width);
}
