import { isPrintable, type Codes } from '../codes.js';
import type { Geometry } from '../spec.js';
import { CHARACTER, LEFT_HALF, RIGHT_HALF } from './cell.js';
import { ASCII } from './character-sets.js';
import { MAX_COLUMNS, Row, type LineSize } from './row.js';

/** 1 moves the text up, -1 down. */
export type Direction = 1 | -1;

const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

/** A page of cells with its cursor, margins and tab stops. Rows and columns count from 0. */
export class Screen {
  readonly rows: Row[];
  /** 1 in each column that has a tab stop. */
  readonly tabs: Uint8Array;
  columns: number;
  /** The most characters that a double-size row takes, where that is less than half the columns. */
  wideColumns = MAX_COLUMNS;
  row = 0;
  column = 0;
  /** The last column has been written, and the next character starts a new line. */
  pendingWrap = false;
  /** The attribute flags that new characters get. With `LEFT_HALF` they take two cells. */
  pen = 0;
  /** The first and the last row of the scrolling region. */
  top = 0;
  bottom: number;
  originMode = false;
  insertMode = false;
  autoWrap = false;
  /** Called just before the cursor scrolls the region by a row. */
  beforeScroll: ((direction: Direction) => void) | undefined = undefined;
  /** Called just before auto wrap takes the cursor off its row. */
  beforeWrap: (() => void) | undefined = undefined;
  /** Called with LF, VT or FF before it takes the cursor off its row. */
  beforeLineFeed: ((code: number) => void) | undefined = undefined;

  private readonly lastRow: number;

  constructor({ rows, columns }: Geometry) {
    this.rows = Array.from({ length: rows }, () => new Row(columns));
    this.tabs = new Uint8Array(this.rows[0].cells.length);
    this.columns = columns;
    this.bottom = this.lastRow = rows - 1;
  }

  /** The row that the cursor is on. */
  get line(): Row {
    return this.rows[this.row];
  }

  /** The number of cells in the cursor's row. */
  get width(): number {
    return this.rows[this.row].size === 'single'
      ? this.columns
      : Math.min(this.columns >> 1, this.wideColumns);
  }

  get inRegion(): boolean {
    return this.row >= this.top && this.row <= this.bottom;
  }

  /** Writes one character at the cursor. */
  put(character: number): void {
    const cell = character | this.pen;
    if (!(cell & LEFT_HALF)) {
      this.putCell(cell);
      return;
    }
    // The halves of a double-width character stay on one row.
    if (this.column === this.width - 1) {
      if (this.autoWrap) this.pendingWrap = true;
      else this.column--;
    }
    this.putCell(cell);
    this.putCell(cell ^ LEFT_HALF ^ RIGHT_HALF);
  }

  /** Starts a new line, as auto wrap does. */
  wrap(): void {
    this.beforeWrap?.();
    this.column = 0;
    this.index();
  }

  private putCell(cell: number): void {
    if (this.pendingWrap && this.autoWrap) this.wrap();
    if (this.insertMode) this.insertCells(1);
    this.line.cells[this.column] = cell;
    const last = this.column === this.width - 1;
    this.pendingWrap = last && this.autoWrap;
    if (!last) this.column++;
  }

  /**
   * The fast path: writes the printable 7-bit codes at `at`, short of the last column, unless a mode
   * needs `put`. Returns the index of the first that it left.
   */
  putText(codes: Codes, at: number, end: number, characters: Uint16Array): number {
    const { pen } = this;
    const { cells, size } = this.rows[this.row];
    if (this.insertMode || pen & LEFT_HALF) return at;
    let { column } = this;
    const stop = Math.min(end, at + (size === 'single' ? this.columns : this.width) - 1 - column);
    // Two codes a round, as the loop's own checks cost about as much as a code.
    for (; at + 1 < stop; at += 2, column += 2) {
      const first = codes[at];
      const second = codes[at + 1];
      if (!isPrintable(first) || !isPrintable(second)) break;
      cells[column] = first | pen;
      cells[column + 1] = second | pen;
    }
    if (at < stop && isPrintable(codes[at])) cells[column++] = codes[at++] | pen;
    if (column === this.column) return at;
    if (characters !== ASCII)
      for (let each = this.column; each < column; each++)
        cells[each] = characters[cells[each] & CHARACTER] | pen;
    this.pendingWrap = false;
    this.column = column;
    return at;
  }

