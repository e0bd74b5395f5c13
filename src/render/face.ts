import type { Geometry } from '../core/spec.js';
import type { Font } from './fonts/font.js';

/** How a model's video hardware draws. */
export interface Face {
  font: Font;
  /** The dots in a cell, at most 16, on a screen of so many columns. */
  cellWidth(columns: number): number;
  /** The scan line of an underline. */
  underline: number;
  geometry: Geometry;
  /** Blinking characters go out, and leave their underline and ground. Otherwise the whole cell dims. */
  blinksOut?: true;
  /** How long each phase of a blink lasts, where that is not the usual time. */
  blinkMilliseconds?: number;
}
