import type { Spec } from '../../core/spec.js';
import { COLUMNS, tvi912Switches } from './switches.js';

export const ROWS = 24;

/** What the specs of the 912 and 920 have in common. */
export const familySpec: Pick<Spec, 'geometry' | 'switches'> = {
  geometry: { rows: ROWS, columns: COLUMNS },
  switches: tvi912Switches,
};
