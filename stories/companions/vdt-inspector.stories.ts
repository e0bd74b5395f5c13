import type { Meta } from '@storybook/web-components-vite';
import { story } from '../kit/story.js';
import {
  companion,
  companionPlayground,
  demoScene,
  prefer,
  terminal,
  typable,
} from '../kit/terminal-stories.js';

export default { title: 'Companions/Inspector', component: 'vdt-inspector' } satisfies Meta;

const sequence = String.raw`\e[2J\e[5;20H\e[1;4;31mANSI\e[m\e[6n\e[?2l\eY(3VT52\eZ\e<`;
const opening =
  '\x1b#6\x1b[7m Inspector \x1b[m\r\n\nPress \x1b[1mStep\x1b[m to send the sequence, a function at a time.\x1b[c';

/** Press Step. The terminal ignores the colour, and changes its syntax half-way. */
export const Playground = companionPlayground('inspector', { sequence }, (attributes) => ({
  markup: [terminal(prefer('dec-vt220'), typable(prefer('dec-vt220'))), companion('inspector', attributes)],
  layout: 'beside',
  calls: [['write', opening]],
}));

/** Nothing crosses the line until the page is sent. */
export const BlockMode = story(demoScene(prefer('tvi-920'), companion('inspector')));
