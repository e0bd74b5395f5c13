import type { Row } from './row.js';
import type { Direction } from './screen.js';
import type { Snapshot } from './snapshot-types.js';
import type { SoftFont } from './soft-font.js';

/** A smooth scroll under way. The rows of the picture are already where they will end up. */
export interface Roll {
  top: number;
  bottom: number;
  direction: Direction;
  /** The row that slides out of the region. */
  leaving: Row;
  /** From 0 to 1. */
  progress: number;
}

/** A plane of dots that covers the whole raster. */
export interface Graphics {
  /** A word for each cell of each scan line. The leftmost dot is the lowest bit. */
  words: Uint16Array;
  /** For each row, the text that is drawn on it in dots. */
  labels(): string[];
  /** Has the plane, and the text that it hides. */
  snapshot(): Snapshot;
}

/** What the tube shows, in terms that are the same for every model. Valid until the next input. */
export interface Picture {
  columns: number;
  rows: readonly Row[];
  /** The status line, while it is shown. The cursor is in it if its row is the one after `rows`. */
  status?: Row;
  cursor: { row: number; column: number; visible: boolean; style: 'block' | 'underline'; blinks: boolean };
  reverse: boolean;
  dotStretch: boolean;
  /** Plain text is as bright as bold text otherwise is, and dim text as plain. */
  bright?: boolean;
  /** What the terminal's own contrast setting adds to the page's contrast knob. */
  contrast?: number;
  /** The beam is off, so not even a row that is scrolling away shows. */
  dark?: boolean;
  /** A set-up menu is shown. */
  setUp?: true;
  /** What is highlighted in that menu, in words. */
  highlight?: string;
  softFont?: SoftFont;
  /** What a blinking cell shows in each phase, where blinking does not just dim it. */
  blinkPhase?: (cell: number, lit: boolean) => number;
  roll?: Roll;
  graphics?: Graphics;
}
