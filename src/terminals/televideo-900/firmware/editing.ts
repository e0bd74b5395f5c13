/** Inserting, deleting, erasing and tab stops (912/920 7.1.1). */
import { setTab } from '../../../core/ansi/controls/tabs.js';
import { SPACE } from '../../../core/codes.js';
import { COLUMNS } from '../switches.js';
import { goTo, home, settle } from './cursor.js';
import { fillUnprotected, isGuarded, positionOf, WRITE_PROTECT, type Tvi912 } from './machine.js';

/** The cells from the cursor to the end of its row or field. None on a fully protected page. */
function restOfField(machine: Tvi912): Uint32Array {
  const { line, column } = machine.screen;
  let end = machine.protectMode ? column : COLUMNS;
  while (end < COLUMNS && !isGuarded(machine, line.cells[end])) end++;
  return line.cells.subarray(column, end);
}

export function insertCharacter(machine: Tvi912): void {
  restOfField(machine).copyWithin(1, 0).fill(SPACE, 0, 1);
}

export function deleteCharacter(machine: Tvi912): void {
  restOfField(machine).copyWithin(0, 1).fill(SPACE, -1);
}

const editRows = (edit: 'insertRows' | 'deleteRows') => (machine: Tvi912) => {
  const { screen } = machine;
  if (machine.protectMode) return;
  screen[edit](screen.row, 1);
  goTo(machine, screen.row * COLUMNS);
};

export const insertLine = editRows('insertRows');
export const deleteLine = editRows('deleteRows');

export const eraseLine = (filler: number) => (machine: Tvi912) => {
  restOfField(machine).fill(filler | machine.screen.pen);
  settle(machine);
};

/** Under write protect, what it leaves is protected. */
export const erasePage = (filler: number) => (machine: Tvi912) => {
  fillUnprotected(machine, positionOf(machine), filler | machine.screen.pen);
  settle(machine);
};

export const clearUnprotected = (filler: number) => (machine: Tvi912) => {
  fillUnprotected(machine, 0, filler);
  home(machine);
};

export const clearAll = (filler: number) => (machine: Tvi912) => {
  for (const row of machine.screen.rows) row.cells.fill(filler);
  home(machine);
};

/** In protect mode a tab is a wall of protected spaces, from the cursor to the bottom row. */
export function setColumnTab(machine: Tvi912): void {
  if (!machine.protectMode) {
    setTab(machine, machine.screen.column, true);
    return;
  }
  const { rows, row, column } = machine.screen;
  for (const { cells } of rows.slice(row)) {
    if (!isGuarded(machine, cells[column])) cells[column] = SPACE | WRITE_PROTECT;
  }
  settle(machine);
}

export const clearTab = (machine: Tvi912): void => setTab(machine, machine.screen.column, false);
