import type { Meta } from '@storybook/web-components-vite';
import { asciicast, tag, type Frame } from '../kit/markup.js';
import { story } from '../kit/story.js';
import { companion, companionPlayground, prefer, terminal } from '../kit/terminal-stories.js';

export default { title: 'Companions/Player', component: 'vdt-player' } satisfies Meta;

const command = (marker: string, words: string[], output: string): Frame[] => [
  [1.5, 'm', marker],
  ...words.map((word): Frame => [0.3, 'o', word]),
  [0.4, 'o', `\r\n${output}\r\n\r\n$ `],
];

const session = asciicast([
  [0, 'o', '\x1b#6\x1b[7m Night shift \x1b[m\r\n\r\n$ '],
  ...command(
    'Notice',
    ['cat ', 'motd'],
    'Backups begin at \x1b[1m02:00\x1b[m. Leave the tape room unlocked.',
  ),
  ...command(
    'Tapes',
    ['tapes ', '-a'],
    '\x1b[7m Drive  Reel   State   \x1b[m\r\n mt0    A-114  writing\r\n mt1    A-115  ready\r\n mt2    -      empty',
  ),
  ...command('Queue', ['lpq'], 'no entries'),
]);

/** The recording is inline here. `src` takes the URL of an asciicast, a ttyrec, a typescript or raw bytes. */
export const Playground = companionPlayground('player', { poster: 'end' }, (attributes) => ({
  markup: [terminal(prefer('dec-vt220'), { phosphor: 'amber' }), companion('player', attributes, session)],
  layout: 'portrait',
}));

/** A terminal plays a recording by itself, too. */
export const WithoutControls = story({ markup: [tag(prefer('ti-924'), { loop: true }, session)] });

const check = (name: string, result: string): Frame[] => [
  ...Array.from('⠋⠙⠹⠸⠼⠴').map((spinner): Frame => [
    0.12,
    'o',
    `\x1b[1G\x1b[38;5;39m${spinner}\x1b[m ${name}`,
  ]),
  [0.2, 'o', `\x1b[1G${result}\x1b[m\r\n`],
];

const modern = asciicast([
  [0, 'o', '\x1b]0;checks\x07\x1b[?2004h\x1b[30;46m Nightly checks \x1b[m\r\n\r\n'],
  ...check('disks are mounted', '\x1b[32m✓'),
  ...check('tapes are labelled', '\x1b[32m✓'),
  ...check('printer has paper', '\x1b[31m✗'),
  [0.5, 'o', '\r\n2 passed, 1 failed\r\n'],
]);

/** A recording of today's programs is translated, here for a terminal that knows no ANSI. */
export const TodaysRecording = story({ markup: [tag(prefer('tvi-920'), { loop: true }, modern)] });
