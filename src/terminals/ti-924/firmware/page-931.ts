/** 931 mode treats the page as one run of cells, from home to the last column of the last row. */

import { NULL_CELL } from '../../../core/screen/cell.js';
import type { Screen } from '../../../core/screen/screen.js';
import { ROWS } from '../spec.js';
import { COLUMNS_931 as COLUMNS, type Ti924 } from './machine.js';

export const LAST_CELL = ROWS * COLUMNS - 1;

/** The place of a cell in the run. An address off the page is taken as its edge. */
export const placeOf = (row: number, column: number): number =>
  Math.min(row, ROWS - 1) * COLUMNS + Math.min(column, COLUMNS - 1);

export const cursorPlace = ({ row, column }: Screen): number => placeOf(row, column);
export const endOfRow = ({ row }: Screen): number => placeOf(row, COLUMNS);

/** The cells from the cursor through `last`; none if that lies before the cursor. */
export function cellsThrough(screen: Screen, last: number): number[] {
  const cells: number[] = [];
  for (let place = cursorPlace(screen); place <= last; place++)
    cells.push(screen.rows[Math.floor(place / COLUMNS)].cells[place % COLUMNS]);
  return cells;
}

/** Replaces each cell from the cursor through `last`. `offset` counts from the cursor, which stays. */
export function changeThrough(
  screen: Screen,
  last: number,
  change: (cell: number, offset: number) => number,
): void {
  const first = cursorPlace(screen);
  for (let place = first; place <= Math.min(last, LAST_CELL); place++) {
    const { cells } = screen.rows[Math.floor(place / COLUMNS)];
    cells[place % COLUMNS] = change(cells[place % COLUMNS], place - first);
  }
}

export function eraseThrough({ screen, ti931 }: Ti924, last: number): void {
  changeThrough(screen, last, () => ti931.fill);
}

/** Moves the cells from the cursor on by one place: right to insert, or left to delete. */
export function shiftCells({ screen, ti931 }: Ti924, by: 1 | -1): void {
  const extended = ti931.characterExtent && ti931.characterBoundary >= cursorPlace(screen);
  const last = extended ? ti931.characterBoundary : endOfRow(screen);
  const cells = cellsThrough(screen, last);
  changeThrough(screen, last, (_, offset) => cells[offset - by] ?? ti931.fill);
}

/** Moves the rows from `first` through `last` by one, and fills the row that comes in. */
export function shiftRows({ screen, ti931 }: Ti924, first: number, last: number, by: 1 | -1): void {
  if (first > last) return;
  screen.bottom = last;
  screen[by > 0 ? 'insertRows' : 'deleteRows'](first, 1);
  screen.resetMargins();
  if (ti931.fill !== NULL_CELL) screen.rows[by > 0 ? first : last].cells.fill(ti931.fill, 0, COLUMNS);
}

/** Moves the box whose top left corner is at the cursor. What leaves the page is lost. */
export function moveBox(
  { screen, ti931 }: Ti924,
  height: number,
  width: number,
  toRow: number,
  toColumn: number,
): void {
  const { rows, row, column } = screen;
  const end = Math.min(column + width, COLUMNS);
  const box = rows.slice(row, row + height).map(({ cells }) => {
    const taken = cells.slice(column, end);
    cells.fill(ti931.fill, column, end);
    return taken;
  });
  if (toColumn >= COLUMNS) return;
  box.forEach((cells, at) => rows.at(toRow + at)?.cells.set(cells.subarray(0, COLUMNS - toColumn), toColumn));
}
