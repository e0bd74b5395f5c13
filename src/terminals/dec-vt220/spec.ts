import type { Spec } from '../../core/spec.js';
import { decProfiles } from '../dec/profiles.js';
import { vt220Switches } from './switches.js';

export type { Vt220Switches as Switches } from './switches.js';

export const spec: Spec = {
  name: 'dec-vt220',
  title: 'DEC VT220',
  order: 1,
  phosphor: 'white',
  geometry: { rows: 24, columns: 80 },
  switches: vt220Switches,
  profiles: decProfiles('DEL'),
};
