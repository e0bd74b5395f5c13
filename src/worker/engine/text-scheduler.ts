import { INVISIBLE, textOf } from '../../core/screen/cell.js';
import type { Picture } from '../../core/screen/picture.js';
import { rowsOf, type Area } from '../../render/crop.js';

/** However many terminals change, the page gets the text of at most so many in so long. */
const READINGS = { count: 5, milliseconds: 200 };

/** The rows as a visitor reads them: a double-height line once. A glyph that Unicode lacks is a shaded block. */
const textRows = (picture: Picture, area: Area): string[] =>
  rowsOf(picture, area).map((row, at, rows) =>
    row.size === 'double-bottom' && rows[at - 1]?.size === 'double-top'
      ? ''
      : Array.from(row.cells.subarray(0, row.width(area.columns)), (cell) =>
          cell & INVISIBLE ? ' ' : textOf(cell),
        )
          .join('')
          .replace(/[\ue000-\uf8ff]/g, '▒')
          .trimEnd(),
  );

/** Those rows, and the labels of a plot where they are blank. */
export function readableRows(picture: Picture, area: Area): string[] {
  const labels = picture.graphics?.labels();
  return textRows(picture, area).map((text, at) => text || (labels?.[at] ?? ''));
}

/** Gives terminals that have changed their turns to be read, and has no timer while none has. */
export class TextScheduler {
  private readonly waiting = new Set<() => void>();
  private scheduled = false;

  request(read: () => void): void {
    this.waiting.add(read);
    this.schedule();
  }

  cancel(read: () => void): void {
    this.waiting.delete(read);
  }

  private schedule(): void {
    if (this.scheduled || this.waiting.size === 0) return;
    this.scheduled = true;
    setTimeout(() => {
      for (const read of [...this.waiting].slice(0, READINGS.count)) {
        this.cancel(read);
        read();
      }
      this.scheduled = false;
      this.schedule();
    }, READINGS.milliseconds);
  }
}
