/** What the terminal reads out of its page: sends, prints and the cursor's address. */
import { plainPrintable } from '../../../core/ansi/printable.js';
import { bytesOf, DEL, SPACE } from '../../../core/codes.js';
import { report } from '../../../core/machine.js';
import { CHARACTER } from '../../../core/screen/cell.js';
import { COLUMNS } from '../switches.js';
import { cellAt, isGuarded, positionOf, type Tvi912 } from './machine.js';

const FS = '\x1c';
const US = '\x1f';
const TERMINATORS = { cr: '\r', eot: '\x04' };
const PRINTED_LINE_END = '\r\n\0';

/** The byte of a character or an attribute code. A null has none. */
function byteOf(cell: number): string {
  const character = cell & CHARACTER;
  return character === 0 ? '' : character < DEL ? String.fromCharCode(character) : plainPrintable(character);
}

/** 912/920 7.7: a send stops at the cursor, and includes the character under it. */
export const send = (extent: 'line' | 'page', what: 'unprotected' | 'all') => (machine: Tvi912) => {
  const [opening, closing] = what === 'all' ? ['\x1b)', '\x1b('] : [FS, ''];
  const last = positionOf(machine);
  let text = '';
  let inField = false;
  for (let at = extent === 'page' ? 0 : last - machine.screen.column; at <= last; at++) {
    const cell = cellAt(machine, at);
    const guarded = isGuarded(machine, cell);
    if (guarded !== inField) text += guarded ? opening : closing;
    inField = guarded;
    if (!guarded || what === 'all') text += byteOf(cell);
    if (extent === 'page' && at % COLUMNS === COLUMNS - 1) text += US;
  }
  if (inField) text += closing;
  machine.transmitter.send(bytesOf(text + TERMINATORS[machine.switches.sendTerminator]), 'block');
  if (machine.transmitter.full) machine.updateIndicators();
};

/** 912/920 10.3: nulls and protected cells print as spaces, so that the rest lands on a printed form. */
export function printPage(machine: Tvi912): void {
  const last = positionOf(machine);
  let text = '';
  for (let at = 0; at <= last; at++) {
    const cell = cellAt(machine, at);
    if (at % COLUMNS === 0) text += PRINTED_LINE_END;
    text += isGuarded(machine, cell) ? ' ' : byteOf(cell) || ' ';
  }
  machine.printer.print(text + PRINTED_LINE_END);
  machine.printsPage = machine.printer.waiting > 0;
}

const addressOf = ({ screen }: Tvi912) =>
  `${String.fromCharCode(SPACE + screen.row, SPACE + screen.column)}\r`;

export function readCursor(machine: Tvi912): void {
  const { row, column } = machine.screen;
  report(machine, { kind: 'cursor-position', row, column }, addressOf(machine));
}

export function readPageAndCursor(machine: Tvi912): void {
  const { page } = machine;
  const { row, column } = machine.screen;
  report(machine, { kind: 'cursor-position', row, column, page }, `${page}${addressOf(machine)}`);
}
