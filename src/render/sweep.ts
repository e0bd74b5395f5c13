import { MAX_COLUMNS } from '../core/screen/row.js';
import { extentOf, type Extent } from './geometry.js';
import { DOT_LEVEL_SHIFT, GROUND_LEVEL_SHIFT, LEVEL, LIGHT, smearOf } from './levels.js';
import { FULL } from './phosphor.js';
import type { Raster } from './raster.js';
import { shared } from './shared.js';

/**
 * The video signal for each level of the beam. Its square is the light, in palette entries. As in a
 * real monitor it is blurred before that, which keeps the narrow gaps between letters dark.
 */
const SIGNAL = LIGHT.map((light) => Math.sqrt(light * FULL));

/** How long the beam takes to light up and go out, in dots. */
const RISE = 0.7;

/** The signal of all dots before each dot of the line in hand. */
const sums = new Float64Array(16 * MAX_COLUMNS + 2);

/** For each column of pixels, one end of the stretch of the scan line that it sees, in dots. */
const edgesOf = shared((width: number, dots: number, { start, pitch }: Extent, offset: number) =>
  new Float32Array(width).map((_, x) => Math.max(0, Math.min(dots, (x + 0.5 - start) / pitch + offset))),
);

/** Spreads the dots of a scan line over a row of pixels. */
export class Sweep {
  readonly across: Extent;
  /** How many dots a pixel sees. */
  private readonly reach: number;
  private readonly from: Float32Array;
  private readonly to: Float32Array;

  constructor(
    private readonly raster: Raster,
    width: number,
    private readonly ink: boolean,
  ) {
    const { area, cellWidth, screenColumns } = raster;
    const dots = area.columns * cellWidth;
    this.across = extentOf(width / area.across, screenColumns * cellWidth, dots, area.across);
    this.reach = Math.max(1 / this.across.pitch, RISE);
    this.from = edgesOf(width, dots, this.across, -this.reach / 2);
    this.to = edgesOf(width, dots, this.across, this.reach / 2);
  }

  /** Fills `light`, and returns the pixel from which it is dark. For a dark line that is 0, and nothing is filled. */
  spread(line: number, light: Float32Array): number {
    const dots = line < 0 || line >= this.raster.lines ? 0 : this.sumDots(line);
    if (dots === 0) return 0;
    const { from, to, reach, across } = this;
    const end = Math.min(light.length, Math.ceil(across.start + (dots + reach) * across.pitch));
    const scale = 1 / reach;
    for (let x = 0; x < end; x++) {
      const a = from[x] | 0;
      const b = to[x] | 0;
      const before = sums[a] + (sums[a + 1] - sums[a]) * (from[x] - a);
      const signal = (sums[b] + (sums[b + 1] - sums[b]) * (to[x] - b) - before) * scale;
      light[x] = signal * signal;
    }
    light.fill(0, end);
    return end;
  }

  /** Fills `sums` for a scan line. Returns the number of dots up to the end of its last lit cell. */
  private sumDots(line: number): number {
    const { columns, cellWidth, words } = this.raster;
    const first = line * columns;
    let end = first + columns;
    while (end > first && words[end - 1] === 0) end--;
    if (end === first) return 0;
    let sum = 0;
    let at = 0;
    for (let cell = first; cell < end; cell++) {
      const word = words[cell];
      const smear = this.ink ? smearOf(word) : 0;
      // The level is picked by arithmetic, as a branch on each dot would often be mispredicted.
      for (let x = 0; x < cellWidth; x++) {
        const shift = GROUND_LEVEL_SHIFT + ((word >> x) & 1) * (DOT_LEVEL_SHIFT - GROUND_LEVEL_SHIFT);
        if (smear && (smear >> x) & 1) sum += SIGNAL[LEVEL.dim];
        sums[++at] = sum += SIGNAL[(word >> shift) & 0xf];
      }
    }
    sums.fill(sum, at, columns * cellWidth + 2);
    return at;
  }
}
