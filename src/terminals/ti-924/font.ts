import type { Face } from '../../render/face.js';
import { Font } from '../../render/fonts/font.js';
import { dots } from './font-dots.js';
import { spec } from './spec.js';

/** Our own drawing, in the 924's cell: round bowls and tall small letters. Nothing stretches its dots, so stems are two wide. */
export const face: Face = {
  font: new Font(dots, {
    width: 10,
    height: 14,
    capitalTop: 2,
    smallTop: 4,
    baseline: 10,
    centre: { x: 4, y: 6 },
  }),
  geometry: spec.geometry,
  cellWidth: () => 10,
  underline: 12,
};
