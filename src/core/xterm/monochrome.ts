/** Turns the hidden screen's colours into what a tube of one colour has. */
import { BOLD, DIM, REVERSE, UNDERLINE } from '../screen/cell.js';
import { BACKGROUND, GREY, isLight, ITALIC, TONE_SHIFT, TONES } from './renditions.js';

const toneIn = (cell: number) => (cell & BACKGROUND) >> TONE_SHIFT;

const counts = new Uint16Array(TONES);

/**
 * Gives each cell the renditions that stand for its colours. A coloured background is reverse video.
 * But a program may colour the whole screen and draw its bars on that, so the commonest background is
 * the ground, and the others are shown as its opposite.
 */
export function toMonochrome(cells: Uint32Array, columns: number): void {
  counts.fill(0);
  for (let at = 0; at < cells.length; at++) counts[toneIn(cells[at])]++;
  const ground = counts.indexOf(Math.max(...counts));
  const light = isLight(ground);
  const isLit = (tone: number) => (light ? tone === ground : tone !== ground && tone !== 0);

  let before = 0;
  for (let start = 0, end = 0; start < cells.length; start = end) {
    const tone = toneIn(cells[start]);
    const rowEnd = start - (start % columns) + columns;
    while (end < rowEnd && toneIn(cells[end]) === tone) end++;
    // A button within a box must differ from the box.
    const enclosed = end < rowEnd && toneIn(cells[end]) === before && counts[before] > counts[tone];
    const lit = isLit(tone) && !(enclosed && isLit(before));
    for (let at = start; at < end; at++) {
      const cell = cells[at];
      const reverse = (cell & REVERSE ? !light : lit) ? REVERSE : 0;
      // Grey is meant to be faint, though a program may ask for it as bold black.
      const faint = cell & GREY && !reverse ? (cell & ~BOLD) | DIM : cell;
      cells[at] = (faint & ~REVERSE) | reverse | (cell & ITALIC ? UNDERLINE : 0);
    }
    before = end < rowEnd ? tone : 0;
  }
}
