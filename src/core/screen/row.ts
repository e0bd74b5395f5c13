import { NULL_CELL } from './cell.js';

/** The cells that a row has room for, unless it is given more. No model's screen may be wider. */
export const MAX_COLUMNS = 132;

/** Every scroll clears a row, and Chromium copies one faster than it fills one. */
const BLANK = new Uint32Array(MAX_COLUMNS).fill(NULL_CELL);

export type LineSize = 'single' | 'double-width' | 'double-top' | 'double-bottom';

/** One row of the screen. Scrolling reorders rows and moves no cells. */
export class Row {
  readonly cells: Uint32Array;
  size: LineSize = 'single';

  constructor(columns = MAX_COLUMNS) {
    this.cells = new Uint32Array(Math.max(columns, MAX_COLUMNS));
  }

  /** How many cells the row shows on a screen of so many columns. */
  width(columns: number): number {
    return this.size === 'single' ? columns : columns >> 1;
  }

  /** Erases from `start` up to but not including `end`. */
  erase(start = 0, end = this.cells.length): void {
    this.cells.fill(NULL_CELL, start, end);
  }

  clear(): void {
    if (this.cells.length > MAX_COLUMNS) this.erase();
    else this.cells.set(BLANK);
    this.size = 'single';
  }

  /** Writes text with the same attribute flags throughout. */
  write(column: number, text: string, attributes = 0): void {
    for (let at = 0; at < text.length; at++) this.cells[column + at] = text.charCodeAt(at) | attributes;
  }

  clone(): Row {
    const row = new Row();
    row.cells.set(this.cells);
    row.size = this.size;
    return row;
  }
}
