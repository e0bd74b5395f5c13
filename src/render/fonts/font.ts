import { CODE_PICTURES, CONTROL_PICTURES, ERROR_CHARACTER } from '../../core/screen/cell.js';
import type { Glyph } from '../../core/screen/soft-font.js';
import { readDots } from './dots.js';
import { dots as smallLetters } from './small-letters-dots.js';

/** The shape of a font. Scan lines and dots count from 0. */
export interface Metrics {
  /** Dots across. Only what joins the next cell uses the last one, which is repeated up to the edge. */
  width: number;
  height: number;
  capitalTop: number;
  /** The first scan line of a small x. Accents go above it. */
  smallTop: number;
  baseline: number;
  /** Where the lines of a box cross. */
  centre: { x: number; y: number };
}

/** Two letters for each C0 control, then the space's place, DEL, and new line at U+2424. */
const CONTROL_LETTERS = 'NUSHSXEXETEQAKBLBSHTLFVTFFCRSOSIDLD1D2D3D4NKSYEBCNEMSBECFSGSRSUS  DT    NL';

/** The arms of each box character: left, right, up and down. */
const BOX_ARMS: Readonly<Record<string, string | undefined>> = {
  '┘': 'lu',
  '┐': 'ld',
  '┌': 'rd',
  '└': 'ru',
  '┼': 'lrud',
  '├': 'rud',
  '┤': 'lud',
  '┴': 'lru',
  '┬': 'lrd',
  '│': 'ud',
  '─': 'lr',
};

const SCAN_LINES = '⎺⎻─⎼⎽';

/** The small letters and digits from which the pictures of controls are made. */
let small: Map<number, Glyph> | undefined;

/** Glyphs from dot art. Accented letters, lines and control pictures are made as they are needed. */
export class Font {
  private drawn: Map<number, Glyph> | undefined;

  constructor(
    private readonly dots: string,
    readonly metrics: Metrics,
  ) {}

  /** The glyph of a character, or that of the error character. */
  glyph(character: number): Glyph {
    let glyph = this.glyphs.get(character);
    if (!glyph) {
      const text = String.fromCharCode(character);
      glyph =
        this.lines(text) ?? this.picture(character) ?? this.accented(text) ?? this.glyph(ERROR_CHARACTER);
      this.glyphs.set(character, glyph);
    }
    return glyph;
  }

  /** Only the fonts that a page shows are read. */
  private get glyphs(): Map<number, Glyph> {
    return (this.drawn ??= readDots(this.dots).set(0, this.blank()).set(0x20, this.blank()));
  }

  private blank(): Glyph {
    return this.draw(() => 0);
  }

  private draw(scan: (y: number) => number): Glyph {
    return Uint16Array.from({ length: this.metrics.height }, (_, y) => scan(y));
  }

  private lines(text: string): Glyph | undefined {
    const { width, centre } = this.metrics;
    const across = (1 << width) - 1;
    const stem = 1 << centre.x;
    const arms = BOX_ARMS[text];
    if (arms) {
      const bar = stem | (arms.includes('l') ? stem - 1 : 0) | (arms.includes('r') ? across & -stem : 0);
      return this.draw((y) => (y === centre.y ? bar : arms.includes(y < centre.y ? 'u' : 'd') ? stem : 0));
    }
    const step = SCAN_LINES.indexOf(text);
    return step < 0 ? undefined : this.draw((y) => (y === Math.round((step * centre.y) / 2) ? across : 0));
  }

  private picture(character: number): Glyph | undefined {
    const control = character - CONTROL_PICTURES;
    let letters = control >= 0 ? CONTROL_LETTERS.slice(2 * control, 2 * control + 2).trim() : '';
    if (character >> 8 === CODE_PICTURES >> 8) letters = (character & 0xff).toString(16).toUpperCase();
    const glyphs = (small ??= readDots(smallLetters));
    const [upper, lower] = [0, 1].map((at) => glyphs.get(letters.charCodeAt(at)));
    if (!upper || !lower) return undefined;
    const { width, height } = this.metrics;
    const top = Math.max(0, (height >> 1) - upper.length);
    const bottom = Math.min(top + upper.length, height - lower.length);
    const scan = (glyph: Glyph, y: number) => (y >= 0 && y < glyph.length ? glyph[y] : 0);
    return this.draw((y) => scan(upper, y - top) | (scan(lower, y - bottom) << (width - 5)));
  }

  private accented(text: string): Glyph | undefined {
    const parts = text.normalize('NFD');
    const [letter, mark] = [0, 1].map((at) => this.glyphs.get(parts.charCodeAt(at)));
    if (parts.length !== 2 || !letter || !mark) return undefined;
    const { capitalTop, smallTop, baseline } = this.metrics;
    if (parts[1] === '\u0327') return this.draw((y) => letter[y] | mark[y]);
    // A capital shrinks to the height of a small letter, and an i loses its dot, to make room.
    const top = parts[0] < 'a' ? capitalTop : smallTop;
    const body = shortened([...letter.subarray(top, baseline + 1)], baseline + 1 - smallTop);
    return this.draw((y) => (y < smallTop ? mark[y] : y > baseline ? letter[y] : body[y - smallTop]));
  }
}

/** Takes scan lines out until `length` are left: repeats first, then those near the two ends. */
function shortened(scans: number[], length: number): number[] {
  for (let fromTop = true; scans.length > length; fromTop = !fromTop) {
    const repeats = (scan: number, y: number) => scan === scans[y - 1];
    const repeat = fromTop ? scans.findIndex(repeats) : scans.findLastIndex(repeats);
    scans.splice(repeat >= 0 ? repeat : fromTop ? 2 : -3, 1);
  }
  return scans;
}
