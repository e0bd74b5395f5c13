import { LINE_DRAWING, multinational, type Demo } from '../../../demos/demo.js';
import { glyphStudio } from './glyph-studio.js';

export const demo: Demo = {
  name: 'glyphStudio',
  about: 'Draw a character of the soft font.',
  program: glyphStudio,
  switches: { mode: 'vt220' },
  characterSets: [multinational('\x1b)<'), LINE_DRAWING],
};
