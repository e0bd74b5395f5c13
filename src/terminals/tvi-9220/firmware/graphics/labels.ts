import { ROWS } from '../../spec.js';
import { FIELD } from './plane.js';

/** A page of the smallest characters. */
const MOST = 133 * 64;
/** What stands first in the text, since a plot may have none of its own. */
const HEADING = 'Plot';

/** The characters on the plane, as text for screen readers, selection and search. */
export class Labels {
  /** Each character with its width, by its place in reading order. */
  private readonly places = new Map<number, { text: string; width: number }>();

  add(character: number, x: number, y: number, width: number): void {
    if (y >= FIELD.height || this.places.size >= MOST) return;
    this.places.set((FIELD.height - 1 - y) * FIELD.width + x, {
      text: String.fromCharCode(character),
      width,
    });
  }

  clear(): void {
    this.places.clear();
  }

  /** For each row of the text screen, the labels that lie on it. Each starts in its own column, if there is room. */
  rows(columns: number): string[] {
    const rows = Array<string>(ROWS).fill('');
    const labels: { row: number; column: number; text: string }[] = [];
    let next = NaN;
    for (const [place, { text, width }] of [...this.places].sort(([one], [other]) => one - other)) {
      // The plane covers the status line too, which is not shown with it.
      const row = Math.min(ROWS - 1, Math.floor((place / FIELD.width / FIELD.height) * (ROWS + 1)));
      const column = Math.floor(((place % FIELD.width) / FIELD.width) * columns);
      if (place === next) labels[labels.length - 1].text += text;
      else labels.push({ row, column, text });
      next = place + width;
    }
    rows[0] = HEADING;
    for (const { row, column, text } of labels)
      rows[row] = (rows[row] && `${rows[row]} `).padEnd(column) + text;
    return rows.map((text) => text.trimEnd());
  }
}
