import { expect, fixtureSync } from '@open-wc/testing';
import { createTerminal } from '../../dist/lib/core.js';
import { itExceptInWebKit, onlyInChromium } from './support/browsers.js';
import { errorsOf, next, record, start, tap, until } from './support/element.js';
import { ALT, CHORD, CONTROL, press, pressRaw, SHIFT, startFocused } from './support/input.js';
import { describeEach, TERMINALS } from './support/terminals.js';

const SS3 = '\x1bO';
const PREFIX = 'Control+Comma';
const EDT = 'NumLock:PF1 NumpadDivide:PF2 NumpadMultiply:PF3 NumpadSubtract:PF4 NumpadAdd:KeypadComma';

const pretend = (value) => Object.defineProperty(navigator, 'userAgent', { value, configurable: true });
afterEach(() => delete navigator.userAgent);

/** Whether the terminal took each key from the browser. The browser gets none, or F5 would reload the tests. */
function taken(terminal) {
  const all = [];
  terminal.addEventListener('keydown', (event) => {
    all.push(event.defaultPrevented);
    event.preventDefault();
  });
  return all;
}

describeEach('keys that a page or a layout changes', ({ tag, erase }) => {
  for (const dialect of ['native', 'xterm']) {
    describe(`in the ${dialect} dialect`, () => {
      const begin = (attributes = '') => startFocused(tag, `dialect="${dialect}" ${attributes}`);

      it('follows key-map, until that is removed', async () => {
        const { terminal, sent } = await begin('key-map="Backquote:Escape F2:~ KeyX:none Enter:none"');
        await press('Backquote', 'F2', 'x', 'Enter', 'y');
        expect(await sent()).to.equal('\x1b~y');
        terminal.removeAttribute('key-map');
        await press('Backquote', 'x');
        expect([await sent(), terminal.keyMap]).to.eql(['`x', '']);
      });

      it('sends ESC first with alt-key="meta", and still has its chords', async () => {
        const { sent } = await begin('alt-key="meta"');
        await press('Alt+b', 'Alt+q', 'Alt+Period', 'Alt+Shift+Comma', 'Alt+Backspace', 'Control+Alt+h');
        expect(await sent()).to.equal(
          `\x1bb\x1bq\x1b.\x1b<\x1b${dialect === 'xterm' ? '\x7f' : erase}\x1b\b`,
        );
        await press(PREFIX, 'l', 'a', PREFIX, 'Escape', 'b', PREFIX, 'q', 'w');
        expect(await sent()).to.equal('AB\x17');
      });

      it('sends Ctrl+W, Ctrl+T and Ctrl+N after the chord with Q', async () => {
        const { sent } = await begin();
        await press(...[...'wtn'].flatMap((letter) => [`${CHORD}+q`, letter]), 'w');
        expect(await sent()).to.equal('\x17\x14\x0ew');
      });

      itExceptInWebKit('has the German comma, the Russian Ctrl+[ and the French Ctrl+?', async () => {
        const { sent } = await begin();
        await pressRaw({ key: ',', code: 'NumpadDecimal', text: ',' });
        await pressRaw({ key: 'х', code: 'BracketLeft', modifiers: CONTROL });
        await pressRaw({ key: 'ъ', code: 'BracketRight', modifiers: CONTROL });
        await pressRaw({ key: '?', code: 'KeyM', modifiers: CONTROL | SHIFT });
        // The TDV's own keyboard has no control code on that key.
        const unitSeparator = tag === 'tdv-2230' && dialect === 'native' ? '' : '\x1f';
        expect(await sent()).to.equal(`,\x1b\x1d${unitSeparator}`);
      });
    });
  }

  it('lets key-map name each of its keys', async () => {
    const terminal = await start(tag);
    const errors = errorsOf(terminal);
    const refusal = await Promise.resolve()
      .then(() => createTerminal(tag).press('NoSuchKey'))
      .catch(({ message }) => message);
    const names = (message) => message.slice(message.lastIndexOf(':')).match(/\b[A-Z]\w+/g);
    terminal.keyMap = 'F5:NoSuchKey';
    await until(() => errors.length > 0);
    expect(names(errors[0])).to.have.members([...new Set(names(refusal))]);
  });

  it('is left by Ctrl+Comma and then Tab, which it says where Alt+Q may not work', async () => {
    const { terminal, sent } = await startFocused(tag, 'alt-key="meta"');
    expect(terminal.shadowRoot.activeElement.ariaDescription).to.contain('Control+Comma and then Tab');
    const button = fixtureSync('<button>after</button>');
    await press(PREFIX, 'Tab');
    expect([document.activeElement === button, await sent()]).to.eql([true, '']);
  });
});

