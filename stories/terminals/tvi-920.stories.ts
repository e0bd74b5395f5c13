import type { Meta } from '@storybook/web-components-vite';
import { ECHO_NOTE, televideoTour, translatedTour } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { demoScene, dipSwitches, keyboard, playground, portrait, screen } from '../kit/terminal-stories.js';

export default { title: 'Terminals/TeleVideo 920', component: 'tvi-920' } satisfies Meta;

const at = (row: number, column: number) => `\x1b=${String.fromCharCode(31 + row, 31 + column)}`;

/** A label, then an underlined field. The attribute cells are protected with the label. */
const field = (row: number, column: number, label: string, width: number, text = '') =>
  `${at(row, column)}${label.padEnd(10)}\x1bl\x1b(${text.padEnd(width)}\x1b)\x1bm`;

const form = [
  // Protect the whole page, then open the fields.
  '\x1b+\x1b)\x1bY',
  `${at(2, 3)}\x1bj${'  TeleVideo 920'.padEnd(61)}PARTS ORDER  \x1bk`,
  field(5, 6, 'Customer', 34, 'Coronado Machine Works'),
  field(5, 55, 'Account', 9, '40-3190'),
  field(7, 6, 'Street', 34, '12 Foundry Lane'),
  field(9, 6, 'City', 34, 'Santa Clara'),
  field(9, 55, 'ZIP', 9, '95051'),
  field(13, 6, 'Part', 34, 'Hex bolt, 3/8" x 2", zinc'),
  field(13, 55, 'Quantity', 9, '144'),
  field(15, 6, 'Part', 34),
  field(15, 55, 'Quantity', 9),
  `${at(20, 6)}Tab and Shift+Tab move between the fields. Alt+C clears them.`,
  `${at(22, 6)}Page Down is SEND PAGE: it sends the fields up to the cursor.`,
  `\x1b(\x1b&${at(15, 1)}`,
].join('');

const tour = (...notes: string[]) => televideoTour('TeleVideo 920', ...notes);

export const Playground = playground(
  'tvi-920',
  ({ dialect }) =>
    dialect === 'xterm'
      ? translatedTour('TeleVideo 920', ECHO_NOTE)
      : tour(ECHO_NOTE, 'F1 to F11 send their codes, which the Actions panel shows.'),
  { 'local-echo': 'on' },
);

/** The cursor skips the labels, and the terminal edits the fields with no host at all. */
export const ProtectedForm = screen('tvi-920', { line: 'block' }, form);

/** An order form. One key sends it, and the host answers. */
export const BlockMode = story(demoScene('tvi-920'));

/** It has no set-up screens. The switches and jumpers are under the keyboard, each with a tooltip. */
export const DipSwitches = {
  ...dipSwitches('tvi-920', { keyboard: 'c' }, tour),
  name: 'DIP Switches',
};

/** The 920C's. */
export const Keyboard = keyboard('tvi-920', { 'local-echo': 'on', keyboard: 'c' });

export const Portrait = { ...portrait('tvi-920', form), tags: ['!dev', '!autodocs'] };
