import type { Meta } from '@storybook/web-components-vite';
import '../../src/components/vdt-example/index.js';
import { tag, type Attributes } from '../kit/markup.js';
import { changed, story } from '../kit/story.js';
import { prefer } from '../kit/terminal-stories.js';

export default { title: 'Companions/Example', component: 'vdt-example' } satisfies Meta;

const example = (attributes: Attributes, source = '') => ({
  markup: [tag('vdt-example', attributes, source && tag('pre', {}, source))],
});

/** Edit the source, or press Step. The terminal's answer to the last sequence is shown under it. */
export const Playground = story(
  (args) =>
    example(
      changed(args, { src: '' }),
      String.raw`\e#6Edit me
\e[1mbold\e[m \e[4munderlined\e[m
\e(0lqqqqqqk\e(B
Where am I?\e[6n`,
    ),
  { terminal: prefer('tvi-9220'), crop: '40x5', phosphor: 'amber', src: '' },
);

/** The same bytes on three terminals. The 920 knows no ANSI, and prints most of each sequence. */
export const SeveralTerminals = story(
  example(
    { terminal: (['dec-vt220', 'tdv-2230', 'tvi-920'] as const).map(prefer).join(' '), crop: '40x2' },
    String.raw`\e[7m Who are you? \e[m\e[c`,
  ),
);

const cast = [
  { version: 3, term: { cols: 80, rows: 24, type: 'vt220' } },
  ...['\x1b#6Countdown\r\n', '3 ', '2 ', '1 ', '\x1b[7m Lift-off \x1b[m'].map((text) => [0.7, 'o', text]),
];

/** With `src`, a player takes the place of the source. */
export const Recording = story(
  example({
    terminal: prefer('dec-vt220'),
    crop: '40x3',
    src: `data:,${encodeURIComponent(cast.map((line) => JSON.stringify(line)).join('\n'))}`,
  }),
);
