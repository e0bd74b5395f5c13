import type { Meta } from '@storybook/web-components-vite';
import { script, tag } from '../kit/markup.js';
import { LETTERS } from '../kit/screens.js';
import { story } from '../kit/story.js';
import { allTerminals } from '../kit/wall.js';

/** The same bytes go to all six terminals. Change them, and each starts again. */
export default {
  title: 'Showroom/Side by Side',
  argTypes: {
    bytes: { control: 'text', description: 'What the host sends. `\\e` is ESC, and a line ends with CR LF.' },
  },
} satisfies Meta;

const sameBytes = (...lines: string[]) =>
  story(({ bytes }) => allTerminals((model) => tag(model, {}, script(String(bytes)))), {
    bytes: lines.join('\n'),
  });

/** The TDV 2230 has neither bold nor true double height, and the 912 and 920 know no ANSI at all. */
export const Ansi = {
  ...sameBytes(
    String.raw`\e#3The same bytes`,
    String.raw`\e#4The same bytes`,
    '',
    ...LETTERS,
    '',
    String.raw`\e[1mbold\e[m  \e[4munderline\e[m  \e[5mblink\e[m  \e[7m reverse \e[m`,
    '',
    String.raw`\e(0lqqqqqqqqwqqqqqqqqk`,
    'x  LINE  x DRAWN  x',
    String.raw`mqqqqqqqqvqqqqqqqqj\e(B`,
  ),
  name: 'ANSI',
};

/** Now the 912 and 920 are at home, and the other four are not. */
export const TeleVideo = {
  ...sameBytes(
    ...LETTERS,
    '',
    String.raw`\ej reverse \ek  \elunderline\em  \e)half intensity\e(`,
    String.raw`\e=+>Row 12, column 31`,
  ),
  name: 'TeleVideo',
};
