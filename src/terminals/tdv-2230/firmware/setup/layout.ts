import { REVERSE } from '../../../../core/screen/cell.js';
import type { Row } from '../../../../core/screen/row.js';
import type { Drawn } from '../../../../core/setup/menu.js';

export const COLUMNS = 80;
export const LEFT = 20;

/** The terminal spaces out the letters of its headings. */
export const spaced = (text: string): string => Array.from(text.toUpperCase()).join(' ');

export const centre = (row: Row, text: string): void => row.write((COLUMNS - text.length) >> 1, text);

/** Draws lines `pitch` rows apart, with the marker on one. */
export function drawList(rows: Row[], top: number, pitch: number, lines: string[], marker: number): Drawn {
  lines.forEach((text, at) => rows[top + pitch * at].write(LEFT, text, at === marker ? REVERSE : 0));
  return { row: top + pitch * marker, column: LEFT, highlight: lines[marker] };
}
