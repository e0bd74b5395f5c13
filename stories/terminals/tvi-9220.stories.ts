import type { Meta } from '@storybook/web-components-vite';
import { styled } from '../../src/demos/screen.js';
import { banner, ECHO, GRAPHICS, LETTERS, MULTINATIONAL, page, RENDITIONS, sampler } from '../kit/screens.js';
import { story } from '../kit/story.js';
import {
  companion,
  demoScene,
  keyboard,
  playground,
  portrait,
  screen,
  setUp,
} from '../kit/terminal-stories.js';

export default { title: 'Terminals/TeleVideo 9220', component: 'tvi-9220' } satisfies Meta;

const NATIVE = { mode: 'tvs9220', 'status-line': 'on' };

const tour = [
  '\x1b[1;3q',
  ...banner('TeleVideo 9220'),
  '',
  ...sampler({
    Renditions: `half  ${styled(1, 'full')}  ${RENDITIONS}  ${styled(6, 'wide')}`,
    Letters: LETTERS,
    Multinational: MULTINATIONAL,
    Graphics: GRAPHICS,
  }),
];

export const Playground = playground(
  'tvi-9220',
  page(
    tour,
    'Block mode is on. Click the screen and type; Alt+S sends it.',
    'Alt+E is Loc Esc: try it with #9, or with [3;2z.',
  ),
  { ...NATIVE, line: 'block', 'new-line': 'on' },
);

/** A till. The host lights the status line's indicators, and prints each receipt through the terminal. */
export const StatusLineAndPrinter = story(demoScene('tvi-9220', companion('printer')));

/** `ESC # 9` shows every character that the terminal has. */
export const CharacterSets = screen('tvi-9220', NATIVE, '\x1b#9');

/** Alt+Backspace opens and closes set-up. The arrows move, Enter takes a field, and Ctrl+S saves. */
export const SetUp = { ...setUp('tvi-9220', NATIVE, tour.join('\r\n')), name: 'Set-Up' };

/** The legends follow `keyboard-language`. */
export const Keyboard = keyboard('tvi-9220', { ...ECHO, 'keyboard-language': 'german' });

export const Portrait = { ...portrait('tvi-9220', page(tour), NATIVE), tags: ['!dev', '!autodocs'] };
