import { readDots } from '../../../../render/fonts/dots.js';
import { dots as large } from './large-letters-dots.js';
import { FIELD, type Plane } from './plane.js';
import { dots as small } from './small-letters-dots.js';

/** One of the 4014's character sizes: its pitch in addresses, and how many characters make a line. */
export interface Size {
  width: number;
  height: number;
  columns: number;
  font: 'large' | 'small';
}

export const SIZES: readonly Size[] = [
  { width: 56, height: 88, columns: 74, font: 'large' },
  { width: 51, height: 82, columns: 81, font: 'large' },
  { width: 34, height: 53, columns: 121, font: 'small' },
  { width: 31, height: 48, columns: 133, font: 'small' },
];

/** The baseline of the first line of text. */
export const HOME = 3068;

/** Each glyph is five dots wide, with a sixth between letters. Its last scan line is below the baseline. */
const GLYPH_PITCH = 6;
const QUESTION_MARK = 0x3f;

/** Read when the first letter is drawn. */
let fonts: Record<Size['font'], ReturnType<typeof readDots>> | undefined;

/** Draws a character whose bottom left corner is at an address. One on the edge of the field is moved in, to show whole. */
export function drawLetter(plane: Plane, character: number, x: number, y: number, size: Size): void {
  const font = (fonts ??= { large: readDots(large), small: readDots(small) })[size.font];
  const glyph = font.get(character) ?? font.get(QUESTION_MARK);
  // All letters of a size are equally wide, so that the strokes of each are too.
  const scale = plane.dotOf(size.width) / GLYPH_PITCH;
  const left = plane.dotOf(Math.min(x, FIELD.width - size.width));
  const baseline = plane.lineOf(y < FIELD.height ? Math.min(y, HOME) : y);
  glyph?.forEach((scan, at) => {
    const line = baseline + at + 2 - glyph.length;
    for (let column = 0; scan >> column; column++) {
      if (!((scan >> column) & 1)) continue;
      for (let dot = Math.round(column * scale); dot < Math.ceil((column + 1) * scale); dot++)
        plane.light(left + dot, line);
    }
  });
}
