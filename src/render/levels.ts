/** How hard the beam is driven. */
export const LEVEL = { off: 0, dim: 1, field: 2, normal: 3, bold: 4 } as const;

/** The light of each level, as a share of a fully lit dot's. */
export const LIGHT = [0, 0.36, 0.78, 0.94, 1.8];

/** A word holds one scan line of one cell: 16 dots, the level of those set, and the level of the rest. */
export const DOT_LEVEL_SHIFT = 16;
export const GROUND_LEVEL_SHIFT = 20;

/** Ink cannot be blacker than black, so bold ink is wider. These dots of a word, right of its strokes, are dim. */
export const smearOf = (word: number): number =>
  ((word >> DOT_LEVEL_SHIFT) & 0xf) === LEVEL.bold ? (word << 1) & ~word : 0;
