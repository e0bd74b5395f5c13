import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { inWebKit, itExceptInWebKit } from './support/browsers.js';
import { errorsOf, next, openFrame, tap } from './support/element.js';
import {
  ALT,
  CHORD,
  commit,
  compose,
  CONTROL,
  META,
  paste,
  press,
  pressForIme,
  pressRaw,
  setClipboard,
  SHIFT,
  startFocused,
} from './support/input.js';
import { describeEach } from './support/terminals.js';

const utf8 = (text) => String.fromCharCode(...new TextEncoder().encode(text));

describeEach('typing', ({ tag, erase }) => {
  let terminal, sent;
  beforeEach(async () => ({ terminal, sent } = await startFocused(tag, 'encoding="utf-8"')));

  it('sends every printable ASCII character once', async () => {
    const text = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at));
    // The driver would take its plus sign from the keypad, where that key is the comma.
    const [before, after] = text.split('+');
    await sendKeys({ type: before });
    await press('Shift+Equal');
    await sendKeys({ type: after });
    expect(await sent()).to.equal(text);
  });

  it('sends Return, Tab, Escape and the key that rubs out', async () => {
    await press('Enter', 'Tab', 'Escape', 'Backspace');
    expect(await sent()).to.equal(`\r\t\x1b${erase}`);
    expect(document.activeElement === terminal).to.equal(true);
  });

  it('sends a control code for Ctrl with each letter', async () => {
    await sendKeys({ down: 'Control' });
    await press(...'abcdefghijklmnopqrstuvwxyz');
    await sendKeys({ up: 'Control' });
    expect(await sent()).to.equal(String.fromCharCode(...Array.from({ length: 26 }, (_, at) => at + 1)));
  });

  it('sends the control codes beside the letters', async () => {
    await press(
      'Control+Space',
      'Control+[',
      'Control+\\',
      'Control+]',
      'Control+Shift+Digit6',
      'Control+Shift+Minus',
    );
    expect(await sent()).to.equal('\x00\x1b\x1c\x1d\x1e\x1f');
  });

  itExceptInWebKit('sends Ctrl-C from a Cyrillic layout', async () => {
    await pressRaw({ key: 'с', code: 'KeyC', modifiers: CONTROL });
    expect(await sent()).to.equal('\x03');
  });

  itExceptInWebKit('leaves Meta, Ctrl+Shift with a letter, and zooming to the browser', async () => {
    const taken = [];
    terminal.addEventListener('keydown', (event) => {
      taken.push(event.defaultPrevented);
      // Firefox would go on to open its console, and zoom.
      event.preventDefault();
    });
    await pressRaw({ key: 'l', code: 'KeyL', modifiers: META });
    await pressRaw({ key: 'K', code: 'KeyK', modifiers: CONTROL | SHIFT });
    await pressRaw({ key: '-', code: 'Minus', modifiers: CONTROL });
    expect(taken).to.eql([false, false, false]);
    expect(await sent()).to.equal('');
  });

  itExceptInWebKit('sends a character typed with AltGr once', async () => {
    await pressRaw({ key: 'AltGraph', code: 'AltRight' });
    await pressRaw({ key: '@', code: 'KeyQ', text: '@' });
    expect(await sent()).to.equal('@');
  });

  describe('on Windows and on a Mac', () => {
    const pretend = (value) => Object.defineProperty(navigator, 'userAgent', { value, configurable: true });
    afterEach(() => delete navigator.userAgent);

    itExceptInWebKit('takes Ctrl+Alt for AltGr, not for a chord or a control code', async () => {
      pretend('Windows');
      await pressRaw({ key: '@', code: 'KeyQ', text: '@', modifiers: CONTROL | ALT });
      await pressRaw({ key: '{', code: 'Digit7', text: '{', modifiers: CONTROL | ALT });
      expect(await sent()).to.equal('@{');
    });

    itExceptInWebKit('types with Option, and takes Control+Option for a chord', async () => {
      pretend('Macintosh');
      await pressRaw({ key: '˚', code: 'KeyK', text: '˚', modifiers: ALT });
      await pressRaw({ key: '˚', code: 'KeyK', text: '˚', modifiers: CONTROL | ALT });
      expect(await sent()).to.equal(utf8('˚'));
    });
  });

  itExceptInWebKit('sends only the composed character after a dead key', async () => {
    await pressRaw({ key: 'Dead', code: 'Equal' });
    await pressRaw({ key: 'é', code: 'KeyE', text: 'é' });
    expect(await sent()).to.equal(utf8('é'));
  });

  itExceptInWebKit('sends only the composed character where a dead key starts a composition', async () => {
    await pressRaw({ key: 'Dead', code: 'Equal' });
    await compose('´');
    await pressForIme('e', 'KeyE');
    await commit('é');
    expect(await sent()).to.equal(utf8('é'));
  });

  itExceptInWebKit(
    "sends an input method's text when it is committed, without the keys that chose it",
    async () => {
      await pressForIme();
      await compose('に');
      await compose('にほん');
      await pressRaw({ key: 'ArrowDown', code: 'ArrowDown', windowsVirtualKeyCode: 40 });
      await compose('日本');
      expect(await sent()).to.equal('');
      await pressForIme('Enter', 'Enter');
      await commit('日本');
      await press('a');
      expect(await sent()).to.equal(utf8('日本a'));
    },
  );

  itExceptInWebKit('sends nothing for a composition that is cancelled', async () => {
    await compose('に');
    await compose('');
    await press('a');
    expect(await sent()).to.equal('a');
  });

  itExceptInWebKit('sends each syllable of Korean once, as one composition runs into the next', async () => {
    for (const syllable of '한글') {
      await compose('ㅎ');
      await compose(syllable);
      await commit(syllable);
    }
    expect(await sent()).to.equal(utf8('한글'));
  });

  itExceptInWebKit('holds back the Latin letters with which Pinyin and a dead key start', async () => {
    await pressForIme('Process', 'KeyN');
    await compose('ni');
    await commit('你');
    await pressForIme('Dead', 'Backquote');
    await compose('`');
    await commit('à');
    expect(await sent()).to.equal(utf8('你à'));
  });

  /** Gives what was sent at each step, as a phone's keyboard builds a word. */
  async function composeOnPhone(...steps) {
    const each = [];
    for (const text of steps) {
      await pressForIme('Unidentified');
      await compose(text);
      each.push(await sent());
    }
    return each;
  }

  for (const dialect of ['native', 'xterm']) {
    itExceptInWebKit(
      `sends a phone's letters at once, and its corrections, in the ${dialect} dialect`,
      async () => {
        terminal.dialect = dialect;
        const rubOut = dialect === 'xterm' ? '\x7f' : erase;
        expect(await composeOnPhone('l', 'lx', 'l', 'ls')).to.eql(['l', 'x', rubOut, 's']);
        for (const text of ['ls', ' ', '-', 'l', '\n']) await commit(text);
        expect(await sent()).to.equal(' -l\r');
        expect(await composeOnPhone('q', '', 'teh')).to.eql(['q', rubOut, 'teh']);
        await commit('the ');
        expect(await sent()).to.equal(`${rubOut}${rubOut}he `);
      },
    );
  }

  itExceptInWebKit("sends a phone's Japanese and Korean once, when it is committed", async () => {
    expect(await composeOnPhone('ｋ', 'か', '蚊')).to.eql(['', '', '']);
    await commit('蚊');
    expect(await composeOnPhone('ㅎ', '한')).to.eql([utf8('蚊'), '']);
    await commit('한');
    expect(await sent()).to.equal(utf8('한'));
  });

  it('always has something in its field for a phone to delete', async () => {
    const { matchMedia } = window;
    window.matchMedia = (query) => matchMedia(query === '(pointer: coarse)' ? 'all' : query);
    try {
      terminal.requestUpdate();
      await press('a');
      for (let count = 0; count < 3; count++) {
        expect(terminal.shadowRoot.activeElement.value).to.have.length(1);
        document.execCommand('delete');
      }
    } finally {
      window.matchMedia = matchMedia;
    }
    expect(await sent()).to.equal(`a${erase.repeat(3)}`);
  });

  it('has nothing in its field for a screen reader to read, where there is a mouse', async () => {
    await press('a');
    expect(terminal.shadowRoot.activeElement.value).to.equal('');
  });

  itExceptInWebKit("rubs out when a phone's keyboard deletes without naming a key", async () => {
    await commit('a');
    await pressRaw({ key: 'Unidentified', windowsVirtualKeyCode: 229, commands: ['deleteBackward'] });
    expect(await sent()).to.equal(`a${erase}`);
  });

  itExceptInWebKit('does not send old text again for Undo', async () => {
    await press('a', 'b');
    await pressRaw({ key: 'Undo', commands: ['undo'] });
    await pressRaw({ key: 'Redo', commands: ['redo'] });
    expect(await sent()).to.equal('ab');
  });

  it('pastes once, with Return for each end of line', async () => {
    await paste('one\ntwo\r\n\tthrée');
    expect(await sent()).to.equal(utf8('one\rtwo\r\tthrée'));
  });

  it('pastes a long text whole', async () => {
    const text = '0123456789'.repeat(20_000);
    await paste(text);
    expect((await sent()) === text).to.equal(true);
  });

  if (CHORD === 'Alt') {
    // Under WebKit's automation, Shift+Insert does not paste even into a plain field.
    for (const keys of ['Control+Shift+KeyV', ...(inWebKit ? [] : ['Shift+Insert'])]) {
      it(`pastes for ${keys}`, async () => {
        await setClipboard('pasted');
        await press(keys);
        expect(await sent()).to.equal('pasted');
      });
    }
  }

  itExceptInWebKit('says so when 8-bit encoding has no code for what is typed', async () => {
    terminal.encoding = '8-bit';
    const errors = errorsOf(terminal);
    await commit('日');
    expect(await sent()).to.equal('');
    expect(errors[0]).to.contain('encoding="utf-8"');
  });
});

