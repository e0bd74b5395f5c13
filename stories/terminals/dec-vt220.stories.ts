import type { Meta } from '@storybook/web-components-vite';
import { styled } from '../../src/demos/screen.js';
import type { Attributes } from '../kit/markup.js';
import {
  abilitiesOf,
  banner,
  ECHO,
  ECHO_NOTE,
  GRAPHICS,
  MULTINATIONAL,
  page,
  plainTour,
  possible,
  RENDITIONS,
  sampler,
} from '../kit/screens.js';
import { story } from '../kit/story.js';
import { demoScene, keyboard, playground, portrait, screen, setUp } from '../kit/terminal-stories.js';

export default { title: 'Terminals/DEC VT220', component: 'dec-vt220' } satisfies Meta;

/** A heart, a face and an arrow, as G1. */
const SOFT_FONT = '\x1bP1;1;1{ @K]{w{]K/??@B@??;{QeaeQ{/@ADDDA@;OOOSwO?/???@???\x1b\\\x1b) @';

function tourFor(args: Attributes): string[] {
  const { ansi, level2, unicode, upperHalf } = abilitiesOf(args);
  if (!ansi) return plainTour('DEC VT220', args);
  return [
    level2 ? SOFT_FONT : '',
    ...banner('VT220'),
    '\x1b#6     Digital Equipment Corporation',
    '',
    ...sampler(
      possible({
        Renditions: `normal  ${styled(1, 'bold')}  ${RENDITIONS}`,
        Multinational: (unicode || upperHalf) && MULTINATIONAL,
        Graphics: GRAPHICS,
        'Soft font': level2 && '\x0e! " #\x0f   loaded by the host, dot by dot',
      }),
    ),
  ];
}

const tour = tourFor({});

const cells = (cell: (at: number) => string | number) =>
  Array.from({ length: 16 }, (_, at) => String(cell(at + 1)).padStart(8)).join('');
const products = [
  styled(7, `   x${cells((column) => column)}`),
  ...Array.from(
    { length: 22 },
    (_, at) => styled(1, String(at + 1).padStart(4)) + cells((column) => column * (at + 1)),
  ),
].join('\r\n');

export const Playground = playground('dec-vt220', (args) => page(tourFor(args), ECHO_NOTE), ECHO);

/** The host redefines a character as you draw it, and every copy on the screen follows. */
export const SoftFont = story(demoScene('dec-vt220'));

/** The same tube, with narrower cells. */
export const Columns132 = { ...screen('dec-vt220', { columns: 132 }, products), name: '132 Columns' };

/** Alt+Backspace opens and closes set-up. The arrows move, and Enter takes a field or steps its value. */
export const SetUp = { ...setUp('dec-vt220', {}, tour.join('\r\n')), name: 'Set-Up' };

export const Keyboard = keyboard('dec-vt220', ECHO);

export const Portrait = { ...portrait('dec-vt220', page(tour)), tags: ['!dev', '!autodocs'] };
