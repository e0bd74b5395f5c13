import type { Spec } from '../../core/spec.js';
import { decProfiles } from '../dec/profiles.js';
import { tvi9220Switches } from './switches.js';

export type { Tvi9220Switches as Switches } from './switches.js';

export const ROWS = 24;

export const spec: Spec = {
  name: 'tvi-9220',
  title: 'TeleVideo 9220',
  order: 2,
  phosphor: 'amber',
  geometry: { rows: ROWS, columns: 80, statusLine: true },
  switches: tvi9220Switches,
  profiles: { tvs9220: { term: 'tvi9220', eightBitTerm: 'tvi9220', erase: 'BS' }, ...decProfiles('BS') },
};
