import { beamProfile } from './beam.js';
import { Glow, GLOW_LINES, STRIPS } from './glow.js';
import { Tube, type Point } from './tube.js';

export type Effect = 'glow' | 'persistence' | 'curvature';

/** How much further out a corner of the picture is seen than it lies. */
const CURVATURE = 0.032;
/** The afterglow starts at this share of the light, and falls to a third in this many milliseconds. */
const AFTERGLOW = { share: 0.3, milliseconds: 45 };
/** The beam's profile is looked up in this many steps to a scan line. */
const STEP_BITS = 6;
const STEPS = 1 << STEP_BITS;
/** The beam's shares are whole numbers, with this many bits after the point. */
const SHARE_BITS = 12;

/**
 * A tube with glow, persistence and curvature. It keeps each scan line's light, already bent across, and works
 * out where a row of pixels falls between two, so that curved lines are as sharp as straight ones. It does so in
 * narrow upright strips, within which a line bends by less than a thirtieth of the distance to the next.
 */
export class CrtTube extends Tube {
  /** Dark lines above and below the raster, enough to reach the edges of the tube. */
  private readonly margin = Math.ceil((this.down.start + CURVATURE * this.height) / this.down.pitch) + 2;
  private readonly lines =
    Math.max(this.raster.lines, Math.ceil((this.height - 2 * this.down.start) / this.down.pitch)) +
    2 * this.margin;
  /** The kept line at the middle of the tube. */
  private readonly middle = (this.height / 2 - this.down.start) / this.down.pitch - 0.5 + this.margin;
  private readonly light = new Uint16Array(this.lines * this.width);
  /** For each strip of each line, the sum of its pixels' light, and the glow that falls on it. */
  private readonly sums = new Int32Array(this.lines * STRIPS);
  private readonly halo = new Int32Array(this.lines * STRIPS);
  private readonly glow: Glow | undefined;
  private readonly stale = new Uint8Array(this.lines);
  /** 1 for each scan line that has an afterglow. */
  private readonly fading = new Uint8Array(this.raster.lines);
  /** The first pixel of each strip. */
  private readonly edges = new Int32Array(STRIPS + 1).map((_, strip) => (strip * this.width) / STRIPS + 0.5);
  /** The row of pixels that was painted last, and the glow of each strip in it that had no other light. */
  private readonly row = new Uint32Array(this.width);
  private readonly rowGlow = new Int32Array(STRIPS).fill(-1);
  private readonly fresh = new Float32Array(this.width);
  private readonly shares: Int32Array;
  /** For each strip, how much it stretches the distance from the middle row. */
  private readonly bend: Float32Array;
  private readonly curvature: number;
  private readonly persists: boolean;
  private last = 0;

  constructor(effects: readonly Effect[], ...parts: ConstructorParameters<typeof Tube>) {
    super(...parts);
    const { across, down } = this.raster.area;
    // A strip that bent as much as the whole tube would slant its few characters.
    this.curvature = effects.includes('curvature') ? CURVATURE * Math.min(across / down, down / across) : 0;
    this.persists = effects.includes('persistence');
    this.glow = effects.includes('glow') ? new Glow(this.lines) : undefined;
    const share = beamProfile(this.down.pitch, false, this.ink);
    this.shares = new Int32Array(STEPS + 1).map((_, step) => share(step / STEPS) * (1 << SHARE_BITS));
    this.bend = new Float32Array(STRIPS).map((_, strip) => this.stretchAt((strip + 0.5) / STRIPS));
  }

  override locate({ x, y }: Point): { dot: number; line: number } {
    return super.locate({ x: 0.5 + (x - 0.5) * this.stretchAt(y), y: 0.5 + (y - 0.5) * this.stretchAt(x) });
  }

