/** Cursor motion. In protect mode the cursor rests on a protected cell only if there is no other. */
import { SPACE } from '../../../core/codes.js';
import { ROWS } from '../spec.js';
import { COLUMNS } from '../switches.js';
import {
  cellAt,
  fillUnprotected,
  isGuarded,
  PAGE_SIZE,
  positionOf,
  showPage,
  type Tvi912,
} from './machine.js';

/** The first protected, or unprotected, position met from `from` on. Off the page if there is none. */
function seek(machine: Tvi912, from: number, step: 1 | -1, wanted: 'protected' | 'open'): number {
  const guarded = wanted === 'protected';
  if (!guarded && !machine.protectMode) return from;
  let at = from;
  while (at >= 0 && at < PAGE_SIZE && isGuarded(machine, cellAt(machine, at)) !== guarded) at += step;
  return at;
}

/** Moves to the first open cell from a position on, going round the page; home if there is none (7.1.1). */
export function goTo(machine: Tvi912, position: number): void {
  let open = seek(machine, position, 1, 'open');
  if (open >= PAGE_SIZE) open = seek(machine, 0, 1, 'open') % PAGE_SIZE;
  machine.screen.moveTo((open / COLUMNS) | 0, open % COLUMNS);
}

/** Takes the cursor off a cell that has become protected. */
export const settle = (machine: Tvi912): void => goTo(machine, positionOf(machine));

export const home = (machine: Tvi912): void => goTo(machine, 0);

/** Moves on to a position that may lie below the page. */
function descendTo(machine: Tvi912, position: number): void {
  const { screen } = machine;
  const open = seek(machine, position, 1, 'open');
  if (open < PAGE_SIZE) {
    goTo(machine, open);
  } else if (machine.autoFlip && seek(machine, (screen.row + 1) * COLUMNS, 1, 'open') >= PAGE_SIZE) {
    // 912/920 11.3: the page that comes up is cleared. Without a second page, that is this one.
    showPage(machine, 1 - machine.page);
    fillUnprotected(machine, 0, SPACE);
    home(machine);
  } else if (machine.protectMode) {
    goTo(machine, position % PAGE_SIZE);
  } else {
    screen.deleteRows(0, 1);
    screen.moveTo(ROWS - 1, position % COLUMNS);
  }
}

export function down(machine: Tvi912): void {
  if (machine.protectMode || machine.autoFlip) descendTo(machine, positionOf(machine) + COLUMNS);
  else machine.screen.index();
}

export const newLine = (machine: Tvi912): void => descendTo(machine, (machine.screen.row + 1) * COLUMNS);

export const up = (machine: Tvi912): void =>
  goTo(machine, (positionOf(machine) + PAGE_SIZE - COLUMNS) % PAGE_SIZE);

export const right = (machine: Tvi912): void => descendTo(machine, positionOf(machine) + 1);

/** 912/920 6.5: the one motion that crosses a protected field backwards. */
export function left(machine: Tvi912): void {
  let open = seek(machine, positionOf(machine) - 1, -1, 'open');
  if (open < 0) open = seek(machine, PAGE_SIZE - 1, -1, 'open');
  goTo(machine, Math.max(0, open));
}

export function carriageReturn(machine: Tvi912): void {
  if (machine.switches.autoLineFeed === 'on') newLine(machine);
  else if (machine.protectMode) goTo(machine, machine.screen.row * COLUMNS);
  else machine.screen.carriageReturn();
}

/** Takes a row and a column as they are sent. One that is off the page stops at the edge. */
export function address(machine: Tvi912, row: number, column: number): void {
  machine.screen.moveTo(row - SPACE, column - SPACE);
  settle(machine);
}

/** 912/920 7.1.1: to the next field, or else home; to the next stop, or else nowhere. */
export function tab(machine: Tvi912): void {
  const { screen } = machine;
  if (machine.protectMode) {
    goTo(machine, seek(machine, positionOf(machine), 1, 'protected'));
  } else {
    const stop = screen.tabs.indexOf(1, screen.column + 1);
    if (stop >= 0) screen.moveTo(screen.row, stop);
  }
}

/** 912/920 7.1.1: through home it comes to the end of the last field, not to its start. */
export function backTab(machine: Tvi912): void {
  if (!machine.protectMode) return;
  const previous = seek(machine, positionOf(machine) - 1, -1, 'open');
  if (previous < 0) left(machine);
  else goTo(machine, seek(machine, previous, -1, 'protected') + 1);
}

/** Writes a character or an attribute code. In column 80 the line wraps at once. */
export function put(machine: Tvi912, character: number): void {
  const { screen } = machine;
  const { cells } = screen.line;
  if (isGuarded(machine, cells[screen.column])) return;
  cells[screen.column] = character | screen.pen;
  if (screen.column < COLUMNS - 1 || machine.switches.autoWrap === 'on') right(machine);
  else settle(machine);
}