describe('key-map', () => {
  for (const dialect of ['native', 'xterm']) {
    itExceptInWebKit(
      `makes Num Lock the Gold key in the ${dialect} dialect, whatever its lamp does`,
      async () => {
        const { terminal, sent } = await startFocused('dec-vt220', `key-map="${EDT}" dialect="${dialect}"`);
        await terminal.write('\x1b=');
        for (const [code, key] of [
          ['NumLock', 'NumLock'],
          ['Numpad7', 'Home'],
          ['NumpadDecimal', 'Delete'],
          ['Numpad0', 'Insert'],
          ['Numpad7', '7'],
          ['NumpadDivide', '/'],
          ['NumpadMultiply', '*'],
          ['NumpadSubtract', '-'],
          ['NumpadAdd', '+'],
        ])
          await pressRaw({ code, key });
        expect(await sent()).to.equal([...'PwnpwQRSl'].map((final) => SS3 + final).join(''));
      },
    );
  }

  it('takes F5 away from Break, and leaves it to the browser', async () => {
    const { terminal, sent } = await startFocused('dec-vt220', 'key-map="F5:none"');
    const [breaks, keys] = [record(terminal, 'vdt-break'), taken(terminal)];
    await press('F5');
    expect([await sent(), breaks, keys]).to.eql(['', [], [false]]);
  });

  it("may name an xterm's keys under that dialect", async () => {
    const { sent } = await startFocused('tvi-912', 'key-map="F2:PageUp" dialect="xterm"');
    await press('F2');
    expect(await sent()).to.equal('\x1b[5~');
  });

  it('may name them before a script or a host has chosen the dialect', async () => {
    const { terminal, sent } = await startFocused('tvi-912');
    terminal.keyMap = 'F2:PageUp';
    terminal.dialect = 'xterm';
    await press('F2');
    expect(await sent()).to.equal('\x1b[5~');
  });

  for (const [given, cause] of [
    ['F5', '"F5": write pairs'],
    ['F5=none', '"F5=none": write pairs'],
    ['F6:Do Numlok:PF1', '"Numlok" is not a KeyboardEvent.code'],
    ['constructor:PF1', '"constructor" is not a KeyboardEvent.code'],
    ['ShiftLeft:PF1', 'modifier'],
    ['NumLock:Gold', 'no key "Gold"'],
    ['F5:Do F5:Help', 'F5 is given twice'],
  ]) {
    it(`refuses "${given}", says why, and keeps the old one`, async () => {
      const { terminal, sent } = await startFocused('dec-vt220', 'key-map="F6:PF1"');
      const errors = errorsOf(terminal);
      terminal.setAttribute('key-map', given);
      await press('F6');
      expect([await sent(), terminal.keyMap, errors.length]).to.eql([`${SS3}P`, 'F6:PF1', 1]);
      expect(errors[0]).to.contain(cause);
    });
  }
});

