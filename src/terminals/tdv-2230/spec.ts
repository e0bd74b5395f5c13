import type { Spec } from '../../core/spec.js';
import { decProfiles } from '../dec/profiles.js';
import { tdvSwitches } from './switches.js';

export type { TdvSwitches as Switches } from './switches.js';

export const ROWS = 24;

export const spec: Spec = {
  name: 'tdv-2230',
  title: 'Tandberg TDV 2230',
  order: 4,
  phosphor: 'green',
  geometry: { rows: ROWS, columns: 80, statusLine: true },
  switches: tdvSwitches,
  profiles: { ansi: { term: 'tdv2230', erase: 'BS' }, vt52: decProfiles('BS').vt52 },
};
