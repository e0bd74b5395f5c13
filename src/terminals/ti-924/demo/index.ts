import { LINE_DRAWING, multinational, type Demo } from '../../../demos/demo.js';
import { mirror } from './mirror.js';

export const demo: Demo = {
  name: 'mirror',
  about: 'Draw, and let the host read the screen.',
  program: mirror,
  switches: { mode: 'ti924' },
  characterSets: [multinational('\x1b-B'), LINE_DRAWING],
};
