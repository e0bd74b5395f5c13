import type { Spec } from '../../core/spec.js';
import { familySpec } from '../televideo-900/spec.js';

export type { Tvi912Switches as Switches } from '../televideo-900/switches.js';

export const spec: Spec = {
  ...familySpec,
  name: 'tvi-920',
  title: 'TeleVideo 920',
  order: 6,
  phosphor: 'white',
  profiles: { tvi912: { term: 'tvi920b', erase: 'DEL' } },
};
