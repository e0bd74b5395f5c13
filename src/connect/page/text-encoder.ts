import { byteString, bytesOf, latin1AsText } from '../../bytes.js';
import type { LinkCharacters, LinkSettings, TextChunk } from '../link.js';
import { carriesUtf8, upperHalfOf } from './line.js';

const ERROR_CHARACTER = 0x2e2e;
const NO_CELL = /[\p{Mn}\p{Me}\u200b-\u200f\u2060\ufeff]/u;
const WIDE = /[\p{Emoji_Presentation}\u3000-\u303e\uff01-\uff60]/u;

/** A sequence or a control that may change what the codes from 0xA0 on are for, or a character from there on. */
const PIECE =
  /(?:\x1b\[|\x9b)[0-?]{0,16}[ -/]?[@-~]|\x1b[ -/]{0,2}[0-Z\\-~]|[\x18\x1a\x90\x9c]|([^\0-\x9f])/gu;
const UNFINISHED = /(?:(?:\x1b\[|\x9b)[0-?]{0,16}[ -/]?|\x1b[ -/]{0,2})$/;
const LONGEST_UNFINISHED = 19;

const encoder = new TextEncoder();

/** An accent joins its letter. Nothing else is touched, so no byte changes. */
const composed = (text: string) => text.replace(/\p{L}\p{M}+/gu, (letter) => letter.normalize());

/** The code points of a text that a terminal may not have. */
export const foreignIn = (text: string): number[] =>
  Array.from(new Set(composed(text).match(/[^\0-\x9f]/gu)), (each) => each.codePointAt(0) ?? 0);

/**
 * Turns a host's strings into a terminal's characters. A string may hold bytes too, so this follows
 * the sequences after which U+00A0 to U+00FF cannot be meant as Latin-1.
 */
export class TerminalTextEncoder {
  /** Bytes that the host was given as bytes, and may be sending back in a string. */
  private readonly heard = new Set<number>();
  private inControlString = false;
  private printing = false;
  /** The host has chosen the set of the upper half. */
  private choseUpper = false;
  /** The host has asked for a 7-bit mode, which the terminal may not have entered yet. */
  private narrowed = false;
  private unfinished = '';

  /** Takes note of bytes that the host has read. */
  hear(bytes: Uint8Array): void {
    for (const byte of bytes) if (byte >= 0xa0) this.heard.add(byte);
  }

  /** Takes note of bytes that the host sends. */
  pass(bytes: Uint8Array): Uint8Array {
    this.replace(byteString(bytes), (character) => character);
    return bytes;
  }

  /** `characters` is the terminal's answer about `foreignIn(text)`. Without it, the text is only encoded. */
  encode(text: string, settings: LinkSettings | undefined, characters?: LinkCharacters): TextChunk {
    const plain =
      settings?.encoding === 'utf-8' ? encoder.encode(text) : bytesOf(text.replace(/[^\0-\xff]/gu, '?'));
    if (!settings || !characters) {
      this.replace(text, (character) => character);
      return plain;
    }
    const shown = new Map(foreignIn(text).map((code, at) => [code, characters.shown[at]]));
    const utf8 = carriesUtf8(settings);
    const spelt = this.replace(composed(text), (character) => {
      const code = character.codePointAt(0) ?? 0;
      const near = shown.get(code) ?? ERROR_CHARACTER;
      if (NO_CELL.test(character)) return '';
      if (!utf8) return this.inEightBits(code, near, settings, characters);
      // The terminal gives a wide character its two cells, and a printer may have what the screen lacks.
      if (this.printing || near === ERROR_CHARACTER) return character;
      return String.fromCharCode(near) + (WIDE.test(character) ? ' ' : '');
    });
    if (utf8) return encoder.encode(spelt);
    return /[^\0-\xff]/.test(spelt) ? Object.assign(plain, { text: spelt }) : bytesOf(spelt);
  }

  private inEightBits(
    code: number,
    near: number,
    settings: LinkSettings,
    characters: LinkCharacters,
  ): string {
    const upper = upperHalfOf(settings, characters);
    const isByte =
      (this.printing && settings.dataBits === 8) ||
      (upper && (this.inControlString || this.choseUpper || this.heard.has(code)));
    if (code <= 0xff && isByte) return String.fromCharCode(code);
    if (near === ERROR_CHARACTER) return '?';
    if (near < 0x80) return String.fromCharCode(near);
    const place = upper && !this.choseUpper && !this.narrowed ? upper.indexOf(near) : -1;
    if (place >= 0) return String.fromCharCode(0x80 + place);
    return latin1AsText(String.fromCharCode(near));
  }

  /** Replaces each character from U+00A0 on, and follows the sequences between them. */
  private replace(text: string, spell: (character: string) => string): string {
    const { unfinished } = this;
    const whole = unfinished + text;
    this.unfinished = UNFINISHED.exec(whole.slice(-LONGEST_UNFINISHED))?.[0] ?? '';
    const replaced = whole.replace(PIECE, (piece, character?: string) => {
      if (character) return spell(character);
      this.follow(piece.replace(/^(\x1b\[|\x9b)/, 'CSI ').replace('\x1b', 'ESC '));
      return piece;
    });
    return replaced.slice(unfinished.length);
  }

  /** The sequences are those of ISO 2022 and the VT220, which every terminal with an upper half shares. */
  private follow(sequence: string): void {
    if (sequence === 'CSI 5i' || sequence === 'CSI 4i') this.printing = sequence === 'CSI 5i';
    if (this.printing) return;
    this.inControlString = sequence === 'ESC P' || sequence === '\x90';
    if (/^ESC ([|~]|[*.].+)$/.test(sequence)) this.choseUpper = true;
    else if (sequence === 'ESC c' || sequence === 'CSI !p') this.choseUpper = false;
    else if (/^CSI (61(;\d*)?"p|\?42h|\?2l)$/.test(sequence)) this.narrowed = true;
  }
}
