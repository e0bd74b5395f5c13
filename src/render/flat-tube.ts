import { beamProfile } from './beam.js';
import { Tube } from './tube.js';

/** A tube without effects. It keeps nothing between frames. */
export class FlatTube extends Tube {
  private readonly share = beamProfile(this.down.pitch, Number.isInteger(this.down.pitch), this.ink);
  /** The two scan lines in hand, spread over the pixels. An even line is kept in the first. */
  private readonly inHand = [0, 1].map(() => ({
    line: NaN,
    light: new Float32Array(this.width),
    /** The pixel from which it is dark. */
    end: 0,
  }));

  protected prepare(): boolean {
    for (const kept of this.inHand) kept.line = NaN;
    return false;
  }

  protected isStale(y: number): boolean {
    const line = Math.floor(this.positionOf(y));
    return this.raster.changed[line] === 1 || this.raster.changed[line + 1] === 1;
  }

  protected paintRow(y: number, pixels: Uint32Array, at: number): void {
    const { width, palette } = this;
    const position = this.positionOf(y);
    const line = Math.floor(position);
    const above = this.lineAt(line);
    const below = this.lineAt(line + 1);
    const upper = above.end && this.share(position - line);
    const lower = below.end && this.share(line + 1 - position);
    const end = Math.max(upper ? above.end : 0, lower ? below.end : 0);
    const first = above.light;
    const second = below.light;
    for (let x = 0; x < end; x++) pixels[at + x] = palette[(first[x] * upper + second[x] * lower) | 0];
    pixels.fill(palette[0], at + end, at + width);
  }

  /** Where a row of pixels lies, in scan lines from the middle of the first. */
  private positionOf(y: number): number {
    const { start, pitch } = this.down;
    // With an even pitch, the middle of a line is put on a pixel rather than between two.
    return (y + (pitch % 2 === 0 ? 1 : 0.5) - start) / pitch - 0.5;
  }

  private lineAt(line: number) {
    const kept = this.inHand[line & 1];
    if (kept.line !== line) kept.end = this.sweep.spread(line, kept.light);
    kept.line = line;
    return kept;
  }
}
