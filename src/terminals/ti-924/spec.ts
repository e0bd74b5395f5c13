import type { Spec } from '../../core/spec.js';
import { decProfiles } from '../dec/profiles.js';
import { ti924Presets, ti924Switches } from './switches.js';

export type { Ti924Switches as Switches } from './switches.js';

export const ROWS = 24;

export const spec: Spec = {
  name: 'ti-924',
  title: 'TI 924',
  order: 3,
  phosphor: 'green',
  geometry: { rows: ROWS, columns: 80 },
  switches: ti924Switches,
  presets: ti924Presets,
  profiles: {
    ti924: { term: 'ti924', eightBitTerm: 'ti924-8', erase: 'BS' },
    ti931: { term: 'ti931', erase: 'BS', columns: 80 },
    vt100: decProfiles('BS').vt100,
  },
};
