import { utf8BytesOf } from '../../bytes.js';
import { DEL } from '../codes.js';
import { nearest } from '../line/near-characters.js';
import type { Machine } from '../machine.js';
import { codeIn, type CharacterSet } from '../screen/character-sets.js';

/** The sets that a keyboard can send from: a 7-bit one, and an upper half if the mode has one. */
export interface KeyboardSets {
  lower: CharacterSet;
  upper?: CharacterSet;
}

/** What a host must know to write and read text in a terminal's own characters. */
export interface Characters extends KeyboardSets {
  /** For each character that was asked about: itself, a stand-in that the terminal has, or its error character. */
  shown: number[];
}

/** The bytes for a character, or undefined if the keyboard has none. Unless `exact`, a look-alike will do. */
export function encodeCharacter(
  { switches }: Machine,
  sets: KeyboardSets,
  character: string,
  exact?: boolean,
): string | undefined {
  const code = character.codePointAt(0) ?? 0;
  if (switches.dialect === 'xterm') return utf8BytesOf(character);
  if (code <= DEL) {
    // The Dutch set has | in another place. What a national set lacks is sent as in ASCII.
    const moved = codeIn(sets.lower, code);
    return moved < 0 ? character : String.fromCharCode(moved);
  }
  if (switches.encoding === 'utf-8' && switches.dataBits === 8) return utf8BytesOf(character);
  for (const candidate of exact ? [code] : [code, nearest(code) ?? code]) {
    const lower = codeIn(sets.lower, candidate);
    if (lower >= 0) return String.fromCharCode(lower);
    const upper = sets.upper && switches.dataBits === 8 ? codeIn(sets.upper, candidate) : -1;
    if (upper >= 0) return String.fromCharCode(0x80 + upper);
  }
  return undefined;
}

/** Where `text` first has a character that the keyboard lacks, or -1. */
export function indexOfUntypable(
  machine: Machine,
  sets: KeyboardSets,
  text: string,
  exact?: boolean,
): number {
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/gu))
    if (encodeCharacter(machine, sets, character, exact) === undefined) return index;
  return -1;
}

/** Throws a `RangeError` that names the first character of `text` that the keyboard lacks. A paste takes no look-alike. */
export function checkTypable(machine: Machine, sets: KeyboardSets, text: string, pasted?: boolean): void {
  const index = indexOfUntypable(machine, sets, text, pasted);
  if (index < 0) return;
  const code = text.codePointAt(index) ?? 0;
  const number = code.toString(16).toUpperCase().padStart(4, '0');
  throw new RangeError(
    `Nothing was typed: the keyboard has no "${String.fromCodePoint(code)}" (U+${number}) in its present mode. ` +
      (pasted ? `It is in line ${text.slice(0, index).split('\r').length} of the paste. ` : '') +
      'With encoding="utf-8" and 8 data bits it can send any character.',
  );
}
