// A PC's keys in bash and vim, with the environment that the bridge and run() give them, on every model in every mode.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { models } from '../../src/terminals/index.js';
import { needing } from '../support/needing.js';
import { screenWhen } from './screen.js';
import { start, TOGETHER } from './start.js';

const it = needing(['bash', 'vim', 'tic']);

/** What each key makes of `abcd` when it is pressed between `b` and `c`, and X is typed: as in an xterm. */
const EDITS = {
  ArrowLeft: 'aXbcd',
  ArrowRight: 'abcXd',
  Backspace: 'aXcd',
  Home: 'Xabcd',
  End: 'abcdX',
  Delete: 'abXd',
  PageUp: 'abXcd',
  PageDown: 'abXcd',
};
const EDITING_KEYS = ['Home', 'End', 'Delete', 'PageUp', 'PageDown'];

/** By the manuals, the keys that send nothing, or that work on the terminal's own screen. */
function unsentKeys(model, mode) {
  if (model === 'tdv-2230') return ['Delete', 'PageUp', 'PageDown'];
  if (model === 'tvi-912' || model === 'tvi-920') return ['End', 'Delete', 'PageUp', 'PageDown'];
  if (model === 'ti-924') return mode === 'ti931' ? ['End'] : [];
  return mode === 'vt100' || mode === 'vt52' ? EDITING_KEYS : [];
}

/** Each terminal in each mode, and with 8-bit controls in both encodings where the mode has them. */
const cases = Object.entries(models).flatMap(([model, spec]) =>
  (spec.switches.mode?.values ?? [undefined]).flatMap((mode) => [
    [model, { mode, encoding: 'utf-8' }],
    ...(spec.profiles[mode]?.eightBitTerm
      ? [
          [model, { mode, encoding: '8-bit' }],
          [model, { mode, encoding: '8-bit', controlBits: 8 }],
          [model, { mode, encoding: 'utf-8', controlBits: 8 }],
        ]
      : []),
  ]),
);

const run = (t, model, switches, command, files) =>
  start(t, command, { model, switches, env: { PS1: '$ ' }, files });

async function bash(t, model, switches) {
  const session = await run(t, model, switches, ['bash', '--norc']);
  await session.waitFor('$');
  return session;
}

/** Runs the line, which appends to the file `out`, and waits until that holds `expected`. */
async function expectOutput(session, expected, encoding = 'utf8') {
  session.press('Return');
  await screenWhen(session, ({ rows, cursor }) => {
    assert.equal(rows[cursor.row], '$');
    assert.equal(session.file('out').toString(encoding), expected);
  });
}

for (const [model, switches] of cases) {
  const { keyMap } = await import(`../../src/terminals/${model}/key-map.js`);
  const keys = Object.keys(EDITS).filter((key) => !unsentKeys(model, switches.mode).includes(key));
  const press = (session, ...pcKeys) => pcKeys.forEach((key) => session.press(keyMap.plain[key]));
  const bytesAs = switches.encoding === 'utf-8' ? 'utf8' : 'latin1';

  describe(`${model} ${Object.values(switches).join(' ').trim()}`, TOGETHER, () => {
    it('edits the line in bash, and recalls it', async (t) => {
      const session = await bash(t, model, switches);
      session.type('f() { echo "$1" >out; }; f start');
      await expectOutput(session, 'start\n');
      for (const key of keys) {
        session.type('abcd\x02\x02');
        press(session, key);
        session.type('X\x01f ');
        await expectOutput(session, `${EDITS[key]}\n`);
      }
      session.type('f again');
      await expectOutput(session, 'again\n');
      press(session, 'ArrowUp');
      session.type('st');
      await expectOutput(session, 'against\n');
    });

    it('takes accented letters in bash, and leaves nothing of a function key in the line', async (t) => {
      const session = await bash(t, model, switches);
      session.type('echo café Bär £5 Û');
      for (const key of ['F1', 'F2', 'F3', 'F4', 'F6', 'F7', 'F8', 'F9', 'F10'])
        if (keyMap.plain[key]) press(session, key);
      session.type('A >out');
      await expectOutput(session, 'café Bär £5 ÛA\n', bytesAs);
    });

    it("moves in vim without changing the text, and types é and the keypad's digits", async (t) => {
      // vim takes a 912's Left for Backspace, whose code it has.
      const known = keys.filter((key) => !key.startsWith('Page') && (key !== 'ArrowLeft' || switches.mode));
      const text = `${'abcd\n'.repeat(known.length)}\n`;
      const command = ['vim', '-u', 'NONE', '-i', 'NONE', '-n', '-N', '--cmd', 'set backspace=2', 'text'];
      const session = await run(t, model, switches, command, { text });
      await session.waitFor('abcd');
      // Ctrl+\ Ctrl+N leaves insert mode as Esc does, and cannot be taken for the start of a key.
      for (const [at, key] of known.entries()) {
        session.type(`${at > 0 ? 'j' : ''}0lli`);
        press(session, key);
        session.type('X');
        await screenWhen(session, ({ rows }) => assert.equal(rows[at], EDITS[key]));
        session.type('\x1c\x0e');
      }
      press(session, ...['PageDown', 'PageUp'].filter((key) => keys.includes(key)));
      session.type('Gié');
      for (const key of '0123456789-.') session.press(keyMap.keypad[key]);
      session.type('\x1c\x0e:w\r');
      await session.waitFor('written');
      const expected = [...known.map((key) => EDITS[key]), 'é0123456789-.', ''];
      assert.deepEqual(session.file('text').toString(bytesAs).split('\n'), expected);
    });
  });
}

for (const model of ['tvi-912', 'tvi-920']) {
  describe(`bash on a ${model}`, () => {
    it('goes forward in the history with NEW LINE', async (t) => {
      const session = await bash(t, model, { encoding: 'utf-8' });
      for (const word of ['one', 'two', 'three']) {
        session.type(`echo ${word} >out`);
        await expectOutput(session, `${word}\n`);
      }
      for (const key of ['Up', 'Up', 'Up', 'NewLine']) session.press(key);
      await expectOutput(session, 'two\n');
    });

    it('runs the lines that are typed while a command is running', async (t) => {
      const session = await bash(t, model, { encoding: 'utf-8' });
      session.type('echo wait$((1 + 1)) >out; cat out; read');
      session.press('Return');
      await session.waitFor('wait2');
      session.type('\recho one >out\recho two >>out');
      await expectOutput(session, 'one\ntwo\n');
    });
  });
}
