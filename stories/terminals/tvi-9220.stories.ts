import type { Meta } from '@storybook/web-components-vite';
import { programs } from '../../demo/hosts/index.js';
import { styled } from '../../src/demos/screen.js';
import type { Attributes } from '../kit/markup.js';
import {
  abilitiesOf,
  banner,
  ECHO,
  ECHO_NOTE,
  GRAPHICS,
  LETTERS,
  MULTINATIONAL,
  page,
  plainTour,
  possible,
  RENDITIONS,
  sampler,
} from '../kit/screens.js';
import { story } from '../kit/story.js';
import {
  companion,
  demoScene,
  keyboard,
  playground,
  portrait,
  screen,
  setUp,
  terminal,
} from '../kit/terminal-stories.js';

export default { title: 'Terminals/TeleVideo 9220', component: 'tvi-9220' } satisfies Meta;

const NATIVE = { mode: 'tvs9220', 'status-line': 'on' };

function tourFor(args: Attributes): string[] {
  const { ansi, level2, unicode, upperHalf } = abilitiesOf(args);
  if (!ansi) return plainTour('TeleVideo 9220', args);
  const intensities =
    args['normal-intensity'] === 'full' ? `${styled(2, 'half')}  full` : `half  ${styled(1, 'full')}`;
  const wide = level2 && args.mode === 'tvs9220' ? `  ${styled(6, 'wide')}` : '';
  return [
    '\x1b[1;3q',
    ...banner('TeleVideo 9220'),
    '',
    ...sampler(
      possible({
        Renditions: `${intensities}  ${RENDITIONS}${wide}`,
        Letters: LETTERS,
        Multinational: (unicode || upperHalf) && MULTINATIONAL,
        Graphics: GRAPHICS,
      }),
    ),
  ];
}

const tour = tourFor(NATIVE);

const BLOCK_NOTES = [
  'Block mode is on. Click the screen and type; Alt+S sends it.',
  'Alt+E is Loc Esc: try it with #9, or with [3;2z.',
];

export const Playground = playground(
  'tvi-9220',
  (args) =>
    page(tourFor(args), ...(args.mode === 'tvs9220' && args.line === 'block' ? BLOCK_NOTES : [ECHO_NOTE])),
  { ...NATIVE, ...ECHO, line: 'block' },
);

/** A till. The host lights the status line's indicators, and prints each receipt through the terminal. Alt+P prints the screen. */
export const StatusLineAndPrinter = story(demoScene('tvi-9220', companion('printer')));

/** The graphics board draws Tektronix plots. Click to drop a stone, or move the crosshair with the arrows and press Space. */
export const GraphicsBoard = story({
  markup: [terminal('tvi-9220', { 'graphics-board': true, 'graphics-terminator': 'cr' })],
  host: programs.ripples,
});

/** `ESC # 9` shows every character that the terminal has. */
export const CharacterSets = screen('tvi-9220', NATIVE, '\x1b#9');

/** Alt+Backspace opens and closes set-up. The arrows move, Enter takes a field, and Ctrl+S saves. */
export const SetUp = { ...setUp('tvi-9220', NATIVE, tour.join('\r\n')), name: 'Set-Up' };

/** The legends follow `keyboard-language`. */
export const Keyboard = keyboard('tvi-9220', { ...ECHO, 'keyboard-language': 'german' });

export const Portrait = { ...portrait('tvi-9220', page(tour), NATIVE), tags: ['!dev', '!autodocs'] };
