import type { Face } from '../../render/face.js';
import { Font } from '../../render/fonts/font.js';
import { dots } from './font-dots.js';
import { familySpec } from './spec.js';

/**
 * Our own drawing, in the matrix of the 912 and 920. The video circuit can shift dots by half their
 * width, so a mark here is half a dot, and every stroke is at least two marks wide.
 */
export const face: Face = {
  font: new Font(dots, {
    width: 14,
    height: 10,
    capitalTop: 1,
    smallTop: 3,
    baseline: 7,
    centre: { x: 6, y: 4 },
  }),
  geometry: familySpec.geometry,
  // A cell of 7 dots is drawn as 14 half dots.
  cellWidth: () => 14,
  underline: 9,
  blinksOut: true,
  // 912/920 6.8: twice a second.
  blinkMilliseconds: 250,
};
