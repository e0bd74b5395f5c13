import type { Spec } from '../../core/spec.js';
import { decProfiles } from '../dec/profiles.js';
import { tvi9220Switches } from './switches.js';

export type { Tvi9220Switches as Switches } from './switches.js';

export const ROWS = 24;

/** The raster: ten scan lines for each row and for the status line, and the dots across a cell. */
export const SCAN_LINES = 10 * (ROWS + 1);
export const dotsInCell = (columns: number): number => (columns > 80 ? 9 : 10);

export const spec: Spec = {
  name: 'tvi-9220',
  title: 'TeleVideo 9220',
  order: 2,
  phosphor: 'amber',
  geometry: { rows: ROWS, columns: 80, statusLine: true },
  switches: tvi9220Switches,
  profiles: { tvs9220: { term: 'tvi9220', eightBitTerm: 'tvi9220', erase: 'BS' }, ...decProfiles('BS') },
};
