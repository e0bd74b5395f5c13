/** The beam's standard deviation, in scan lines. The real tube's lines are about as wide as their gaps. */
const SPREAD = 0.215;

/**
 * How much of the gap between scan lines can be shown. With few pixels to a line, gaps that fall
 * between pixels would make bands, so they fade unless each line has the same whole pixels.
 */
function gapDepth(pitch: number, regular: boolean): number {
  if (regular) return pitch < 2 ? 0 : pitch < 3 ? 0.8 : 1;
  return Math.max(0, Math.min(1, (pitch - 1.8) / 0.8));
}

/**
 * The share of a scan line's light that a pixel gets, by its distance in lines. The middle gets about 1.
 * `ink` leaves no gaps, since the eye would mix their light glass into the strokes.
 */
export function beamProfile(pitch: number, regular: boolean, ink: boolean): (distance: number) => number {
  const depth = ink ? 0 : gapDepth(pitch, regular);
  // A pixel's own size adds to the beam's.
  const variance = SPREAD ** 2 + 1 / (12 * pitch ** 2);
  return (distance) => {
    const flat = Math.max(0, Math.min(1, (0.5 - distance) * pitch + 0.5));
    const share = depth * Math.exp(-(distance ** 2) / (2 * variance)) + (1 - depth) * (ink ? 1 : 0.85) * flat;
    // What a line spills past the gap is cut, so that the glass around the text stays clean.
    return share > 0.03 ? share : 0;
  };
}
