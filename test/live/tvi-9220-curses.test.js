import { compareWithTmux } from './curses.js';

const model = 'tvi-9220';

compareWithTmux({ model, term: 'tvi9220', switches: { mode: 'tvs9220' }, own: true });
for (const own of [true, false]) {
  compareWithTmux({ model, term: 'vt220', own });
  compareWithTmux({ model, term: 'vt100', switches: { mode: 'vt100' }, own });
  compareWithTmux({ model, term: 'vt52', switches: { mode: 'vt52' }, own, marks: false, lines: own });
}
