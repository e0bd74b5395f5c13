import { DEL, SPACE } from '../codes.js';
import { CHARACTER, INVISIBLE, LEFT_HALF, REVERSE, RIGHT_HALF } from '../screen/cell.js';
import type { LineSize } from '../screen/row.js';
import type { HiddenTerminal } from './hidden-terminal.js';
import type { Language } from './language.js';
import { toMonochrome } from './monochrome.js';
import { standInsFor } from './stand-ins.js';

const HALVES = LEFT_HALF | RIGHT_HALF;

/** Where a window of some length starts, after the least move that brings a place into it. */
const following = (start: number, length: number, place: number, total: number) =>
  Math.max(0, place + 1 - length, Math.min(start, place, total - length));

/** The part of the hidden screen that the terminal shows, in the characters and renditions that it has. */
export class ScreenWindow {
  top = 0;
  left = 0;
  /** Row after row. A plain blank is 0. */
  readonly cells: Uint32Array;
  readonly sizes: LineSize[] = [];
  private readonly standIn;

  constructor(
    readonly rows: number,
    readonly columns: number,
    repertoire: ReadonlySet<number>,
  ) {
    this.cells = new Uint32Array(rows * columns);
    this.standIn = standInsFor(repertoire);
  }

  /** Moves to where the cursor is. Lines are read from their start, so it goes back there whenever it can. */
  follow({ screen }: HiddenTerminal): void {
    const { rows, columns } = this;
    this.top = following(this.top, rows, screen.row, screen.rows.length);
    this.left = screen.column < columns ? 0 : following(this.left, columns, screen.column, screen.columns);
  }

  fill({ screen, reverseScreen }: HiddenTerminal, language: Language): void {
    const { cells, columns, top, left } = this;
    const { renditions } = language;
    cells.fill(0);
    for (let at = 0; at < this.rows; at++) {
      const row = screen.rows.at(top + at);
      this.sizes[at] = row && language.lineSizes ? row.size : 'single';
      if (row)
        cells.set(
          row.cells.subarray(left, Math.min(left + columns, row.width(screen.columns))),
          at * columns,
        );
    }
    toMonochrome(cells, columns);
    const flip = reverseScreen ? REVERSE : 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      let character = cell & CHARACTER || SPACE;
      if (cell & INVISIBLE || (cell & HALVES && !this.startsPair(at))) character = SPACE;
      else if (character >= DEL) character = this.standIn(character);
      const shown = character | ((cell ^ flip) & renditions);
      cells[at] = shown === SPACE ? 0 : shown;
    }
    language.attributeCells?.arrange(cells);
  }

  /** Whether a cell is the first of a wide character that is still whole. */
  private startsPair(at: number): boolean {
    const [cell, next] = [this.cells[at], this.cells[at + 1]];
    return (
      (cell & LEFT_HALF) !== 0 && (next & (RIGHT_HALF | CHARACTER)) === (RIGHT_HALF | (cell & CHARACTER))
    );
  }
}
