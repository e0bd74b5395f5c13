import { compareWithTmux } from './curses.js';

const model = 'ti-924';

for (const own of [true, false]) {
  compareWithTmux({ model, term: 'ti924', own, lines: own });
  compareWithTmux({ model, term: 'ti924-8', switches: { controlBits: 8 }, own, lines: own });
  // ncurses' entry has no bold, which dialog uses.
  compareWithTmux({ model, term: 'ti931', switches: { mode: 'ti931' }, own, lines: false, marks: own });
  compareWithTmux({ model, term: 'vt100', switches: { mode: 'vt100' }, own });
}
