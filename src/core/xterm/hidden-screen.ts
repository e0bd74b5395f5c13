import type { Codes } from '../codes.js';
import { CHARACTER, LEFT_HALF, RIGHT_HALF } from '../screen/cell.js';
import type { Row } from '../screen/row.js';
import { Screen, type Direction } from '../screen/screen.js';
import type { Geometry } from '../spec.js';
import { BACKGROUND } from './renditions.js';
import { widthOf } from './widths.js';

/**
 * The screen that an xterm would have. To a terminal's it adds wide and combining characters, side
 * margins, and erasing in the background colour. Both cells of a wide character hold that character.
 * Writing over one leaves the other, which whoever reads the screen must take for a blank.
 */
export class HiddenScreen extends Screen {
  override autoWrap = true;
  /** The first and the last column between the side margins. */
  left = 0;
  right: number;

  constructor(geometry: Geometry) {
    super(geometry);
    this.right = geometry.columns - 1;
    for (let column = 8; column < this.columns; column += 8) this.tabs[column] = 1;
  }

  /** The column of the last character written. */
  get previous(): number {
    return this.pendingWrap ? this.column : this.column - 1;
  }

  private get narrowed(): boolean {
    return this.right - this.left < this.columns - 1;
  }

  /** The column at which the cursor stops on its way to the right. */
  private get edge(): number {
    return Math.min(this.column > this.right ? Infinity : this.right, this.width - 1);
  }

  erase({ cells }: Row, start = 0, end = this.columns): void {
    cells.fill(this.pen & BACKGROUND, start, end);
  }

  override put(character: number): void {
    const width = widthOf(character);
    if (width === 0) {
      this.combine(character);
      return;
    }
    if (this.pendingWrap || this.column + width - 1 > this.edge) {
      if (this.autoWrap) {
        if (!this.pendingWrap) this.erase(this.line, this.column, this.column + 1);
        this.wrap();
      } else if (width > 1) {
        this.pendingWrap = false;
        return;
      }
    }
    if (this.insertMode) this.insertCells(width);
    const { line, column, edge, pen } = this;
    line.cells[column] = character | pen | (width > 1 ? LEFT_HALF : 0);
    if (width > 1) line.cells[column + 1] = character | pen | RIGHT_HALF;
    this.pendingWrap = column + width > edge;
    this.column = Math.min(column + width, edge);
  }

  override putText(codes: Codes, at: number, end: number, characters: Uint16Array): number {
    return this.narrowed ? at : super.putText(codes, at, end, characters);
  }

  override wrap(): void {
    this.beforeWrap?.();
    this.column = this.left;
    this.index();
  }

  override address(row: number, column: number): void {
    super.address(row, this.originMode ? Math.min(this.left + column, this.right) : column);
  }

  override moveColumns(count: number): void {
    const first = this.column < this.left ? 0 : this.left;
    this.moveTo(this.row, Math.max(first, Math.min(this.column + count, this.edge)));
  }

  override carriageReturn(): void {
    this.moveColumns(-this.columns);
  }

  override tab(): void {
    if (!this.pendingWrap) super.tab();
  }

  override index(): void {
    if (this.row === this.bottom) this.scroll(1);
    this.moveRows(1);
  }

  override reverseIndex(): void {
    if (this.row === this.top) this.scroll(-1);
    this.moveRows(-1);
  }

  /** Moves the text of the scrolling region by a row. */
  scroll(direction: Direction): void {
    if (!this.narrowed) this.beforeScroll?.(direction);
    this.shiftRows(this.top, direction);
  }

  override deleteRows(first: number, count: number): void {
    this.shiftRows(first, count);
  }

  override insertRows(first: number, count: number): void {
    this.shiftRows(first, -count);
  }

  override deleteCells(count: number): void {
    this.shiftCells(count);
  }

  override insertCells(count: number): void {
    this.shiftCells(-count);
  }

  override resetMargins(): void {
    super.resetMargins();
    this.left = 0;
    this.right = this.columns - 1;
  }

  /** Moves the rows from `first` to the bottom margin up, or by a negative count down. */
  private shiftRows(first: number, count: number): void {
    const { rows, bottom, left, right, narrowed } = this;
    if (!narrowed) {
      if (count > 0) super.deleteRows(first, count);
      else super.insertRows(first, -count);
      if (!(this.pen & BACKGROUND)) return;
    }
    for (let step = 0; step <= bottom - first; step++) {
      const row = count > 0 ? first + step : bottom - step;
      const from = row + count;
      if (from < first || from > bottom) this.erase(rows[row], left, right + 1);
      else if (narrowed) rows[row].cells.set(rows[from].cells.subarray(left, right + 1), left);
    }
  }

  /** Moves the cells from the cursor to the margin left, or by a negative count right. */
  private shiftCells(count: number): void {
    const { line, column } = this;
    const end = this.edge + 1;
    const gap = Math.min(Math.abs(count), end - column);
    // The cursor splits a wide character, whose first half must not meet another's second.
    if (line.cells[column - 1] & LEFT_HALF) this.erase(line, column - 1, column);
    if (count > 0) line.cells.copyWithin(column, column + gap, end);
    else line.cells.copyWithin(column + gap, column, end - gap);
    this.erase(line, count > 0 ? end - gap : column, count > 0 ? end : column + gap);
    this.pendingWrap = false;
  }

  /** Joins a mark to the letter before it, if the two make one character. */
  private combine(mark: number): void {
    const { cells } = this.line;
    const cell = cells[this.previous];
    const joined = String.fromCharCode(cell & CHARACTER, mark).normalize();
    if (joined.length === 1 && !(cell & RIGHT_HALF))
      cells[this.previous] = (cell & ~CHARACTER) | joined.charCodeAt(0);
  }
}
