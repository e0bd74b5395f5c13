import type { Meta } from '@storybook/web-components-vite';
import { ECHO_NOTE, televideoTour, translatedTour } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { demoScene, dipSwitches, keyboard, playground, portrait, terminal } from '../kit/terminal-stories.js';

export default { title: 'Terminals/TeleVideo 912', component: 'tvi-912' } satisfies Meta;

const tour = (...notes: string[]) => televideoTour('TeleVideo 912', ...notes);

export const Playground = playground(
  'tvi-912',
  ({ dialect }) => (dialect === 'xterm' ? translatedTour('TeleVideo 912', ECHO_NOTE) : tour(ECHO_NOTE)),
  { 'local-echo': 'on' },
);

/** A telegram blank. What you type stays in the terminal until you send it. */
export const BlockMode = story(demoScene('tvi-912'));

/** The pattern that two pins on the keyboard call up. */
export const SelfTest = story({
  markup: [terminal('tvi-912', { 'local-echo': 'on' })],
  calls: [['press', 'SelfTest']],
});

/** It has no set-up screens. The switches and jumpers are under the keyboard, each with a tooltip. */
export const DipSwitches = {
  ...dipSwitches('tvi-912', {}, tour),
  name: 'DIP Switches',
};

/** The 912B's. */
export const Keyboard = keyboard('tvi-912', { 'local-echo': 'on' });

export const Portrait = { ...portrait('tvi-912', tour()), tags: ['!dev', '!autodocs'] };
