import { SPACE } from '../../../core/codes.js';
import { fit, type Machine } from '../../../core/machine.js';
import { DIM, PROTECTED } from '../../../core/screen/cell.js';
import { Row } from '../../../core/screen/row.js';
import { ROWS } from '../spec.js';
import { COLUMNS, type Tvi912Switches } from '../switches.js';

/** The cells of a page. A position counts them from home, row after row. */
export const PAGE_SIZE = ROWS * COLUMNS;

/** 912/920 9.0: one bit of a cell both dims it and marks it for protect mode. */
export const WRITE_PROTECT = DIM | PROTECTED;

/** The parts of a 912 or 920. */
export interface Tvi912 extends Machine<Tvi912Switches> {
  /** The rows of the page that is not on the screen. */
  readonly hiddenRows: Row[];
  /** The page on the screen: 0 or 1. */
  page: number;
  protectMode: boolean;
  autoFlip: boolean;
  keyboardLocked: boolean;
  /** A page print has yet to go out. */
  printsPage: boolean;
}

export function fitTvi912(machine: Machine<Tvi912Switches>): Tvi912 {
  const hiddenRows = Array.from({ length: ROWS }, () => new Row());
  const parts = {
    hiddenRows,
    page: 0,
    protectMode: false,
    autoFlip: false,
    keyboardLocked: false,
    printsPage: false,
  };
  const fitted = fit(machine, parts);
  powerOn(fitted);
  return fitted;
}

/** 912/920 7.4: both pages start as spaces, not nulls. */
export function powerOn(machine: Tvi912): void {
  const { screen } = machine;
  for (const row of [...screen.rows, ...machine.hiddenRows]) row.cells.fill(SPACE);
  machine.protectMode = machine.autoFlip = machine.keyboardLocked = machine.printsPage = false;
  machine.page = screen.pen = 0;
  screen.moveTo(0, 0);
}

export const positionOf = ({ screen }: Tvi912): number => screen.row * COLUMNS + screen.column;

export const cellAt = ({ screen }: Tvi912, position: number): number =>
  screen.rows[(position / COLUMNS) | 0].cells[position % COLUMNS];

/** Whether a cell is protected now: outside protect mode it is only dim. */
export const isGuarded = ({ protectMode }: Tvi912, cell: number): boolean =>
  protectMode && (cell & PROTECTED) !== 0;

/** Puts a page on the screen, if there is memory for it. The cursor stays. */
export function showPage(machine: Tvi912, page: number): void {
  if (page === machine.page || (page > 0 && machine.switches.secondPage === 'off')) return;
  const { screen, hiddenRows } = machine;
  hiddenRows.forEach((row, at) => ([screen.rows[at], hiddenRows[at]] = [row, screen.rows[at]]));
  machine.page = page;
}

/** Fills the page from a position on, around its protected cells. */
export function fillUnprotected(machine: Tvi912, from: number, filler: number): void {
  const { rows } = machine.screen;
  for (let row = (from / COLUMNS) | 0, column = from % COLUMNS; row < ROWS; row++, column = 0) {
    const { cells } = rows[row];
    if (!machine.protectMode) cells.fill(filler, column, COLUMNS);
    else for (; column < COLUMNS; column++) if (!(cells[column] & PROTECTED)) cells[column] = filler;
  }
}
