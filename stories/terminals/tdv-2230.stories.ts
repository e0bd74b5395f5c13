import type { Meta } from '@storybook/web-components-vite';
import { programs } from '../../demo/hosts/index.js';
import { tdvSwitches } from '../../src/terminals/tdv-2230/switches.js';
import { TRAVEL_CARD } from '../../src/terminals/tdv-2230/demo/ticket-office.js';
import { styled } from '../../src/demos/screen.js';
import type { Attributes } from '../kit/markup.js';
import {
  abilitiesOf,
  banner,
  GRAPHICS,
  LETTERS,
  page,
  plainTour,
  possible,
  RENDITIONS,
  sampler,
} from '../kit/screens.js';
import { story } from '../kit/story.js';
import { demoScene, keyboard, playground, portrait, screen, setUp } from '../kit/terminal-stories.js';

export default { title: 'Terminals/Tandberg TDV 2230', component: 'tdv-2230' } satisfies Meta;

/** Under UTF-8 the letters of all the national versions can be shown at once. */
const ALL_VERSIONS = { encoding: 'utf-8' };

/** RM, and one SM for each step of the High Intensity Representation switch. */
const highIntensity = (value: unknown) =>
  `\x1b[56l${'\x1b[56h'.repeat(tdvSwitches.highIntensity.values?.findIndex((each) => each === value) ?? 0)}`;

const HIGH = {
  low: 'low',
  underline: 'underline',
  'underline-low': 'both',
  'inverse-low': ' inverse and low ',
};

function tourFor(args: Attributes): string[] {
  const { ansi, level2, unicode } = abilitiesOf(args);
  if (!ansi) return plainTour('Tandberg TDV 2230', args);
  const looks = Object.entries(HIGH).map(([value, text]) => highIntensity(value) + styled(1, text));
  // The switch is left where its control has it.
  const restore = highIntensity(args['high-intensity'] ?? tdvSwitches.highIntensity.factory);
  return [
    '',
    ...banner('TANDBERG TDV 2230'),
    '',
    ...sampler(
      possible({
        Letters: LETTERS,
        Renditions: `normal  ${RENDITIONS}${level2 ? `  ${styled(1, 'high intensity')}` : ''}`,
        'No bold, but': level2 && looks.join('  ') + restore,
        Versions: unicode && 'blåbærsyltetøy ÆØÅ  smörgås ÄÖÉ  Grüße Ü §',
        Graphics: GRAPHICS,
      }),
    ),
  ];
}

const tour = tourFor(ALL_VERSIONS);

/** The terminal has no local echo, so a host in the page echoes. */
export const Playground = playground(
  'tdv-2230',
  (args) =>
    page(
      tourFor(args),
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