  /** As `putText`, but takes at least one code, which must be printable. */
  putRun(codes: Codes, at: number, end: number, characters: Uint16Array): number {
    const next = this.putText(codes, at, end, characters);
    if (next > at) return next;
    this.put(characters[codes[at]]);
    return at + 1;
  }

  /** Moves the cursor, stopping at the edges of the screen. */
  moveTo(row: number, column: number): void {
    this.row = clamp(row, 0, this.lastRow);
    this.column = column > 0 ? Math.min(column, this.width - 1) : 0;
    this.pendingWrap = false;
  }

  /** Moves the cursor to an address, which in origin mode counts from the top margin. */
  address(row: number, column: number): void {
    this.moveTo(this.originMode ? Math.min(this.top + row, this.bottom) : row, column);
  }

  /** Moves the cursor up or down. It stops at a margin that it would cross from the inside. */
  moveRows(count: number): void {
    const first = this.row >= this.top ? this.top : 0;
    const last = this.row <= this.bottom ? this.bottom : this.lastRow;
    this.moveTo(clamp(this.row + count, first, last), this.column);
  }

  moveColumns(count: number): void {
    this.moveTo(this.row, this.column + count);
  }

  carriageReturn(): void {
    this.column = 0;
    this.pendingWrap = false;
  }

  /** Moves down a row, or scrolls at the bottom margin. */
  index(): void {
    if (this.row !== this.bottom) {
      this.moveTo(this.row + 1, this.column);
      return;
    }
    this.beforeScroll?.(1);
    this.deleteRow(this.top);
    this.pendingWrap = false;
  }

  /** Moves up a row, or scrolls at the top margin. */
  reverseIndex(): void {
    const scrolls = this.row === this.top;
    if (scrolls) {
      this.beforeScroll?.(-1);
      this.insertRows(this.top, 1);
    }
    this.moveTo(scrolls ? this.row : this.row - 1, this.column);
  }

  /** Moves to the next tab stop, or to the right margin if there is none. */
  tab(): void {
    const stop = this.tabs.indexOf(1, this.column + 1);
    this.moveTo(this.row, stop < 0 ? this.columns : stop);
  }

  /** Moves to the previous tab stop, or to the left margin if there is none. */
  backTab(): void {
    this.moveTo(this.row, this.column && this.tabs.lastIndexOf(1, this.column - 1));
  }

  /** Removes rows at `first`. Those below move up, and blank ones come in at the bottom margin. */
  deleteRows(first: number, count: number): void {
    for (let left = Math.min(count, this.bottom - first + 1); left > 0; left--) this.deleteRow(first);
  }

  private deleteRow(first: number): void {
    const { rows, bottom } = this;
    const spare = rows[first];
    spare.clear();
    if (bottom - first === this.lastRow) rows.shift();
    else for (let row = first; row < bottom; row++) rows[row] = rows[row + 1];
    rows[bottom] = spare;
  }

  /** Opens blank rows at `first`. Those pushed past the bottom margin are lost. */
  insertRows(first: number, count: number): void {
    const { rows, bottom } = this;
    for (let left = Math.min(count, bottom - first + 1); left > 0; left--) {
      const spare = rows[bottom];
      for (let row = bottom; row > first; row--) rows[row] = rows[row - 1];
      spare.clear();
      rows[first] = spare;
    }
  }

  /** Opens blank cells at the cursor. Those pushed past the right margin are lost. */
  insertCells(count: number): void {
    const { line, column, width } = this;
    const end = Math.min(column + count, width);
    line.cells.copyWithin(end, column, width - (end - column));
    line.erase(column, end);
    this.pendingWrap = false;
  }

  /** Removes cells at the cursor. Blank ones come in at the right margin. */
  deleteCells(count: number): void {
    const { line, column, width } = this;
    const end = Math.min(column + count, width);
    line.cells.copyWithin(column, end, width);
    line.erase(width - (end - column));
    this.pendingWrap = false;
  }

  /** Changes the size of the cursor's row. A row made double loses its right half. */
  setLineSize(size: LineSize): void {
    this.line.size = size;
    this.line.erase(this.width);
    this.moveTo(this.row, this.column);
  }

  resetMargins(): void {
    this.top = 0;
    this.bottom = this.lastRow;
  }

  /** Erases every row, removes the margins and homes the cursor. */
  clear(): void {
    for (const row of this.rows) row.clear();
    this.resetMargins();
    this.moveTo(0, 0);
  }
}
