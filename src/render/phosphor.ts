import { contextOf } from './context.js';
import { shared } from './shared.js';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly number[];

/** The two knobs, each from 0 to 100. At 50 they change nothing. */
export interface Knobs {
  brightness: number;
  contrast: number;
}

/** The entry of the palette for a fully lit dot. Those above it are overdriven. */
export const FULL = 1024;
export const PALETTE_SIZE = 3 * FULL;

/** How far a dot of twice full light goes towards white. */
const BLOOM = 0.6;
const GAMMA = 2.2;

let probe: OffscreenCanvasRenderingContext2D | undefined;

/** Reads any CSS colour by painting with it. */
export const parseColour = shared((css: string | Colour): Colour => {
  if (typeof css !== 'string') return css;
  probe ??= contextOf(new OffscreenCanvas(1, 1), { willReadFrequently: true });
  for (const colour of ['#000', css]) {
    probe.fillStyle = colour;
    probe.fillRect(0, 0, 1, 1);
  }
  return [...probe.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
});

const luma = ([red, green, blue]: Colour): number => 3 * red + 6 * green + blue;

/** Whether text is darker than its glass, and so is drawn as ink and not as light. */
export const isInk = (phosphor: Colour, glass: Colour): boolean => luma(phosphor) < luma(glass);

/**
 * How much of the glass ink covers. This mirrors light on black, but for a glow, which starts gently so that it has
 * no edge. Plain text leaves a little room for bold.
 */
const coverOf = (light: number): number => Math.min(1, 3 * light, (0.85 * light) ** (1 / GAMMA));

/**
 * The pixel for each amount of light. Light is mixed before gamma, so that strokes keep their weight.
 * `added` is a picture's own contrast.
 */
export const paletteOf = (phosphor: Colour, glass: Colour, knobs: Knobs, added = 0): Uint32Array =>
  mix(phosphor, glass, knobs.brightness, knobs.contrast + added);

const mix = shared((phosphor: Colour, glass: Colour, brightness: number, contrast: number) => {
  const gain = 3 ** (contrast / 50 - 1);
  // Turned up, the brightness lights the bare glass; turned down, it cuts off what is dim.
  const offset = (brightness / 50 - 1) * (brightness > 50 ? 0.06 : 0.5);
  const [lit, unlit] = [phosphor, glass].map((colour) => colour.map((part) => (part / 255) ** GAMMA));
  const ink = isInk(phosphor, glass);
  const bloom = Math.max(...lit) > Math.max(...unlit) ? BLOOM : 0;
  const bytes = new Uint8ClampedArray(4 * PALETTE_SIZE).fill(255);
  for (let entry = 0; entry < PALETTE_SIZE; entry++) {
    const light = Math.max(0, Math.min(2, (gain * entry) / FULL + offset));
    for (let part = 0; part < 3; part++) {
      const mixed =
        light <= 1
          ? unlit[part] + (lit[part] - unlit[part]) * light
          : lit[part] + (1 - lit[part]) * bloom * (light - 1) ** 2;
      // Mixed as light, the little glass that shows through a stroke would turn it grey.
      bytes[4 * entry + part] = ink
        ? glass[part] + (phosphor[part] - glass[part]) * coverOf(light)
        : 255 * mixed ** (1 / GAMMA);
    }
  }
  return new Uint32Array(bytes.buffer);
});
