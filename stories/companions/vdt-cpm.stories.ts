import type { Meta } from '@storybook/web-components-vite';
import '../../src/components/vdt-cpm/index.js';
import { story } from '../kit/story.js';
import { companion, companionPlayground, prefer, terminal } from '../kit/terminal-stories.js';

export default { title: 'Companions/CPM computer', component: 'vdt-cpm' } satisfies Meta;

/** Try `MANDEL`, or drop a zip of your own CP/M programs on the panel and type `DIR`. */
export const Playground = companionPlayground('cpm', { command: 'TYPE README.TXT' }, (attributes) => ({
  markup: [terminal(prefer('tvi-912')), companion('cpm', attributes)],
  layout: 'under',
}));

/** A Z80 at 4 MHz, behind a line of 1200 baud. A key stops the program. */
export const AtItsOwnPace = story({
  markup: [
    terminal(prefer('tvi-920'), { timing: 'authentic', baud: 1200, cabinet: true }),
    companion('cpm', { command: 'MANDEL', hidden: true }),
  ],
});

/** Ctrl-P has been typed, so the screen's text goes to the list device too. */
export const Printing = story({
  markup: [terminal(prefer('dec-vt220')), companion('printer'), companion('cpm', { hidden: true })],
  layout: 'beside',
  calls: [['type', '\x10TYPE README.TXT\r']],
});
