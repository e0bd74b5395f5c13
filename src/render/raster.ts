import {
  BLINK,
  BOLD,
  CHARACTER,
  DIM,
  ERROR_CHARACTER,
  INVISIBLE,
  LEFT_HALF,
  REVERSE,
  RIGHT_HALF,
  SOFT_GLYPHS,
  UNDERLINE,
} from '../core/screen/cell.js';
import type { Picture } from '../core/screen/picture.js';
import { Row, type LineSize } from '../core/screen/row.js';
import type { Glyph } from '../core/screen/soft-font.js';
import { areaOf, type Area } from './crop.js';
import type { Face } from './face.js';
import { DOT_LEVEL_SHIFT, GROUND_LEVEL_SHIFT, LEVEL } from './levels.js';

/** What changes the picture without the terminal knowing. */
export interface Moment {
  /** Whether blinking text, and a blinking cursor, are in their bright phase. */
  textLit: boolean;
  cursorLit: boolean;
}

/** How a cell is shown: its character and halves, its levels as in a word, and these, with its row's size. */
const UNDERLINE_BAR = 1 << 25;
const CURSOR_BAR = 1 << 26;
const STRETCHED = 1 << 27;
const SIZES = { single: 0, 'double-width': 1 << 28, 'double-top': 2 << 28, 'double-bottom': 3 << 28 };
const HALVES = LEFT_HALF | RIGHT_HALF;
const GROUND_LEVEL = 7 << GROUND_LEVEL_SHIFT;
const LEVELS = GROUND_LEVEL | (7 << DOT_LEVEL_SHIFT);

const BLANK = new Row();

const isSoft = (character: number): boolean => character >> 7 === SOFT_GLYPHS >> 7;

const brightened = (cell: number): number => (cell & DIM ? cell & ~DIM : cell | BOLD);

function levelsOf(cell: number, reverse: boolean, textLit: boolean): number {
  let level: number = cell & BOLD ? LEVEL.bold : reverse ? LEVEL.field : LEVEL.normal;
  // Blinking text dims, and stays legible.
  if (cell & DIM) level = cell & BLINK && !textLit ? LEVEL.off : LEVEL.dim;
  else if (cell & BLINK && !textLit) level = LEVEL.dim;
  return level << (reverse ? GROUND_LEVEL_SHIFT : DOT_LEVEL_SHIFT);
}

function doubled(dots: number): number {
  let wide = 0;
  for (let x = 0; dots >> x; x++) wide |= ((dots >> x) & 1 ? 3 : 0) << (2 * x);
  return wide;
}

/**
 * The video signal: a word for each cell on each scan line. Every frame works out how each cell is
 * shown, scans the rows that differ and notes the lines that do, so nothing upstream tracks changes.
 */
export class Raster {
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The columns and the scan lines that are shown, and the scan lines of the whole tube. */
  readonly columns: number;
  readonly lines: number;
  readonly screenLines: number;
  readonly words: Uint32Array;
  /** 1 for each scan line that has changed. The tube clears what it has painted. */
  readonly changed: Uint8Array;
  /** Whether the last frame had blinking text. */
  blinks = false;
  private readonly glyphs: (Glyph | undefined)[];
  /** How each cell was last shown. */
  private readonly shown: Int32Array;
  private wasIrregular = false;

  constructor(
    private readonly face: Face,
    readonly screenColumns: number,
    readonly area = areaOf(face.geometry, { columns: screenColumns }),
  ) {
    const columns = (this.columns = area.columns);
    this.cellWidth = face.cellWidth(screenColumns);
    this.cellHeight = face.font.metrics.height;
    const rows = area.rows + Number(area.status);
    this.screenLines = (face.geometry.rows + (face.geometry.statusLine ? 1 : 0)) * this.cellHeight;
    this.lines = rows * this.cellHeight;
    this.words = new Uint32Array(this.lines * columns);
    this.changed = new Uint8Array(this.lines).fill(1);
    this.glyphs = new Array<Glyph | undefined>(columns).fill(undefined);
    this.shown = new Int32Array(rows * columns);
  }

  update(picture: Picture, moment: Moment): void {
    const { cellHeight } = this;
    const { roll, graphics } = picture;
    // The rows are drawn short of their places by what is left of the slide.
    const lag = roll ? roll.direction * (cellHeight - Math.floor(roll.progress * cellHeight)) : 0;
    // With a slide or a plot, and just after one, `shown` does not say what is on the scan lines.
    const irregular = Boolean(roll ?? graphics);
    const moved = this.wasIrregular || irregular;
    this.wasIrregular = irregular;
    this.blinks = false;
    let prepared: number | undefined;
    let first = 0;
    let stale = false;
    for (let line = 0; line < this.lines; line++) {
      // The status line follows the last row that is shown.
      const own = line < this.area.rows * cellHeight ? line : this.screenLines - this.lines + line;
      const slides = roll && own >= roll.top * cellHeight && own < (roll.bottom + 1) * cellHeight;
      const source = slides ? own - lag : own;
      const index = Math.floor(source / cellHeight);
      const left = slides && (index < roll.top || index > roll.bottom);
      const row = left ? roll.leaving : (picture.rows.at(index) ?? picture.status ?? BLANK);
      const place = left ? -1 : index;
      if (place !== prepared) {
        prepared = place;
        first = Math.floor(line / cellHeight) * this.columns;
        stale = this.show(row, place, first, picture, moment) || moved;
        if (stale) this.findGlyphs(first, picture);
      }
      if (!stale) continue;
      const plot = graphics?.words.subarray(own * this.screenColumns);
      this.scan(line, first, row.size, source - index * cellHeight, plot);
    }
  }

