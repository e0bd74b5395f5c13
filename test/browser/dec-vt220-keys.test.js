import { expect } from '@open-wc/testing';
import { firstLine, record, textOf } from './support/element.js';
import { CHORD, commit, press, pressRaw, startFocused } from './support/input.js';

const CSI = '\x1b[';
const SS3 = '\x1bO';

/** The numbers that F6 to F20 send. */
const FUNCTION_KEYS = {
  6: 17,
  7: 18,
  8: 19,
  9: 20,
  10: 21,
  11: 23,
  12: 24,
  13: 25,
  14: 26,
  15: 28,
  16: 29,
  17: 31,
  18: 32,
  19: 33,
  20: 34,
};

/** For each key of a PC's keypad: its code, its character, and what it sends in each mode. */
const KEYPAD = [
  ...Array.from('pqrstuvwxy', (final, digit) => [`Numpad${digit}`, `${digit}`, `${digit}`, final]),
  ['NumpadSubtract', '-', '-', 'm'],
  ['NumpadAdd', '+', '+', 'l'],
  ['NumpadDecimal', '.', '.', 'n'],
  ['NumpadDecimal', ',', ',', 'n'],
  ['NumpadEnter', 'Enter', '\r', 'M'],
];

describe('<dec-vt220> keys', () => {
  let terminal, sent;
  beforeEach(async () => ({ terminal, sent } = await startFocused('dec-vt220')));

  async function expectCodes(table) {
    for (const [keys, code] of Object.entries(table)) {
      await press(keys);
      expect(await sent(), keys).to.equal(code);
    }
  }

  async function lamp(name) {
    await terminal.snapshot();
    return terminal.indicators[name];
  }

  it('sends DEL for Backspace, BS with Shift, and CAN with Ctrl', () =>
    expectCodes({ Backspace: '\x7f', 'Shift+Backspace': '\b', 'Control+Backspace': '\x18' }));

  it('sends the cursor keys in normal and in application mode', async () => {
    for (const [mode, start] of [
      ['l', CSI],
      ['h', SS3],
    ]) {
      await terminal.write(`${CSI}?1${mode}`);
      await expectCodes({
        ArrowUp: `${start}A`,
        ArrowDown: `${start}B`,
        ArrowRight: `${start}C`,
        ArrowLeft: `${start}D`,
      });
    }
  });

  it('has Find, Insert Here, Remove, Select, Prev Screen and Next Screen on the editing keys', () =>
    expectCodes({
      Home: `${CSI}1~`,
      Insert: `${CSI}2~`,
      [`${CHORD}+i`]: `${CSI}2~`,
      Delete: `${CSI}3~`,
      End: `${CSI}4~`,
      PageUp: `${CSI}5~`,
      PageDown: `${CSI}6~`,
    }));

  it('has PF1 to PF4 on F1 to F4', () =>
    expectCodes({ F1: `${SS3}P`, F2: `${SS3}Q`, F3: `${SS3}R`, F4: `${SS3}S` }));

  it('has F6 to F20 and Help on the keys of those names', () =>
    expectCodes({
      ...Object.fromEntries(
        Object.entries(FUNCTION_KEYS).map(([key, number]) => [`F${key}`, `${CSI}${number}~`]),
      ),
      Help: `${CSI}28~`,
    }));

  it('has F11 to F20 on the chords with 1 to 0', async () => {
    for (let key = 11; key <= 20; key++)
      await expectCodes({ [`${CHORD}+Digit${key % 10}`]: `${CSI}${FUNCTION_KEYS[key]}~` });
  });

  it('sends a user-defined key for Shift with a function key or its chord', async () => {
    await terminal.write('\x1bP1;1|17/6869;34/6f6b\x1b\\');
    await expectCodes({ 'Shift+F6': 'hi', [`Shift+${CHORD}+Digit0`]: 'ok' });
  });

  it('has the keypad on the keypad, in numeric and in application mode', async () => {
    for (const [code, key] of KEYPAD) await pressRaw({ code, key, text: key[0] });
    expect(await sent()).to.equal(KEYPAD.map(([, , numeric]) => numeric).join(''));
    await terminal.write('\x1b=');
    for (const [code, key] of KEYPAD) await pressRaw({ code, key, text: key[0] });
    expect(await sent()).to.equal(KEYPAD.map(([, , , final]) => SS3 + final).join(''));
  });

  it('takes the keypad without Num Lock for cursor keys', async () => {
    await pressRaw({ code: 'Numpad8', key: 'ArrowUp' });
    expect(await sent()).to.equal(`${CSI}A`);
  });

  it('takes one key after the chord with K from the keypad', async () => {
    await terminal.write('\x1b=');
    await press(`${CHORD}+k`, '5', '5', `${CHORD}+k`, ',', `${CHORD}+k`, 'Enter');
    expect(await sent()).to.equal(`${SS3}u5${SS3}l${SS3}M`);
  });

  for (const keys of ['F5', `${CHORD}+b`]) {
    it(`sends a break for ${keys}, and the answerback with Ctrl+F5`, async () => {
      const breaks = record(terminal, 'vdt-break');
      terminal.answerback = 'here';
      await press(keys, 'Control+F5');
      expect(await sent()).to.equal('here');
      expect(breaks).to.have.length(1);
      expect(breaks[0].duration).to.be.above(0);
    });
  }

  for (const keys of ['ScrollLock', 'Pause', `${CHORD}+h`]) {
    it(`holds and releases the screen for ${keys}`, async () => {
      await press(keys);
      const written = terminal.write('held');
      expect([await lamp('holdScreen'), await firstLine(terminal)]).to.eql([true, '']);
      await press(keys);
      await written;
      expect([await lamp('holdScreen'), await firstLine(terminal)]).to.eql([false, 'held']);
    });
  }

  for (const keys of ['ContextMenu', `${CHORD}+c`]) {
    it(`composes a character after ${keys}`, async () => {
      await press(keys);
      expect(await lamp('compose')).to.equal(true);
      await press('e', "'");
      expect([await sent(), await lamp('compose')]).to.eql(['\xe9', false]);
    });
  }

  it('has Lock on the chord with L', async () => {
    await press(`${CHORD}+l`, 'a', '1');
    expect([await sent(), await lamp('lock')]).to.eql(['A1', true]);
  });

  it('prints the screen for the chord with P', async () => {
    const printed = record(terminal, 'vdt-print');
    await terminal.write('on paper');
    await press(`${CHORD}+p`);
    await terminal.snapshot();
    expect(printed.map(({ data }) => textOf(data)).join('')).to.match(/^on paper\r\n/);
  });

  it('turns auto print on for the chord with A', async () => {
    await press(`${CHORD}+a`);
    await terminal.snapshot();
    expect(terminal.printMode).to.equal('auto');
  });

  it('leaves Shift+Tab to move the focus', async () => {
    terminal.before(document.createElement('button'));
    await press('Shift+Tab');
    expect([document.activeElement.localName, await sent()]).to.eql(['button', '']);
  });

  it('sends an accented letter as its code in the multinational set', async () => {
    await commit('éŒ');
    expect(await sent()).to.equal('\xe9\xd7');
  });

  describe('held down', () => {
    async function hold(key, text) {
      for (const autoRepeat of [false, true, true]) await pressRaw({ key, text, autoRepeat });
      return sent();
    }

    it('repeat, but for Return', async () => {
      expect([await hold('a', 'a'), await hold('ArrowUp'), await hold('Enter', '\r')]).to.eql([
        'aaa',
        `${CSI}A`.repeat(3),
        '\r',
      ]);
    });

    it('do not repeat once the host resets DECARM', async () => {
      await terminal.write(`${CSI}?8l`);
      expect([await hold('a', 'a'), await hold('ArrowUp')]).to.eql(['a', `${CSI}A`]);
    });
  });
});
