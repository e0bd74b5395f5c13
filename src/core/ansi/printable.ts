import { utf8Of } from '../../bytes.js';
import { characterOfCode, DEL, SPACE } from '../codes.js';
import type { Machine } from '../machine.js';
import { CHARACTER, RENDITION } from '../screen/cell.js';
import { codeIn, SPECIAL_GRAPHICS, SUPPLEMENTAL, type CharacterSet } from '../screen/character-sets.js';
import type { Row } from '../screen/row.js';
import { speaksUtf8 } from '../setup/common-switches.js';

/** Which characters the printer has besides the terminal's 7-bit set. */
type PrintedCharacters = 'national' | 'line-drawing' | 'all';

/** The ASCII that stands in for a character which the printer lacks. */
export function plainPrintable(character: number): string {
  const text = String.fromCharCode(character);
  if ('⎺⎻─⎼⎽═'.includes(text)) return '-';
  if ('┘┐┌└┼├┤┴┬╝╗╔╚╬╠╣╩╦'.includes(text)) return '+';
  const base = '│║'.includes(text) ? '|' : text.normalize('NFD').charAt(0);
  return base.charCodeAt(0) < DEL ? base : '_';
}

/** A received code as the bytes that pass it on to the printer. */
export function passedOn({ switches }: Machine, code: number): string {
  const character = characterOfCode(code);
  if (code > DEL && speaksUtf8(switches)) return utf8Of(String.fromCharCode(character));
  return code > 0xff ? plainPrintable(character) : String.fromCharCode(code);
}

/** The cells of a row without trailing spaces. VT220 4.14: a space with video attributes is printable. */
export function printableCells(row: Row, columns: number): Uint32Array {
  const cells = row.cells.subarray(0, row.width(columns));
  return cells.subarray(0, cells.findLastIndex((cell) => (cell & CHARACTER) > SPACE || cell & RENDITION) + 1);
}

/**
 * A row as bytes for the printer, without trailing spaces. `own` is the 7-bit set that the printer
 * is taken to have. Other sets go into G1 and are shifted in, which works with 7 data bits too.
 */
export function printableRow(
  row: Row,
  columns: number,
  own: CharacterSet,
  printed: PrintedCharacters,
): string {
  const others: [string, CharacterSet][] = [];
  if (printed !== 'national') others.push(['0', SPECIAL_GRAPHICS]);
  if (printed === 'all') others.push(['<', SUPPLEMENTAL]);

  let text = '';
  let shifted = '';
  for (const cell of printableCells(row, columns)) {
    const character = cell & CHARACTER || SPACE;
    const inOwn = codeIn(own, character) >= 0;
    const [name, set] = (inOwn ? undefined : others.find(([, each]) => codeIn(each, character) >= 0)) ?? [
      '',
      own,
    ];
    if (name !== shifted) text += name ? `\x1b)${name}\x0e` : '\x0f';
    shifted = name;
    text += inOwn || name ? String.fromCharCode(codeIn(set, character)) : plainPrintable(character);
  }
  return shifted ? `${text}\x0f` : text;
}
