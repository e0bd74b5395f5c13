import type { Meta } from '@storybook/web-components-vite';
import { ECHO, page } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { companion, keyboard, prefer, terminal } from '../kit/terminal-stories.js';

export default { title: 'Companions/Keyboard', component: 'vdt-keyboard' } satisfies Meta;

/** Shift and Ctrl stay down for one key. Each terminal has its own keyboard, which is shown among its stories. */
export const Playground = keyboard(prefer('dec-vt220'), ECHO);

/** The form for phones, which a keyboard takes by itself when it is under 560 pixels wide. */
export const Compact = story({
  markup: [
    terminal(prefer('dec-vt220'), ECHO, page([], 'Tap the keys.')),
    companion('keyboard', { compact: 'on' }),
  ],
  layout: 'under',
});
