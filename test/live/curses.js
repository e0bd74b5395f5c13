// Runs the same programs with the same keys on one of our terminals and in tmux, and compares the screens.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { screenWhen, textOf, times } from './screen.js';
import { needing } from '../support/needing.js';
import { start } from './start.js';
import { startInTmux } from './tmux.js';

const TEXT = textOf(
  times(
    90,
    (at) => `line ${at + 1}\t${'abcdefghij'.slice(at % 10)} ${'word '.repeat(at === 6 ? 30 : at % 9)}end`,
  ),
);

// vim's own idea of a VT52 can insert and delete lines, which DEC's could not.
const VIM_SETTINGS = 'set noesckeys shortmess+=F | if &term == "vt52" | set t_al= t_dl= | endif';

/** Each step is what to type, and something that is on the screen only once the program has dealt with it. */
const SCENES = {
  'vim edits, scrolls and splits its window': {
    command: ['vim', '-u', 'NONE', '-i', 'NONE', '-n', '-N', '--cmd', VIM_SETTINGS, 'text'],
    steps: [
      ['', 'line 20'],
      ['3G2ddOopened above\x1b', 'opened above'],
      ['jwi++ \x1b', '++ word'],
      ['j05xAtail\x1b', 'endtail'],
      ['\x06', 'line 42'],
      ['\x05\x05\x05', 'line 45'],
      ['\x19\x19\x19\x19\x19\x19', 'line 18'],
      [':set nu|split|80\r', 'line 82'],
    ],
  },
  'less pages both ways and marks what it finds': {
    command: ['less', '-d', 'text'],
    steps: [
      ['', 'line 20'],
      [' ', 'line 43'],
      ['kkk', 'line 19'],
      ['/hij w\r', 'line 43'],
      ['G', '(END)'],
    ],
  },
  'dialog draws a form and takes text': {
    command: ['dialog', '--no-shadow', '--title', 'Order', '--inputbox', 'Which part?', '9', '44'],
    steps: [
      ['', 'Cancel'],
      ['left-handed bolt', 'left-handed bolt'],
    ],
  },
  'dialog moves through a list': {
    command: [
      'dialog',
      '--no-shadow',
      '--checklist',
      'Sizes',
      '14',
      '40',
      '6',
      ...['a', 'b', 'c'].flatMap((tag) => [tag, `size ${tag}`, 'off']),
    ],
    steps: [
      ['', 'size c'],
      ['c ', '[*] c'],
    ],
  },
};

/** Where a terminal has no line drawing, curses uses these. A VT52 has a scan line for its rules. */
const inAscii = (text) =>
  text
    .replace(/[┌┐└┘├┤┬┴┼]/g, '+')
    .replace(/[─⎻]/g, '-')
    .replaceAll('│', '|');

const MARKS = ['bold', 'dim', 'underline', 'reverse'];

/** A row with `#` under each letter or digit that is shown in some special way. */
const marksOf = (cells) =>
  cells
    .map((cell) => (/\w/.test(cell.character) && MARKS.some((mark) => cell[mark]) ? '#' : ' '))
    .join('')
    .trimEnd();

const cellsOf = ({ text, spans }) =>
  Array.from(text, (character, at) => ({
    character,
    ...spans.find(({ start, end }) => at >= start && at < end),
  }));

/**
 * Declares the tests for one terminal under one `TERM`.
 *
 * - `own` leaves the entry to `run()`, which takes it from our `terminfo/` folder, and not from the system.
 * - `lines: false` is for an entry without full line drawing.
 * - `marks: false` is for one without renditions, or whose renditions take up cells.
 * - `only` limits the scenes to those whose names match.
 */
export function compareWithTmux({ own = false, lines = true, marks = true, only = /./, ...terminal }) {
  const { model, term, switches = {} } = terminal;
  describe(
    `${model} ${Object.values(switches).join(' ')} under ${own ? 'our' : "the system's"} ${term} shows what tmux shows`,
    { concurrency: 4 },
    () => {
      for (const [name, { command, steps }] of Object.entries(SCENES).filter(([name]) => only.test(name))) {
        needing([command[0], 'tmux', 'tic'], own ? undefined : term)(name, async (t) => {
          const files = { text: TEXT };
          const ours = await start(t, command, { ...terminal, term: own ? undefined : term, files });
          const theirs = await startInTmux(t, command, files);
          for (const [keys, sign] of steps) {
            ours.type(keys);
            if (keys) await theirs.type(keys);
            await ours.waitFor(sign);
            await screenWhen(ours, async (screen) => {
              const { cells, cursor } = await theirs.screen();
              const rows = cells.map((row) =>
                row
                  .map(({ character }) => character)
                  .join('')
                  .trimEnd(),
              );
              const asCompared = lines ? (row) => row : inAscii;
              assert.deepEqual(screen.rows.map(asCompared), rows.map(asCompared));
              assert.deepEqual({ row: screen.cursor.row, column: screen.cursor.column }, cursor);
              if (marks) assert.deepEqual(screen.lines.map(cellsOf).map(marksOf), cells.map(marksOf));
            });
          }
        });
      }
    },
  );
}