describe('alt-key="meta"', () => {
  it("gives the arrows an xterm's codes under that dialect", async () => {
    const { sent } = await startFocused('tvi-920', 'alt-key="meta" dialect="xterm"');
    await press('Alt+ArrowLeft');
    expect(await sent()).to.equal('\x1b[1;3D');
  });

  itExceptInWebKit('leaves AltGr to type, and takes the Latin letter of a Russian key', async () => {
    pretend('Windows');
    const { sent } = await startFocused('dec-vt220', 'alt-key="meta"');
    await pressRaw({ key: '@', code: 'KeyQ', text: '@', modifiers: CONTROL | ALT });
    await pressRaw({ key: 'и', code: 'KeyB', modifiers: ALT });
    expect(await sent()).to.equal('@\x1bb');
  });

  itExceptInWebKit("is a Mac's Option, except for the signs that a layout has there", async () => {
    pretend('Macintosh');
    const { sent } = await startFocused('dec-vt220', 'alt-key="meta"');
    await pressRaw({ key: '∫', code: 'KeyB', text: '∫', modifiers: ALT });
    await pressRaw({ key: '¯', code: 'Comma', text: '¯', modifiers: ALT | SHIFT });
    // These two are on a German Mac.
    await pressRaw({ key: 'Ω', code: 'KeyY', windowsVirtualKeyCode: 90, text: 'Ω', modifiers: ALT });
    await pressRaw({ key: '@', code: 'KeyL', text: '@', modifiers: ALT });
    await pressRaw({ key: '¡', code: 'Digit1', modifiers: CONTROL | ALT });
    expect(await sent()).to.equal('\x1bb\x1b<\x1bz@\x1b[23~');
  });
});

describe('on a Mac', () => {
  beforeEach(() => pretend('Macintosh'));

  it('tells of the way out that VoiceOver leaves alone', async () => {
    const { terminal } = await startFocused('dec-vt220');
    expect(terminal.shadowRoot.activeElement.ariaDescription).to.contain('Control+Comma and then Tab');
  });

  itExceptInWebKit('repeats a held letter, for which the system types nothing', async () => {
    const { terminal, sent } = await startFocused('dec-vt220');
    const keys = taken(terminal);
    await pressRaw({ key: 'e', code: 'KeyE', text: 'e' });
    await pressRaw({ key: 'e', code: 'KeyE', autoRepeat: true });
    await pressRaw({ key: 'E', code: 'KeyE', autoRepeat: true, modifiers: SHIFT });
    expect([await sent(), keys]).to.eql(['eeE', [true, true, true]]);
  });
});

describe('confirm-leave', () => {
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

  for (const { tag } of TERMINALS) {
    it(`asks only while <${tag}> has it, has a host, and is in the page`, async () => {
      const terminal = await start(tag, 'confirm-leave');
      const answers = [asks()];
      const after = async (action) => {
        await action();
        await terminal.updateComplete;
        answers.push(asks());
      };
      const connect = () => {
        const connected = next(terminal, 'vdt-connect');
        terminal.connect({ readable: new ReadableStream(), writable: new WritableStream() });
        return connected;
      };
      await after(connect);
      await after(() => (terminal.confirmLeave = false));
      await after(() => (terminal.confirmLeave = true));
      await after(() => Promise.all([next(terminal, 'vdt-disconnect'), terminal.disconnect()]));
      await after(connect);
      await after(() => terminal.remove());
      expect(answers).to.eql([false, true, false, true, false, true, false]);
    });
  }
});

onlyInChromium('no other has navigator.keyboard', () => {
  it('locks W, T, N and Esc while a terminal in full screen has the focus', async () => {
    const calls = [];
    const { keyboard } = navigator;
    for (const name of ['lock', 'unlock']) {
      keyboard[name] = (...codes) => {
        calls.push([name, ...codes.flat()]);
        return Object.getPrototypeOf(keyboard)[name].apply(keyboard, codes);
      };
    }
    const terminal = await start('dec-vt220');
    const sent = tap(terminal);
    terminal.focus();
    await press('a');
    expect(calls).to.eql([]);
    await press(`${CHORD}+Enter`);
    await until(() => calls.length === 1);
    expect(calls[0]).to.include.members(['lock', 'KeyW', 'KeyT', 'KeyN', 'Escape']);
    await press('Control+w', PREFIX, 'Enter');
    await until(() => calls.length === 2);
    expect([calls[1], await sent()]).to.eql([['unlock'], 'a\x17']);
    delete keyboard.lock;
    delete keyboard.unlock;
  });
});