  /** Whether this raster can show that area of a screen of so many columns. */
  suits(screenColumns: number, area: Area): boolean {
    return JSON.stringify([screenColumns, area]) === JSON.stringify([this.screenColumns, this.area]);
  }

  /** Puts a row into `shown` from `first` on. Returns whether it may look different. */
  private show(row: Row, index: number, first: number, picture: Picture, moment: Moment): boolean {
    const { shown } = this;
    const { blinksOut } = this.face;
    const { cursor } = picture;
    const { textLit, cursorLit } = moment;
    const cursorAt =
      cursor.visible && cursor.row === index && (cursorLit || !cursor.blinks) ? cursor.column : -1;
    const hidden = blinksOut && !textLit ? INVISIBLE | BLINK : INVISIBLE;
    const common = SIZES[row.size] | (picture.dotStretch ? STRETCHED : 0);
    let differs = false;
    for (let column = Math.min(row.width(this.screenColumns), this.columns) - 1; column >= 0; column--) {
      let cell = row.cells[column];
      let look = common | (cell & HALVES);
      if (cell & BLINK) {
        this.blinks = true;
        cell = picture.blinkPhase?.(cell, textLit) ?? cell;
      }
      if (!(cell & hidden)) look |= cell & CHARACTER;
      if (cell & UNDERLINE) look |= UNDERLINE_BAR;
      let reverse = picture.reverse !== Boolean(cell & REVERSE);
      if (column === cursorAt) {
        if (cursor.style === 'block') reverse = !reverse;
        else look |= CURSOR_BAR;
      }
      look |= levelsOf(picture.bright ? brightened(cell) : cell, reverse, blinksOut ?? textLit);
      // The host may have redefined a soft glyph.
      differs ||= look !== shown[first + column] || isSoft(look & CHARACTER);
      shown[first + column] = look;
    }
    return differs;
  }

  private findGlyphs(first: number, { softFont }: Picture): void {
    const { columns, glyphs, shown } = this;
    const { font } = this.face;
    for (let column = 0; column < columns; column++) {
      const character = shown[first + column] & CHARACTER;
      glyphs[column] = isSoft(character)
        ? (softFont?.glyph(character - SOFT_GLYPHS, this.screenColumns) ?? font.glyph(ERROR_CHARACTER))
        : character > 0x20
          ? font.glyph(character)
          : undefined;
    }
  }

  private scan(line: number, first: number, size: LineSize, y: number, plot?: Uint16Array): void {
    const { cellWidth, cellHeight, columns, words, glyphs, shown, face } = this;
    if (size === 'double-top') y >>= 1;
    if (size === 'double-bottom') y = (y + cellHeight) >> 1;
    const whole = (1 << cellWidth) - 1;
    const joining = 1 << (face.font.metrics.width - 1);
    const wide = size === 'single' ? 0 : 1;
    const bars = (y === face.underline ? UNDERLINE_BAR : 0) | (y >= cellHeight - 2 ? CURSOR_BAR : 0);
    let carry = 0;
    let changed = 0;
    for (let column = 0, at = line * columns; column < columns; column++, at++) {
      const look = shown[first + (column >> wide)];
      let dots = glyphs[column >> wide]?.[y] ?? 0;
      if (dots & joining) dots |= whole & -joining;
      // The dots are doubled before they are stretched, so wide lines show finer detail.
      const half = look & HALVES;
      if (half) dots = (doubled(dots) >>> (half === RIGHT_HALF ? cellWidth : 0)) & whole;
      if (wide) dots = (doubled(dots) >>> (column & 1 ? cellWidth : 0)) & whole;
      if (look & STRETCHED) {
        const stretched = dots | (dots << 1) | carry;
        carry = dots >> (cellWidth - 1);
        dots = stretched & whole;
      }
      // Against an underline, the cursor shows as a gap in it.
      const bar = look & bars;
      if (bar === UNDERLINE_BAR || bar === CURSOR_BAR) dots = whole;
      if (plot) dots |= plot[column];
      const word = dots ? dots | (look & LEVELS) : look & GROUND_LEVEL;
      changed |= word ^ words[at];
      words[at] = word;
    }
    if (changed) this.changed[line] = 1;
  }
}