  protected prepare(time?: number): boolean {
    const now = time ?? this.last;
    const { raster, glow, stale, fading } = this;
    const elapsed = fading.includes(1) ? now - this.last : 0;
    const decay = this.persists && time !== undefined ? Math.exp(-elapsed / AFTERGLOW.milliseconds) : 0;
    const reach = glow ? GLOW_LINES : 0;
    stale.fill(0);
    for (let line = 0; line < raster.lines; line++) {
      if (!raster.changed[line] && !fading[line]) continue;
      const at = line + this.margin;
      fading[line] = this.relight(line, decay * (raster.changed[line] ? AFTERGLOW.share : 1));
      glow?.take(at, this.sums, this.width);
      stale.fill(1, Math.max(0, at - reach), at + reach + 1);
    }
    if (glow) stale.forEach((is, line) => is && glow.spread(line, this.halo));
    this.last = now;
    return fading.includes(1);
  }

  /** Lights a scan line anew, over the share of its old light that is `kept`. Returns 1 if any of that shows. */
  private relight(line: number, kept: number): number {
    const { width, light, sums, fresh, bend, edges } = this;
    const at = line + this.margin;
    const first = at * width;
    const reach = this.sweep.spread(line, fresh);
    if (!reach) fresh.fill(0);
    const centre = (width - 1) / 2;
    // A line's ends lie nearer the middle row than its centre does, and so are stretched less.
    const bulge = this.stretchAt(0.5 + ((at - this.middle) * this.down.pitch) / this.height) - 1;
    let shows = 0;
    for (let strip = 0; strip < STRIPS; strip++) {
      let x = edges[strip];
      const stretch = 1 + bulge / (bend[strip] * bend[strip]);
      let across = centre + (x - centre) * stretch;
      let sum = 0;
      if (sums[at * STRIPS + strip] || across < reach)
        for (const end = edges[strip + 1]; x < end; x++, across += stretch) {
          const left = across | 0;
          const lit =
            across < 0 || left >= width - 1
              ? 0
              : (fresh[left] + (fresh[left + 1] - fresh[left]) * (across - left)) | 0;
          const afterglow = Math.max(0, ((light[first + x] * kept) | 0) - lit);
          shows |= afterglow;
          sum += light[first + x] = lit + afterglow;
        }
      sums[at * STRIPS + strip] = sum;
    }
    return Math.sign(shows);
  }

  protected isStale(y: number): boolean {
    const { middle } = this;
    const offset = this.offsetOf(y);
    const bent = offset * (1 + this.curvature);
    const next = this.stale.indexOf(1, Math.floor(middle + Math.min(offset, bent)));
    return next >= 0 && next <= middle + Math.max(offset, bent) + 1;
  }

  protected paintRow(y: number, pixels: Uint32Array, at: number): void {
    const { width, palette, light, sums, halo, shares, bend, edges, middle, row, rowGlow } = this;
    const offset = this.offsetOf(y);
    for (let strip = 0; strip < STRIPS; strip++) {
      const steps = ((middle + offset * bend[strip]) * STEPS) | 0;
      const line = steps >> STEP_BITS;
      const place = line * STRIPS + strip;
      const glow = halo[place];
      const lit = sums[place] | sums[place + STRIPS];
      if (!lit && glow === rowGlow[strip]) continue;
      rowGlow[strip] = lit ? -1 : glow;
      const step = steps & (STEPS - 1);
      const upper = shares[step];
      const lower = shares[STEPS - step];
      const above = line * width;
      const below = above + width;
      for (let x = edges[strip], end = edges[strip + 1]; x < end; x++)
        row[x] = palette[((light[above + x] * upper + light[below + x] * lower) >> SHARE_BITS) + glow];
    }
    pixels.set(row, at);
  }

  /** How many lines from the middle of the tube a row of pixels lies, in its middle column. */
  private offsetOf(y: number): number {
    return (y + 0.5 - this.height / 2) / this.down.pitch;
  }

  private stretchAt(fraction: number): number {
    return 1 + this.curvature * (2 * fraction - 1) ** 2;
  }
}
