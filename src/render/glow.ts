/** The glow is worked out in this many patches across, and reaches this many scan lines and patches. */
const PATCHES = 128;
export const GLOW_LINES = 8;
const GLOW_PATCHES = 3;
/** The glow of a large lit area, as a share of its light. */
const STRENGTH = 0.06;

/** A tube with effects is cut into upright strips, so many to a patch. */
const PATCH_STRIPS = 3;
export const STRIPS = PATCHES * PATCH_STRIPS;

const bell = (reach: number) => {
  const weights = Array.from({ length: 2 * reach + 1 }, (_, at) => Math.exp(-2.2 * (at / reach - 1) ** 2));
  const sum = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / sum);
};

const DOWN = bell(GLOW_LINES);
const ACROSS = bell(GLOW_PATCHES);

/** The light that the glass scatters around what is lit. */
export class Glow {
  /** For each scan line, the light of each patch, already blurred across. */
  private readonly patches: Float32Array;
  private readonly row = new Float32Array(PATCHES + 2 * GLOW_PATCHES);

  constructor(private readonly lines: number) {
    this.patches = new Float32Array(lines * PATCHES);
  }

  /** Takes the new light of a scan line from `sums`, which has that of each strip of each line of `width` pixels. */
  take(line: number, sums: Int32Array, width: number): void {
    const { row, patches } = this;
    row.fill(0);
    for (let strip = 0; strip < STRIPS; strip++)
      row[GLOW_PATCHES + ((strip / PATCH_STRIPS) | 0)] += sums[line * STRIPS + strip];
    for (let patch = 0; patch < PATCHES; patch++) {
      let sum = 0;
      for (let at = 0; at < ACROSS.length; at++) sum += ACROSS[at] * row[patch + at];
      patches[line * PATCHES + patch] = sum * (PATCHES / width) * STRENGTH;
    }
  }

  /** Puts the glow of a scan line's strips into `halo`. */
  spread(line: number, halo: Int32Array): void {
    const { row, patches } = this;
    row.fill(0);
    for (
      let near = Math.max(0, line - GLOW_LINES);
      near <= Math.min(this.lines - 1, line + GLOW_LINES);
      near++
    ) {
      const weight = DOWN[near - line + GLOW_LINES];
      for (let patch = 0; patch < PATCHES; patch++)
        row[patch + 1] += weight * patches[near * PATCHES + patch];
    }
    for (let strip = 0; strip < STRIPS; strip++) {
      const place = (strip + 0.5) / PATCH_STRIPS + 0.5;
      const patch = place | 0;
      halo[line * STRIPS + strip] = row[patch] + (row[patch + 1] - row[patch]) * (place - patch);
    }
  }
}
