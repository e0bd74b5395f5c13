import { LINE_DRAWING, multinational, type Demo } from '../../../demos/demo.js';
import { ripples } from './ripples.js';
import { till } from './till.js';

export const demo: Demo = {
  name: 'till',
  about: 'Ring up an order, and print its receipt.',
  program: till,
  switches: { mode: 'tvs9220' },
  prints: true,
  characterSets: [multinational('\x1b)<'), LINE_DRAWING],
  graphics: {
    name: 'ripples',
    about: 'Drop a stone in a pond, and watch the ripples being plotted.',
    program: ripples,
    switches: { graphicsBoard: 'on', graphicsTerminator: 'cr' },
  },
};
