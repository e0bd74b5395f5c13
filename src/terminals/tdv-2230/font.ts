import type { Face } from '../../render/face.js';
import { Font } from '../../render/fonts/font.js';
import { dots } from './font-dots.js';
import { spec } from './spec.js';

/**
 * Our own drawing, 7 by 9 in the TDV's cell of 9 by 14: square shoulders and tall small letters. The zero
 * has a bar, not a slash, to keep it apart from Ø. The error character is a checkerboard (TDV 2230 9.4.1).
 */
export const face: Face = {
  font: new Font(dots, {
    width: 9,
    height: 14,
    capitalTop: 2,
    smallTop: 4,
    baseline: 10,
    centre: { x: 4, y: 6 },
  }),
  geometry: spec.geometry,
  cellWidth: () => 9,
  underline: 13,
};
