/** Where the raster lies along one side of the tube, in device pixels. */
export interface Extent {
  start: number;
  /** The size of a dot, or the distance between scan lines. */
  pitch: number;
}

/** The share of the tube that the raster takes, and how far that may give for a whole-number pitch. */
const FILL = { least: 0.88, best: 0.94, most: 0.975 };

/**
 * Fits `count` dots or scan lines to the `pixels` of a whole tube. Where it can, it gives each the same whole pixels.
 * Those that are `shown` are centred on a `share` of that tube.
 */
export function extentOf(pixels: number, count: number, shown: number, share: number): Extent {
  const best = (pixels * FILL.best) / count;
  const whole = Math.round(best);
  const fill = (whole * count) / pixels;
  const pitch = fill >= FILL.least && fill <= FILL.most ? whole : best;
  return { start: Math.round((pixels * share - pitch * shown) / 2), pitch };
}
