import type { Meta } from '@storybook/web-components-vite';
import { at, CSI, styled } from '../../src/demos/screen.js';
import { controlsOf } from '../kit/manifest.js';
import { asciicast, tag, type Frame } from '../kit/markup.js';
import { banner, ECHO } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { prefer } from '../kit/terminal-stories.js';

const SETTINGS = { locked: true, 'idle-reset': 15, cabinet: true, crt: 'on', phosphor: 'green' };

/**
 * A terminal that looks after itself. It plays its attract recording until a visitor presses a key, and starts
 * afresh once `idle-reset` seconds pass without another. `locked` keeps set-up shut.
 */
export default {
  title: 'Showroom/Exhibit',
  argTypes: Object.fromEntries(
    Object.entries(controlsOf(prefer('dec-vt220'))).filter(([name]) => name in SETTINGS),
  ),
} satisfies Meta;

const FACTS = [
  'This is a terminal of 1983.',
  'It runs no programs of its own.',
  'Each key goes down a wire,',
  'and a computer answers.',
];

const attract = asciicast([
  [0, 'o', `${CSI}2J${at(2, 1)}${banner('DIGITAL VT220').join('\r\n')}`],
  [0, 'o', `${at(19, 1)}\x1b#6${at(19, 10)}${styled(7, ' Please touch the keys ')}${at(22, 5)}`],
  ...FACTS.map((fact, row): Frame => [row ? 1.5 : 0, 'o', `\x1b7${at(8 + 2 * row, 5)}\x1b#6${fact}\x1b8`]),
  [6, 'o', ''],
]);

export const Exhibit = story(
  (args) => ({
    markup: [tag(prefer('dec-vt220'), { ...args, loop: true, ...ECHO }, attract)],
    layout: 'portrait',
  }),
  SETTINGS,
);
