import type { Meta } from '@storybook/web-components-vite';
import { styled } from '../../src/demos/screen.js';
import type { Attributes } from '../kit/markup.js';
import {
  abilitiesOf,
  banner,
  codes,
  ECHO,
  ECHO_NOTE,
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

export default { title: 'Terminals/TI 924', component: 'ti-924' } satisfies Meta;

function tourFor(args: Attributes): string[] {
  const { ansi, level2, unicode, upperHalf } = abilitiesOf(args);
  if (!ansi) return plainTour('TI 924', args);
  return [
    ...banner('Model 924'),
    '\x1b#6           Texas Instruments',
    ...sampler(
      possible({
        Renditions: `normal  ${styled(1, 'bold')}  ${RENDITIONS}`,
        Letters: LETTERS,
        'Latin-1': (unicode || upperHalf) && [codes(0xa0, 48), codes(0xd0, 48)],
        'VT100 graphics': GRAPHICS,
        '931 graphics': level2 && `\x1bo${codes(0x21, 32)}\x0f`,
      }),
    ),
  ];
}

const tour = tourFor({});

const form = [
  '\x1bY"$\x1b4B 931 mode \x1b4@',
  '\x1bY$$Part  \x1b4D\x1bk >\x1b4@',
  '\x1bY&$Count \x1b4D\x1bk.*\x1b4@',
  '\x1bY($Click the screen and type. The Actions panel shows what is sent.',
  '\x1bY$*',
].join('');

export const Playground = playground('ti-924', (args) => page(tourFor(args), ECHO_NOTE), ECHO);

/** The host keeps no copy of what you draw. It asks the terminal to send its screen. */
export const ScreenReadBack = story({ ...demoScene('ti-924'), calls: [['press', 'Return']] });

/** The language of the earlier Model 931, in which a command is ESC and a letter. */
export const Mode931 = { ...screen('ti-924', { mode: 'ti931' }, form), name: '931 Mode' };

/** Alt+Backspace opens and closes set-up. The arrows move, and Enter takes a field or steps its value. */
export const SetUp = { ...setUp('ti-924', {}, tour.join('\r\n')), name: 'Set-Up' };

export const Keyboard = keyboard('ti-924', ECHO);

export const Portrait = { ...portrait('ti-924', page(tour)), tags: ['!dev', '!autodocs'] };
