import type { Face } from '../../render/face.js';
import { Font } from '../../render/fonts/font.js';
import { dots } from './font-dots.js';
import { dotsInCell, spec } from './spec.js';

/** Our own drawing, in the 9220's matrix: square shoulders and open ends, with room for the dot stretch. */
export const face: Face = {
  font: new Font(dots, {
    width: 8,
    height: 10,
    capitalTop: 1,
    smallTop: 3,
    baseline: 7,
    centre: { x: 3, y: 4 },
  }),
  geometry: spec.geometry,
  cellWidth: dotsInCell,
  underline: 9,
};
