import { control, only, type Control, type Handler } from '../../../core/ansi/control.js';
import { cursorControls } from '../../../core/ansi/controls/cursor.js';
import { ROWS } from '../spec.js';
import type { Tdv } from './machine.js';
import { useRendition } from './renditions.js';

// TDV 2230 9.6.2: a move off the top or the bottom is ignored, not clamped. Columns are clamped.
const moveRows =
  (direction: number): Handler<Tdv> =>
  ({ screen }, p) => {
    const count = direction * p.positive(0);
    if (screen.row + count >= 0 && screen.row + count < ROWS) screen.moveRows(count);
  };

const position: Handler<Tdv> = ({ screen }, p) => {
  const rows = screen.originMode ? screen.bottom - screen.top + 1 : ROWS;
  if (p.positive(0) <= rows) screen.address(p.positive(0) - 1, p.positive(1) - 1);
};

// TDV 2230 9.6.2: a region may be a single line, but its top cannot be 24 nor its bottom 1.
const setMargins: Handler<Tdv> = ({ screen }, p) => {
  const top = p.positive(0);
  const bottom = p.at(1) || ROWS;
  if (top >= ROWS || bottom < 2 || bottom > ROWS || top > bottom) return;
  screen.top = top - 1;
  screen.bottom = bottom - 1;
  screen.address(0, 0);
};

// TDV 2230 9.5.1: unlike DEC's, these leave the origin mode alone.
function save(machine: Tdv): void {
  const { row, column } = machine.screen;
  machine.saved = { row, column, rendition: machine.rendition, shifts: machine.sets.save() };
}

function restore(machine: Tdv): void {
  const { screen } = machine;
  const { row = 0, column = 0, rendition = 0, shifts = machine.defaultShifts() } = machine.saved ?? {};
  screen.address(screen.originMode ? Math.max(0, row - screen.top) : row, column);
  useRendition(machine, rendition);
  machine.sets.restore(shifts);
}

export const tdvCursorControls: Control<Tdv>[] = [
  control('CUU', 'CSI Pn A', 'Cursor up; ignored if it would leave the page', moveRows(-1)),
  control('CUD', 'CSI Pn B', 'Cursor down; ignored if it would leave the page', moveRows(1)),
  control('CUP', 'CSI Pl ; Pc H', 'Cursor position; ignored if there is no such line', position),
  control('HVP', 'CSI Pl ; Pc f', 'Cursor position; ignored if there is no such line', position),
  ...only(cursorControls, 'CUF CUB IND RI NEL'),
  control('DECSC', 'ESC 7', 'Save the position, rendition and character sets', save),
  control('DECRC', 'ESC 8', 'Restore the position, rendition and character sets', restore),
  control('STBM', 'CSI Pt ; Pb r', 'Set the top and bottom margins', setMargins),
];
