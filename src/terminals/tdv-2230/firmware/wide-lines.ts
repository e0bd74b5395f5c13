import { control, type Control } from '../../../core/ansi/control.js';
import { SPACE } from '../../../core/codes.js';
import { CHARACTER, NULL_CELL, REVERSE } from '../../../core/screen/cell.js';
import type { Row } from '../../../core/screen/row.js';
import type { Tdv } from './machine.js';

/** A full block. It has no character, which tells it from a space in inverse video. */
const BLOCK = NULL_CELL | REVERSE;

/**
 * TDV 2230 7.7: turns a row's text, with the blanks inside it, into full blocks; or into blanks
 * where it is in inverse video. Returns whether there was any text.
 */
function pad({ cells }: Row): boolean {
  const isText = (cell: number) => (cell & CHARACTER) > SPACE;
  const first = cells.findIndex(isText);
  if (first < 0) return false;
  for (let column = cells.findLastIndex(isText); column >= first; column--)
    cells[column] = cells[column] & REVERSE && cells[column] !== BLOCK ? NULL_CELL : BLOCK;
  return true;
}

/** Call before a code that is not graphic: it ends the text that has followed `ESC # 4`. */
export function endPaddedText(machine: Tdv): void {
  const { padding, screen } = machine;
  if (padding && (pad(padding.row) || !padding.awaitsText || padding.row !== screen.line))
    machine.padding = undefined;
}

export const wideLineControls: Control<Tdv>[] = [
  control('DECDHL', 'ESC # 3', 'Upper line of a double height: double-width text', ({ screen }) =>
    screen.setLineSize('double-width'),
  ),
  control('DECDHL', 'ESC # 4', 'Lower line of a double height: blocks in place of the text', (machine) => {
    const row = machine.screen.line;
    machine.screen.setLineSize('double-width');
    machine.padding = { row, awaitsText: !pad(row) };
    machine.interrupted = true;
  }),
  control('DECSWL', 'ESC # 5', 'Single-width line', ({ screen }) => screen.setLineSize('single')),
  control('DECDWL', 'ESC # 6', 'Double-width line of 39 characters, without its renditions', ({ screen }) => {
    screen.setLineSize('double-width');
    const { cells } = screen.line;
    cells.forEach((cell, column) => (cells[column] = cell & CHARACTER));
  }),
];
