import type { Glyph } from '../../core/screen/soft-font.js';

/**
 * Reads a packed font. Spaces stand between its glyphs. Each is its character's code and then its scan
 * lines, in base 36 with commas between them, and 0 left out. The leftmost dot is the lowest bit.
 */
export const readDots = (packed: string): Map<number, Glyph> =>
  new Map(
    packed.split(' ').map((glyph) => {
      const [character, ...scans] = glyph.split(',').map((number) => parseInt(number || '0', 36));
      return [character, Uint16Array.from(scans)];
    }),
  );