describeEach('focus', ({ tag }) => {
  async function betweenButtons() {
    const box = fixtureSync(
      `<div style="width: 400px"><button>before</button><${tag}></${tag}><button>after</button></div>`,
    );
    const terminal = box.children[1];
    await next(terminal, 'vdt-ready');
    box.children[0].focus();
    await press('Tab');
    return terminal;
  }
  const focused = () => document.activeElement.textContent || document.activeElement.localName;

  it('is reached by Tab, and shows a ring', async () => {
    const terminal = await betweenButtons();
    expect(focused()).to.equal(tag);
    expect(getComputedStyle(terminal).outlineStyle).to.equal('solid');
  });

  for (const [keys, button] of [
    ['Tab', 'after'],
    ['Shift+Tab', 'before'],
  ]) {
    it(`is left by the chord with Q and then ${keys}`, async () => {
      const sent = tap(await betweenButtons());
      await press(`${CHORD}+q`, keys);
      expect([focused(), await sent()]).to.eql([button, '']);
    });
  }

  it('keeps Tab again after another key, or after the focus was away', async () => {
    const terminal = await betweenButtons();
    const sent = tap(terminal);
    await press(`${CHORD}+q`, 'a', 'Tab', `${CHORD}+q`);
    terminal.blur();
    terminal.focus();
    await press('Tab');
    expect(await sent()).to.equal('a\t\t');
  });

  it('can be focused by a script as soon as it is in the page', async () => {
    const terminal = fixtureSync('<div></div>').appendChild(document.createElement(tag));
    const sent = tap(terminal);
    terminal.focus();
    await press('a');
    expect(await sent()).to.equal('a');
  });

  it('sends keys from the focused terminal alone', async () => {
    const first = await startFocused(tag);
    const second = await startFocused(tag);
    await press('a');
    expect([await first.sent(), await second.sent()]).to.eql(['', 'a']);
  });

  for (const [where, open] of Object.entries({
    'nested shadow roots'() {
      const outer = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
      return outer.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    },
    'a frame': async () => (await openFrame('build=entry')).body,
  })) {
    it(`takes the focus at a click in ${where}`, async () => {
      const parent = await open();
      const terminal = parent.appendChild(parent.ownerDocument.createElement(tag));
      const sent = tap(terminal);
      await next(terminal, 'vdt-ready');
      await sendMouse({ type: 'click', position: [200, 200] });
      await press('a', 'Enter');
      expect(await sent()).to.equal('a\r');
    });
  }
});
