import type { Meta } from '@storybook/web-components-vite';
import { companion, companionPlayground, demoScene, prefer } from '../kit/terminal-stories.js';

export default { title: 'Companions/Printer', component: 'vdt-printer' } satisfies Meta;

/** One order has been rung up. Put the printer off line, and the till says so and keeps the next order. */
export const Playground = companionPlayground('printer', {}, (attributes) => ({
  ...demoScene(prefer('tvi-9220'), companion('printer', attributes)),
  note: 'To print the screen, click it and press Alt+P (Control+Option+P on a Mac).',
  calls: [['type', '1134\r']],
}));
