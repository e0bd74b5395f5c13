import type { Ansi } from '../ansi-machine.js';
import { control, type Control, type Handler } from '../control.js';

const position: Handler<Ansi> = ({ screen }, p) => screen.address(p.positive(0) - 1, p.positive(1) - 1);

export function saveCursor(machine: Ansi): void {
  const { row, column, pen, pendingWrap, originMode } = machine.screen;
  machine.savedCursor = { row, column, pen, pendingWrap, originMode, shifts: machine.sets.save() };
}

export function restoreCursor(machine: Ansi): void {
  const { screen } = machine;
  const {
    row = 0,
    column = 0,
    pen = 0,
    pendingWrap = false,
    originMode = false,
    shifts,
  } = machine.savedCursor ?? {};
  screen.originMode = originMode;
  screen.pen = pen;
  screen.address(originMode ? Math.max(0, row - screen.top) : row, column);
  screen.pendingWrap = pendingWrap && screen.column === screen.width - 1;
  machine.sets.restore(shifts ?? machine.defaultShifts());
}

export const cursorControls: Control<Ansi>[] = [
  control('CUU', 'CSI Pn A', 'Cursor up', ({ screen }, p) => screen.moveRows(-p.positive(0))),
  control('CUD', 'CSI Pn B', 'Cursor down', ({ screen }, p) => screen.moveRows(p.positive(0))),
  control('CUF', 'CSI Pn C', 'Cursor forward', ({ screen }, p) => screen.moveColumns(p.positive(0))),
  control('CUB', 'CSI Pn D', 'Cursor backward', ({ screen }, p) => screen.moveColumns(-p.positive(0))),
  control('CUP', 'CSI Pl ; Pc H', 'Cursor position', position),
  control('HVP', 'CSI Pl ; Pc f', 'Cursor position', position),
  control('IND', 'ESC D', 'Index', ({ screen }) => screen.index()),
  control('RI', 'ESC M', 'Reverse index', ({ screen }) => screen.reverseIndex()),
  control('NEL', 'ESC E', 'Next line', ({ screen }) => {
    screen.index();
    screen.column = 0;
  }),
  control('DECSC', 'ESC 7', 'Save the cursor', saveCursor),
  control('DECRC', 'ESC 8', 'Restore the cursor', restoreCursor),
  control('DECSTBM', 'CSI Pt ; Pb r', 'Set the top and bottom margins', ({ screen }, p) => {
    const top = p.positive(0) - 1;
    const bottom = Math.min(p.at(1) || Infinity, screen.rows.length) - 1;
    if (top >= bottom) return;
    screen.top = top;
    screen.bottom = bottom;
    screen.address(0, 0);
  }),
];

const toColumn: Handler<Ansi> = ({ screen }, p) => screen.moveTo(screen.row, p.positive(0) - 1);

const byLines =
  (direction: number): Handler<Ansi> =>
  ({ screen }, p) => {
    screen.moveRows(direction * p.positive(0));
    screen.column = 0;
  };

/** The moves of ECMA-48 that a VT220 lacks. */
export const lineAndColumnControls: Control<Ansi>[] = [
  control('CNL', 'CSI Pn E', 'Next line', byLines(1)),
  control('CPL', 'CSI Pn F', 'Previous line', byLines(-1)),
  control('CHA', 'CSI Pn G', 'Cursor to a column', toColumn),
  control('HPA', 'CSI Pn `', 'Cursor to a column', toColumn),
];
