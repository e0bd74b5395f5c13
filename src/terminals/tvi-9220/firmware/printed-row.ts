import { printableRow } from '../../../core/ansi/printable.js';
import type { Machine } from '../../../core/machine.js';
import { CHARACTER } from '../../../core/screen/cell.js';
import { codeIn, type CharacterSet } from '../../../core/screen/character-sets.js';
import type { Row } from '../../../core/screen/row.js';
import type { Tvi9220Switches } from '../switches.js';

const POUND = 0xa3;
/** The pound's code in the U.K. set, which is that of `#` in ASCII. */
const UK_POUND = 0x23;

function withUkPounds(row: Row): Row {
  const copy = row.clone();
  copy.cells.set(row.cells.map((cell) => ((cell & CHARACTER) === POUND ? cell - POUND + UK_POUND : cell)));
  return copy;
}

/** A row as bytes for the printer. `own` is the keyboard's set, and `hasUkSet` says that the mode has the U.K. set. */
export function printedRow(
  { screen, switches: { printedCharacters } }: Machine<Tvi9220Switches>,
  row: Row,
  own: CharacterSet,
  hasUkSet: boolean,
): string {
  // Table 2-6: every printer is sent the U.K. characters as well as those of ASCII.
  const asUk = (hasUkSet || printedCharacters === 'national') && codeIn(own, POUND) < 0;
  const text = printableRow(asUk ? withUkPounds(row) : row, screen.columns, own, printedCharacters);
  // Chapter 5, Printing: each half of a double-height line is sent twice.
  return row.size === 'double-top' || row.size === 'double-bottom' ? `${text}\r\n${text}` : text;
}
