import { LATIN_1_AS_TEXT } from '../../bytes.js';
import { codeOfCharacter, SPACE, type Codes } from '../codes.js';
import { ERROR_CHARACTER } from '../screen/cell.js';
import { within16Bits } from '../xterm/widths.js';
import { isWide, nearest } from './near-characters.js';

/** The most codes that a piece of input can yield beyond its own length. */
export const DECODER_SLACK = 4;

/** Copies a string as codes. A character beyond U+FFFF is one error character. */
export function copyText(text: string, into: Codes, at: number, mask: number): number {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit <= 0xff) into[at++] = unit & mask;
    else if (unit >= LATIN_1_AS_TEXT + 0xa0 && unit <= LATIN_1_AS_TEXT + 0xff)
      into[at++] = codeOfCharacter(unit & 0xff);
    else if ((unit & 0xf800) !== 0xd800) into[at++] = unit;
    else if (unit < 0xdc00) into[at++] = ERROR_CHARACTER;
  }
  return at;
}

/** Turns UTF-8, cut anywhere, into codes. Each method returns the index after its last code. */
export class Utf8Decoder {
  /** Characters go on as they are, to a screen that knows their widths. */
  verbatim = false;
  private character = 0;
  private missing = 0;
  /** The range of the next byte, which rules out overlong forms and surrogates. */
  private low = 0x80;
  private high = 0xbf;

  constructor(private readonly repertoire: ReadonlySet<number>) {}

  reset(): void {
    this.missing = 0;
  }

  bytes(bytes: Uint8Array, into: Codes, at: number): number {
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (this.missing > 0) {
        if (byte >= this.low && byte <= this.high) {
          this.character = (this.character << 6) | (byte & 0x3f);
          this.low = 0x80;
          this.high = 0xbf;
          if (--this.missing === 0) at = this.add(this.character, into, at);
          continue;
        }
        this.missing = 0;
        into[at++] = ERROR_CHARACTER;
      }
      if (byte < 0x80) into[at++] = byte;
      else if (byte < 0xc2 || byte > 0xf4) into[at++] = ERROR_CHARACTER;
      else this.lead(byte);
    }
    return at;
  }

  private lead(byte: number): void {
    this.missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    this.character = byte & (0x3f >> this.missing);
    this.low = byte === 0xe0 ? 0xa0 : byte === 0xf0 ? 0x90 : 0x80;
    this.high = byte === 0xed ? 0x9f : byte === 0xf4 ? 0x8f : 0xbf;
  }

  private add(character: number, into: Codes, at: number): number {
    if (this.verbatim) {
      into[at] = character < 0xa0 ? character : codeOfCharacter(within16Bits(character));
      return at + 1;
    }
    const shown = character < 0xa0 || this.repertoire.has(character) ? character : nearest(character);
    if (shown === undefined) return at;
    into[at++] = shown < 0xa0 ? shown : shown > 0xffff ? ERROR_CHARACTER : codeOfCharacter(shown);
    if (isWide(shown)) into[at++] = SPACE;
    return at;
  }
}
