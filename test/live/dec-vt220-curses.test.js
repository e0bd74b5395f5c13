import { compareWithTmux } from './curses.js';

const model = 'dec-vt220';

for (const own of [true, false]) {
  compareWithTmux({ model, term: 'vt220', own });
  compareWithTmux({ model, term: 'vt100', switches: { mode: 'vt100' }, own });
  compareWithTmux({ model, term: 'vt52', switches: { mode: 'vt52' }, own, marks: false, lines: own });
}
