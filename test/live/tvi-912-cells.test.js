// Under tvi920b-mc each change of rendition takes a cell. vim, less and dialog leave no room for it, so
// their text shifts, as on the real terminal. With those, all but the spaces is compared.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { screenWhen, textOf, times } from './screen.js';
import { needing } from '../support/needing.js';
import { start, TOGETHER } from './start.js';
import { startInTmux } from './tmux.js';

const files = { text: textOf(times(90, (at) => `line ${at + 1}\t${'word '.repeat(at % 9)}end`)) };

/** A program that does leave room, by asking terminfo how much is needed. */
const FORM = `
  cells=$(tput xmc); [ "$cells" -gt 0 ] || cells=0
  field() { tput cup $1 $((10 - cells)); tput $2; printf %s "$3"; tput sgr0; tput cup $1 30; printf plain; }
  tput clear; field 2 rev reversed; field 4 smul underlined; field 6 blink blinking; field 8 smso standout
  tput cup 12 0; printf done; read line`;

const SCENES = {
  'a tput form has every character and rendition in its place': {
    command: ['sh', '-c', FORM],
    steps: [['', 'done']],
    exact: true,
  },
  'vim without highlighting has every character in its place': {
    command: [
      'vim',
      '-u',
      'NONE',
      '-i',
      'NONE',
      '-n',
      '-N',
      '--cmd',
      'set noesckeys shm+=F t_mr= t_so= t_us= t_md= t_me= t_se= t_ue=',
      'text',
    ],
    steps: [
      ['', 'line 20'],
      ['3G2ddOopened above\x1b', 'opened above'],
      ['\x06', 'line 42'],
      [':set nu|split|80\r', 'line 82'],
    ],
    exact: true,
    marks: [],
  },
  'less marks its prompt and what it finds': {
    command: ['less', '-d', 'text'],
    steps: [
      ['', 'line 20'],
      ['/ne 4\r', 'line 25'],
      ['G', '(END)'],
    ],
  },
  'dialog draws a form and takes text': {
    command: ['dialog', '--no-shadow', '--ascii-lines', '--inputbox', 'Which part?', '9', '44'],
    steps: [
      ['', 'ancel'],
      ['bolt', /b ?o ?l ?t/],
    ],
    marks: [],
  },
};

const cellsOf = ({ text, spans }) =>
  Array.from(text, (character, at) => ({
    character,
    ...spans.find(({ start, end }) => at >= start && at < end),
  }));

describe('tvi-920 under tvi920b-mc shows what tmux shows', TOGETHER, () => {
  for (const [name, scene] of Object.entries(SCENES)) {
    const { command, steps, exact, marks = ['reverse', 'underline', 'blink'] } = scene;

    /** A row's text, then the letters that have each rendition. */
    const describeRow = (cells) =>
      [() => true, ...marks.map((mark) => (cell) => cell[mark])].map((chosen) => {
        const text = cells.map((cell) => (chosen(cell) ? cell.character : ' ')).join('');
        return exact ? text.trimEnd() : text.replaceAll(' ', '');
      });

    needing([command[0], 'tput', 'tmux'], 'tvi920b-mc')(name, async (t) => {
      const ours = await start(t, command, { model: 'tvi-920', term: 'tvi920b-mc', files });
      const theirs = await startInTmux(t, command, files);
      for (const [keys, sign] of steps) {
        ours.type(keys);
        if (keys) await theirs.type(keys);
        await ours.waitFor(sign);
        await screenWhen(ours, async ({ lines }) => {
          const { cells } = await theirs.screen();
          assert.deepEqual(lines.map(cellsOf).map(describeRow), cells.map(describeRow));
        });
      }
    });
  }
});
