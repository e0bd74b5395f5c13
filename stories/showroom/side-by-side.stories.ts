import type { Meta } from '@storybook/web-components-vite';
import { script, tag, type Attributes } from '../kit/markup.js';
import { LETTERS } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { echoing, typable } from '../kit/terminal-stories.js';
import { allTerminals } from '../kit/wall.js';

/** The same bytes go to all six terminals. Change them, and each starts again. */
export default {
  title: 'Showroom/Side by Side',
  argTypes: {
    bytes: { control: 'text', description: 'What the host sends. `\\e` is ESC, and a line ends with CR LF.' },
  },
} satisfies Meta;

const sameBytes = (attributes: Attributes, ...lines: string[]) =>
  story(
    ({ bytes }) =>
      echoing(
        allTerminals((model) => tag(model, { ...attributes, ...typable(model) }, script(String(bytes)))),
      ),
    {
      bytes: lines.join('\n'),
    },
  );

/** The TDV 2230 has neither bold nor true double height, and the 912 and 920 know no ANSI at all. */
export const Ansi = {
  ...sameBytes(
    { dialect: 'native' },
    String.raw`\e#3The same bytes`,
    String.raw`\e#4The same bytes`,
    '',
    ...LETTERS,
    '',
    String.raw`\e[1mbold\e[m  \e[4munderline\e[m  \e[5mblink\e[m  \e[7m reverse \e[m`,
    '',
    String.raw`\e(0lqqqqqqqqwqqqqqqqqk`,
    'x  LINE  x DRAWN  x',
    String.raw`mqqqqqqqqvqqqqqqqqj\e(B\r\n`,
  ),
  name: 'ANSI',
};

/** Now the 912 and 920 are at home, and the other four are not. */
export const TeleVideo = {
  ...sameBytes(
    { dialect: 'native' },
    ...LETTERS,
    '',
    String.raw`\ej reverse \ek  \elunderline\em  \e)half intensity\e(`,
    String.raw`\e=+>Row 12, column 31`,
  ),
  name: 'TeleVideo',
};

/** Under `dialect="xterm"`, each shows what today's programs send, as well as its tube and font allow. */
export const Xterm = {
  ...sameBytes(
    { dialect: 'xterm' },
    String.raw`\e[30;42m  SUITE        RESULT\e[K\e[m`,
    '  parser       ✓ passed',
    String.raw`\e[97;41m  renderer     ✗ failed\e[K\e[m`,
    String.raw`  keyboard     ⚠ slow \e[90m(2.4 s)\e[m`,
    '',
    String.raw`  ╭─\e[21b╮`,
    '  │ ██████████████░░░░░░ │',
    String.raw`  ╰─\e[21b╯`,
    String.raw`  50% done\e[3G70%\r\n`,
  ),
  name: 'xterm',
};
