import type { Meta } from '@storybook/web-components-vite';
import { ECHO } from '../kit/screens.js';
import { keyboard, prefer } from '../kit/terminal-stories.js';

export default { title: 'Companions/Keyboard', component: 'vdt-keyboard' } satisfies Meta;

/** Shift and Ctrl stay down for one key. Each terminal has its own keyboard, which is shown among its stories. */
export const Playground = keyboard(prefer('dec-vt220'), ECHO);
