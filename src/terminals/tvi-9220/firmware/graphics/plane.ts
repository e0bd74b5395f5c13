import type { GraphicsSnapshot } from '../../../../core/screen/snapshot-types.js';
import { dotsInCell, SCAN_LINES } from '../../spec.js';

/** The part of a 4014's 4096 by 4096 addresses that is on its tube. The origin is at the bottom left. */
export const FIELD = { width: 4096, height: 3120 };

/** An address in the field, or above it. */
export interface Point {
  x: number;
  y: number;
}

/** The height of a scan line, in addresses. Each character of a dash pattern is this long. */
const LINE_HEIGHT = FIELD.height / SCAN_LINES;

/** The thresholds of an ordered dither of 4 by 4 dots. */
const DITHER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** The board's memory: a bit for each dot of the terminal's raster, in a word for each cell and scan line. */
export class Plane {
  readonly width: number;
  private readonly words: Uint16Array;
  /** Those of the dots that belong to lines. The dot stretch would fill in small letters, so only these get it. */
  private readonly strokes: Uint16Array;
  private readonly cellWidth: number;

  constructor(readonly columns: number) {
    this.cellWidth = dotsInCell(columns);
    this.width = columns * this.cellWidth;
    this.words = new Uint16Array(columns * SCAN_LINES);
    this.strokes = this.words.slice();
  }

  dotOf(x: number): number {
    return Math.floor((x * this.width) / FIELD.width);
  }

  lineOf(y: number): number {
    return Math.floor((FIELD.height - 1 - y) / LINE_HEIGHT);
  }

  /** Lights a dot, unless it is off the raster. */
  light(dot: number, line: number, isStroke = false): void {
    if (dot < 0 || dot >= this.width || line < 0 || line >= SCAN_LINES) return;
    const cell = line * this.columns + Math.floor(dot / this.cellWidth);
    const bit = 1 << (dot % this.cellWidth);
    this.words[cell] |= bit;
    if (isStroke) this.strokes[cell] |= bit;
  }

  erase(): void {
    this.words.fill(0);
    this.strokes.fill(0);
  }

  /** A dot is lit or dark, so of the points with a `brightness` below 1 only that share is lit. */
  point({ x, y }: Point, brightness = 1): void {
    const dot = this.dotOf(x);
    const line = this.lineOf(y);
    if (brightness * DITHER.length > DITHER[4 * (line & 3) + (dot & 3)] + 0.5) this.light(dot, line);
  }

  /** `pattern` has `#` where the beam is on, and `phase` says how far along it the vector starts. Returns the next phase. */
  vector(from: Point, to: Point, pattern = '#', phase = 0): number {
    const dot = this.dotOf(from.x);
    const line = this.lineOf(from.y);
    const across = this.dotOf(to.x) - dot;
    const down = this.lineOf(to.y) - line;
    const steps = Math.max(Math.abs(across), Math.abs(down), 1);
    const length = Math.hypot(to.x - from.x, to.y - from.y) / LINE_HEIGHT;
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      if (pattern[Math.floor(phase + share * length) % pattern.length] === '#')
        this.light(dot + Math.round(share * across), line + Math.round(share * down), true);
    }
    return (phase + length) % pattern.length;
  }

  clone(): Plane {
    const plane = new Plane(this.columns);
    plane.words.set(this.words);
    plane.strokes.set(this.strokes);
    return plane;
  }

  /** The words for the tube. A dot is less than half as wide as it is high, so unstretched upright lines are faint. */
  signal(stretched: boolean): Uint16Array {
    const { words, strokes, cellWidth, columns } = this;
    if (!stretched) return words;
    const whole = (1 << cellWidth) - 1;
    return words.map((word, cell) => {
      const carry = cell % columns ? strokes[cell - 1] >> (cellWidth - 1) : 0;
      return (word | (strokes[cell] << 1) | carry) & whole;
    });
  }

  snapshot(): GraphicsSnapshot {
    const { width, cellWidth, words } = this;
    const dots = new Uint8Array(width * SCAN_LINES);
    words.forEach((word, cell) => {
      for (let x = 0; word >> x; x++) dots[cell * cellWidth + x] = (word >> x) & 1;
    });
    return { width, height: SCAN_LINES, dots };
  }
}
