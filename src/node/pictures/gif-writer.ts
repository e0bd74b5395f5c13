import gifenc from 'gifenc/dist/gifenc.js';
import { partsOf, type Bitmap } from './bitmap.js';

/** A tube has one hue, so these few colours show no bands. The last index is for a pixel that stays as it was. */
const COLOUR_BITS = 6;
const UNCHANGED = (1 << COLOUR_BITS) - 1;
/** The way of disposal that leaves a frame under the next. */
const KEEP = 1;
/** Where a later frame's left and top are, after its control extension and the separator. gifenc writes 0 there. */
const PLACE_OFFSET = 9;
/** In hundredths of a second. Browsers stretch a shorter delay to a tenth. */
const DELAY = { least: 2, most: 0xffff };

interface Patch {
  left: number;
  top: number;
  width: number;
  height: number;
  indexes: Uint8Array;
}

const NOTHING: Patch = { left: 0, top: 0, width: 1, height: 1, indexes: Uint8Array.of(UNCHANGED) };

const distance = (one: number[], other: number[]) => Math.hypot(...one.map((part, at) => part - other[at]));

/** How many runs of one index there are, which is about what compression cannot take away. */
function runsIn(indexes: Uint8Array): number {
  let runs = 0;
  for (let at = 1; at < indexes.length; at++) if (indexes[at] !== indexes[at - 1]) runs++;
  return runs;
}

/** Colours at even steps along a tube's palette, from the bare glass on. */
function thin(palette: Uint32Array): number[][] {
  const colours = [...new Set(palette)].map(partsOf);
  const whole = colours.reduce((sum, colour, at) => sum + distance(colour, colours[Math.max(0, at - 1)]), 0);
  const step = whole / (UNCHANGED - 1);
  const kept = [colours[0]];
  for (let at = 1, covered = 0; at < colours.length; at++) {
    covered += distance(colours[at], colours[at - 1]);
    if (covered >= (kept.length - 0.001) * step) kept.push(colours[at]);
  }
  return kept;
}

/** Makes a GIF piece by piece. Each frame holds only what has changed, and one frame is all that is kept. */
export class GifWriter {
  private readonly encoder = gifenc.GIFEncoder({ auto: false });
  private readonly colours: number[][];
  private readonly known = new Map<number, number>();
  /** What the frames so far add up to, in pixels and in indexes. */
  private shown: { pixels: Uint32Array; indexes: Uint8Array } | undefined;
  /** The last frame, whose length is known only when the next one comes. */
  private waiting: Patch | undefined;
  /** How many hundredths of a second have been written. */
  private written = 0;

  constructor(
    palette: Uint32Array,
    private readonly loops: boolean,
  ) {
    this.colours = thin(palette);
  }

  /** Shows a bitmap from a time on, in milliseconds. Gives the next pieces of the file. */
  *add(bitmap: Bitmap, time: number): Generator<Uint8Array> {
    const patch = this.patchFor(bitmap);
    if (!patch) return;
    yield* this.flush(time);
    this.waiting = patch;
  }

  /** Gives the last pieces. */
  *end(time: number): Generator<Uint8Array> {
    yield* this.flush(time);
    this.encoder.reset();
    this.encoder.finish();
    yield this.encoder.bytes();
  }

  private *flush(time: number): Generator<Uint8Array> {
    const end = Math.round(time / 10);
    for (let patch = this.waiting; patch; patch = end - this.written >= DELAY.least ? NOTHING : undefined)
      yield this.encode(patch, Math.max(DELAY.least, Math.min(DELAY.most, end - this.written)));
  }

  private encode({ left, top, width, height, indexes }: Patch, delay: number): Uint8Array {
    const { encoder, colours } = this;
    const first = this.written === 0;
    this.written += delay;
    encoder.reset();
    if (first) encoder.writeHeader();
    encoder.writeFrame(indexes, width, height, {
      first,
      ...(first && { palette: Array.from({ length: UNCHANGED + 1 }, (_, at) => colours[at] ?? colours[0]) }),
      colorDepth: COLOUR_BITS,
      delay: 10 * delay,
      repeat: this.loops ? 0 : -1,
      dispose: KEEP,
      transparent: !first,
      transparentIndex: UNCHANGED,
    });
    const bytes = encoder.bytes();
    if (!first) bytes.set([left, left >> 8, top, top >> 8], PLACE_OFFSET);
    return bytes;
  }

  /** The least rectangle that turns what is shown into the bitmap, if they differ. */
  private patchFor({ width, height, pixels }: Bitmap): Patch | undefined {
    const shown = (this.shown ??= {
      pixels: new Uint32Array(pixels.length),
      indexes: new Uint8Array(pixels.length).fill(UNCHANGED),
    });
    const row = (of: Uint32Array, y: number) => Buffer.from(of.buffer, 4 * y * width, 4 * width);
    const changes = new Uint8Array(pixels.length).fill(UNCHANGED);
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let y = 0; y < height; y++) {
      if (row(pixels, y).equals(row(shown.pixels, y))) continue;
      for (let x = 0, at = y * width, last = 0, index = 0; x < width; x++, at++) {
        if (pixels[at] === shown.pixels[at]) continue;
        if (pixels[at] !== last) index = this.indexOf((last = pixels[at]));
        shown.pixels[at] = last;
        if (index === shown.indexes[at]) continue;
        changes[at] = shown.indexes[at] = index;
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
    if (bottom === 0) return undefined;
    const cut = (whole: Uint8Array) => {
      const part = new Uint8Array((right - left) * (bottom - top));
      for (let y = top; y < bottom; y++)
        part.set(whole.subarray(y * width + left, y * width + right), (y - top) * (right - left));
      return part;
    };
    // After a scroll, the changes are the old letters and the new, and so cost more than the new alone.
    const [changed, all] = [cut(changes), cut(shown.indexes)];
    const indexes = runsIn(changed) < runsIn(all) ? changed : all;
    return { left, top, width: right - left, height: bottom - top, indexes };
  }

  private indexOf(pixel: number): number {
    // Without its alpha a pixel is a small integer, which is far quicker to look up.
    const key = pixel & 0xffffff;
    let index = this.known.get(key);
    if (index === undefined) {
      const distances = this.colours.map((colour) => distance(colour, partsOf(pixel)));
      this.known.set(key, (index = distances.indexOf(Math.min(...distances))));
    }
    return index;
  }
}
