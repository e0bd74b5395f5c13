import type { Meta } from '@storybook/web-components-vite';
import { programs } from '../../demo/hosts/index.js';
import { TRAVEL_CARD } from '../../src/terminals/tdv-2230/demo/ticket-office.js';
import { styled } from '../../src/demos/screen.js';
import { banner, GRAPHICS, LETTERS, page, RENDITIONS, sampler } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { demoScene, keyboard, playground, portrait, screen, setUp } from '../kit/terminal-stories.js';

export default { title: 'Terminals/Tandberg TDV 2230', component: 'tdv-2230' } satisfies Meta;

/** Under UTF-8 the letters of all the national versions can be shown at once. */
const ALL_VERSIONS = { encoding: 'utf-8' };

/** SGR 1, after RM and one SM for each step of the High Intensity Representation switch. */
const high = (steps: number, text: string) => `\x1b[56l${'\x1b[56h'.repeat(steps)}${styled(1, text)}`;

const tour = [
  '',
  ...banner('TANDBERG TDV 2230'),
  '',
  ...sampler({
    Letters: LETTERS,
    Renditions: `normal  ${RENDITIONS}`,
    'No bold, but': [
      high(2, 'low'),
      high(4, 'underline'),
      high(6, 'both'),
      high(3, ' inverse and low '),
    ].join('  '),
    Versions: 'blåbærsyltetøy ÆØÅ  smörgås ÄÖÉ  Grüße Ü §',
    Graphics: GRAPHICS,
  }),
];

/** The terminal has no local echo, so a host in the page echoes. */
export const Playground = playground(
  'tdv-2230',
  page(
    tour,
    'Type a line and press Enter. Page Up brings it back to be edited.',
    'Alt+1 is the PUSH key P1.',
  ),
  { ...ALL_VERSIONS, 'new-line': 'on', push1: 'Hei, verden!' },
  programs.echo,
);

/** A ticket window. The host loads the PUSH keys, and is paid through the magnetic card reader. */
export const PushKeysAndCardReader = story({
  ...demoScene('tdv-2230'),
  button: { label: 'Swipe a card', call: ['swipeCard', TRAVEL_CARD] },
});

/** The playground's bytes, shown and not obeyed. */
export const TransparentMode = screen('tdv-2230', { ...ALL_VERSIONS, 'display-controls': 'on' }, page(tour));

/** Alt+Backspace opens the configuration menu. Up and Down move, Enter opens a line, and Escape goes back. */
export const SetUp = { ...setUp('tdv-2230', {}, ''), name: 'Set-Up' };

/** The legends follow `keyboard-language`. */
export const Keyboard = keyboard(
  'tdv-2230',
  { 'new-line': 'on', 'keyboard-language': 'norwegian' },
  { host: programs.echo },
);

export const Portrait = { ...portrait('tdv-2230', page(tour), ALL_VERSIONS), tags: ['!dev', '!autodocs'] };
