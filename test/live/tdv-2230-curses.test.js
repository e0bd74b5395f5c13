import { compareWithTmux } from './curses.js';

const model = 'tdv-2230';

compareWithTmux({ model, term: 'tdv2230', own: true });
compareWithTmux({ model, term: 'vt100' });
for (const own of [true, false])
  compareWithTmux({ model, term: 'vt52', switches: { mode: 'vt52' }, own, marks: false, lines: own });
