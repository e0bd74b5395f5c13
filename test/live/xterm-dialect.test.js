/** Today's programs under the xterm dialect. At each step the terminal must show what xterm.js makes of the same bytes. */
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { assertSameScreen, EVERY_MODE, marksOf, open, reference, rowsOf } from '../support/xterm.js';
import { needing } from '../support/needing.js';
import { screenWhen } from './screen.js';
import { start, TOGETHER } from './start.js';

const TEXT = Array.from(
  { length: 90 },
  (_, at) => `line ${at + 1}: “café” 漢字 ✓ ${'word '.repeat(at % 11)}\n`,
);
const files = { 'a.txt': TEXT.join(''), 'b.txt': '' };

/** A step is a key to press, text to type in quotes, or what the screen must come to show. `bar` must be in reverse. */
const PROGRAMS = {
  nano: {
    command: 'nano a.txt',
    steps: [/line 1:/, 'PageDown', /line 30:/, 'End', '"é!"', /[ée]!/, 'Home', 'ForwardDelete', /^ine \d+:/m],
    bar: 'GNU nano',
  },
  vim: {
    command: 'vim -N -n -u NONE -i NONE -c set_laststatus=2_ruler a.txt',
    steps: [/line 1:/, 'PageDown', /line 40:/, '"ddO"', /INSERT/, '"new"', 'Home', '"é"', /^[ée]new/m],
    bar: 'a.txt',
  },
  less: {
    command: 'less a.txt',
    steps: [/line 1:/, 'Down', /line 24:/, 'End', /line 90:/, 'Up', /line 67:/, '"/line 70\r"', /^line 70:/],
  },
  htop: {
    command: 'htop',
    steps: [/F10Quit/, 'F2', /Categories/, 'F10', /F10Quit/, 'Down', /PID USER/],
    bar: 'PID USER',
  },
  mc: {
    command: 'mc -u',
    steps: [/10Quit/, 'F9', 'Return', /File listing/, 'F10', 'End', /b\.txt[^]*b\.txt[^]*b\.txt/],
    bar: 'b.txt',
  },
  tmux: {
    command: 'tmux -S socket -f /dev/null set -s exit-unattached on ; new less a.txt',
    steps: [/line 1:/, '"\x02%"', /│|\|/, '"seq 100\r"', /100$/m, '"\x02\x22"', /[─-]{20}/],
    bar: '[0]',
  },
  dialog: {
    command: 'dialog --menu Choose 15 50 5 a Apple b Banana c Cherry',
    steps: [/Cherry/, 'Down', /Banana/, 'Tab', /Cancel/],
    bar: 'Choose',
  },
};

/** Runs a program's steps. Gives the pieces of its output. */
async function run(t, { command, steps, bar }, setting, term) {
  const words = command.split(' ').map((word) => word.replaceAll('_', ' '));
  const switches = { ...setting.switches, encoding: 'utf-8' };
  const session = await start(t, words, {
    model: setting.tag,
    term,
    switches,
    files,
    env: { SHELL: '/bin/sh' },
  });
  const { terminal } = session;
  const [xterm, output] = [reference(), []];
  terminal.tag = setting.tag;
  terminal.taps.add(({ type, data }) => {
    if (type !== 'write') return;
    output.push(Buffer.from(data));
    xterm.take(data);
  });
  for (const step of steps) {
    if (step instanceof RegExp) {
      await session.waitFor(step);
      assertSameScreen(terminal, xterm);
    } else if (step.startsWith('"')) session.type(step.slice(1, -1));
    else session.press(step);
  }
  if (bar && setting.mode !== 'vt52') {
    await screenWhen(session, ({ rows }) => {
      const lit = (text, row) =>
        text.includes(bar) && marksOf(terminal, row, 'reverse')[text.indexOf(bar) + 1];
      assert.ok(
        rows.some((text, row) => lit(text, row) === '#'),
        `"${bar}" is on no bar.`,
      );
    });
  }
  return [...output];
}

for (const [name, program] of Object.entries(PROGRAMS)) {
  describe(name, TOGETHER, () => {
    for (const setting of EVERY_MODE)
      needing(name, 'xterm-256color')(`runs on the ${setting.name}`, (t) =>
        run(t, program, setting, 'xterm-256color'),
      );

    for (const term of ['xterm-256color', 'screen', 'tmux-256color']) {
      needing(name, term)(`plays on every terminal, as recorded under ${term}`, async (t) => {
        // Under the other two, Home and End have other codes.
        const steps = term.startsWith('xterm') ? program.steps : program.steps.slice(0, 1);
        const output = await run(t, { command: program.command, steps }, EVERY_MODE[0], term);
        const [xterm, terminals] = [reference(), EVERY_MODE.map((setting) => open(setting))];
        for (const bytes of output) {
          xterm.take(bytes);
          for (const terminal of terminals) {
            terminal.write(bytes);
            assertSameScreen(terminal, xterm);
          }
        }
        assert.ok(rowsOf(terminals[0]).some(Boolean));
      });
    }
  });
}
