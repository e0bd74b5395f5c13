import { extentOf, type Extent } from './geometry.js';
import type { Raster } from './raster.js';
import { Sweep } from './sweep.js';

/** A place on the tube, from 0 to 1 across and down. */
export interface Point {
  x: number;
  y: number;
}

/** Pixels go to the canvas in bands of this many rows, through one buffer that all tubes share. */
const BAND = 32;
let band: ImageData | undefined;

/** Node has no `ImageData`. */
const bandOf = (width: number) =>
  typeof ImageData === 'function'
    ? new ImageData(width, BAND)
    : ({ width, data: new Uint8ClampedArray(4 * width * BAND) } as ImageData);

/** Turns the scan lines of a raster into device pixels, painting only the rows that have changed. */
export abstract class Tube {
  protected readonly sweep: Sweep;
  protected readonly down: Extent;
  private painted = false;

  constructor(
    readonly raster: Raster,
    readonly width: number,
    readonly height: number,
    protected readonly palette: Uint32Array,
    /** As `isInk` says of the palette's colours. */
    protected readonly ink = false,
  ) {
    this.sweep = new Sweep(raster, width, ink);
    const { across, down } = raster.area;
    // A cropped picture goes by its width alone, so that it stays in place while its box catches up with it.
    const whole = across * down < 1 ? Math.round((0.75 * width) / across) : height;
    this.down = extentOf(whole, raster.screenLines, raster.lines, down);
  }

  /** Returns whether the picture will go on changing by itself. */
  paint(context: Pick<CanvasImageData, 'putImageData'>, now?: number): boolean {
    const { width, height } = this;
    if (!band || band.width < width) band = bandOf(width);
    const pixels = new Uint32Array(band.data.buffer);
    const fading = this.prepare(now);
    let filled = 0;
    for (let y = 0; y <= height; y++) {
      const stale = y < height && (!this.painted || this.isStale(y));
      if (filled === BAND || (filled > 0 && !stale)) {
        context.putImageData(band, 0, y - filled, 0, 0, width, filled);
        filled = 0;
      }
      if (stale) this.paintRow(y, pixels, band.width * filled++);
    }
    this.raster.changed.fill(0);
    this.painted = true;
    return fading;
  }

  /** The dot and the scan line that are seen at a point. */
  locate({ x, y }: Point): { dot: number; line: number } {
    const { across } = this.sweep;
    return {
      dot: (x * this.width - across.start) / across.pitch,
      line: (y * this.height - this.down.start) / this.down.pitch,
    };
  }

  protected abstract prepare(now?: number): boolean;
  protected abstract isStale(y: number): boolean;
  protected abstract paintRow(y: number, pixels: Uint32Array, at: number): void;
}
