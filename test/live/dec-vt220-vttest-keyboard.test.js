// vttest knows what each key should send in each mode, and names the key that it takes the bytes for.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { ASCII, VT220_MENU, vttest } from './dec-vt220.js';
import { characters, marked, screenWhen, times } from './screen.js';
import { needing } from '../support/needing.js';
import { TOGETHER } from './start.js';
import { held, prompt, spelled } from './vttest.js';

const it = needing('vttest');

const FUNCTION_KEYS = times(15, (at) => `F${at + 6}`);

/** Waits for the screen of a mode, after leaving those before it. */
async function reach(session, modes, mode) {
  for (const earlier of modes.slice(0, modes.indexOf(mode))) {
    await session.waitFor(`<${earlier}`);
    session.press('Tab');
  }
  await session.waitFor(`<${mode}`);
}

/** Presses each key, and waits for vttest to give it the name beside it. */
async function assertNamed(session, names) {
  for (const [key, name] of Object.entries(names)) {
    session.press(key);
    await session.waitFor(`(${name} key)`);
  }
}

/** vttest takes Tab for the end of a test only if nothing else comes with it. */
async function assertSilent(session, keys) {
  for (const key of keys) session.press(key);
  session.press('Tab');
  await held(session);
}

describe('vttest on a VT220', TOGETHER, () => {
  const open = (t, item, options) => vttest(t, ['Test of keyboard', item], options);

  describe('numeric keypad', () => {
    const modes = ['ANSI Numeric', 'ANSI Application', 'VT52 Numeric', 'VT52 Application'];
    const names = {
      ...Object.fromEntries(times(4, (at) => [`PF${at + 1}`, `PF${at + 1}`])),
      ...Object.fromEntries(times(10, (digit) => [`Keypad${digit}`, `Numeric ${digit}`])),
      KeypadMinus: 'Minus',
      KeypadComma: 'Comma',
      KeypadPeriod: 'Point',
      Enter: 'ENTER',
    };
    for (const mode of modes) {
      it(`sends every key's code in ${mode} mode`, async (t) => {
        const session = await open(t, 'Numeric Keypad');
        await reach(session, modes, mode);
        await assertNamed(session, names);
      });
    }
  });

  describe('cursor keys', () => {
    const modes = ['ANSI / Cursor key mode RESET', 'ANSI / Cursor key mode SET', 'VT52 Mode'];
    const names = Object.fromEntries(['Up', 'Down', 'Left', 'Right'].map((key) => [key, `${key} arrow`]));
    for (const mode of modes) {
      it(`sends every key's code in ${mode}`, async (t) => {
        const session = await open(t, 'Cursor Keys');
        await reach(session, modes, mode);
        await assertNamed(session, names);
      });
    }
  });

  describe('editing keypad', () => {
    const modes = ['Normal mode', 'VT100/VT52 mode'];
    const names = {
      Find: 'Find',
      InsertHere: 'Insert Here',
      Remove: 'Remove',
      Select: 'Select',
      PrevScreen: 'Prev',
      NextScreen: 'Next',
    };

    it("sends every key's code in VT220 mode, and nothing in VT100 mode", async (t) => {
      const session = await open(t, 'Editing Keypad');
      await reach(session, modes, modes[0]);
      await assertNamed(session, names);
      await reach(session, modes, modes[1]);
      await assertSilent(session, Object.keys(names));
    });
  });

  describe('function keys', () => {
    const modes = ['Normal mode', 'VT100/VT52 mode'];

    it('sends the codes of F6 to F20', async (t) => {
      const session = await open(t, 'Function Keys');
      await reach(session, modes, modes[0]);
      const names = Object.fromEntries(FUNCTION_KEYS.map((key) => [key, key]));
      await assertNamed(session, { ...names, F15: 'Help (F15)', F16: 'Do (F16)' });
      await assertNamed(session, { Help: 'Help (F15)', Do: 'Do (F16)' });
    });

    it('has only F11, F12 and F13 in VT100 mode, as ESC, BS and LF', async (t) => {
      const session = await open(t, 'Function Keys');
      await reach(session, modes, modes[1]);
      const codes = { F11: '\x1b', F12: '\b', F13: '\n' };
      for (const [key, code] of Object.entries(codes)) {
        session.press(key);
        await session.waitFor(new RegExp(`^ ${spelled(code)}  `, 'm'));
      }
      await assertSilent(
        session,
        FUNCTION_KEYS.filter((key) => !(key in codes)),
      );
    });

    it('sends the labels that the host has defined, with Shift', async (t) => {
      const session = await vttest(t, [...VT220_MENU, 'User-Defined Keys']);
      await session.waitFor('should echo their labels');
      for (const key of FUNCTION_KEYS) {
        session.press(key, { shift: true });
        await screenWhen(session, (screen) =>
          assert.deepEqual(marked(screen, 'reverse'), [` ${spelled(key)} `]),
        );
      }
    });
  });

  describe('main keypad', () => {
    it('sends every character of the layout', async (t) => {
      const session = await open(t, 'KeyBoard Layout');
      await session.waitFor('Press each key');
      session.type(ASCII);
      session.press('Tab');
      session.press('Delete');
      // A key loses its highlight once it has been seen. Return would end the test.
      await screenWhen(session, ({ lines }) => {
        assert.deepEqual(marked({ lines: lines.slice(0, 12) }, 'reverse'), ['Return']);
      });
    });

    it('sends all 32 control codes twice, XON and XOFF too', async (t) => {
      const session = await open(t, 'Control Keys');
      await session.waitFor('Push each CTRL-key TWICE');
      for (const key of ['Space', ...characters(0x61, 0x7a), ...'[\\]~?']) {
        session.press(key, { ctrl: true });
        session.press(key, { ctrl: true });
        const label = `CTRL-${key === 'Space' ? key : key.toUpperCase()}`;
        await screenWhen(session, ({ rows }) => assert.ok(rows[22].includes(label), `${label} is not named`));
      }
      session.press('Delete');
      assert.match((await held(session)).text, /^OK\. Push <RETURN>/m);
    });

    it('sends the answerback message on Ctrl-Break', async (t) => {
      const answerback = 'Hello, world';
      const session = await open(t, 'AnswerBack', { switches: { answerback } });
      await session.waitFor('Finish with a single RETURN');
      session.press('Break', { ctrl: true });
      await screenWhen(session, (screen) =>
        assert.deepEqual(marked(screen, 'reverse'), [` ${spelled(answerback)} `]),
      );
    });

    // A headless terminal has no key to hold down, so the switch stands for the repeating.
    it('turns auto repeat off and on as the prompts say', async (t) => {
      const session = await open(t, 'Auto Repeat');
      for (const state of ['off', 'on']) {
        await prompt(session, new RegExp(`Auto Repeat ${state}: $`, 'i'));
        assert.equal(session.terminal.switches.autoRepeat, state);
        session.type('a');
        session.press('Return');
      }
    });
  });
});
