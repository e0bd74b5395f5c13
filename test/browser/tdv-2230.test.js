import { expect } from '@open-wc/testing';
import { itExceptInWebKit } from './support/browsers.js';
import { firstLine, next, record, rejection, start, tap, until } from './support/element.js';
import { CHORD, CONTROL, press, pressRaw, startFocused } from './support/input.js';
import { photograph, screenshot } from './support/pixels.js';

const TAG = 'tdv-2230';
const CSI = '\x1b[';

describe('<tdv-2230> keys', () => {
  for (const [stroke, code] of Object.entries({
    F1: '\x1bOP',
    F4: '\x1bOS',
    F5: '\x1bOT',
    [`${CHORD}+9`]: '\x1bOZ',
    Home: `${CSI}H`,
    End: `${CSI}K`,
    'Shift+End': `${CSI}J`,
    ArrowUp: `${CSI}A`,
    Backspace: '\b',
    'Shift+Backspace': '\x7f',
    'Shift+Enter': '\n',
    [`${CHORD}+c`]: CSI,
    [`${CHORD}+t`]: '\x1bH',
    [`${CHORD}+o`]: '\x0e',
    [`${CHORD}+1`]: 'one',
    [`${CHORD}+Shift+Digit1`]: 'nine',
    [`${CHORD}+w`]: 'one',
  })) {
    it(`${stroke} sends ${JSON.stringify(code)}`, async () => {
      const { sent } = await startFocused(TAG, 'push1="one" push9="nine" answerback-key="p1"');
      await press(stroke);
      expect(await sent()).to.equal(code);
    });
  }

  itExceptInWebKit('repeats a letter, but not with Ctrl', async () => {
    const { sent } = await startFocused(TAG);
    const held = { key: 'a', code: 'KeyA', autoRepeat: true };
    await pressRaw({ ...held, modifiers: CONTROL });
    await pressRaw({ ...held, text: 'a' });
    expect(await sent()).to.equal('a');
  });

  it('has a chord for the RESET button, which ends a repeating self-test', async () => {
    const { terminal } = await startFocused(TAG);
    await terminal.write(`${CSI}2;9y`);
    await press(`${CHORD}+x`);
    await terminal.write('back');
    expect(await firstLine(terminal)).to.equal('back');
  });

  it('edits the last line, and sends it again', async () => {
    const { terminal, sent } = await startFocused(TAG);
    await press('l', 't', 'Enter', 'PageUp', 'ArrowLeft', 'Insert', 'o');
    expect((await terminal.snapshot()).statusLine.text.trim()).to.equal('LINE EDIT MODE');
    await press('Enter');
    expect(await sent()).to.equal('lt\rlot\r');
  });
});

describe('<tdv-2230> switches and methods', () => {
  it('has no switch that hides a property of an element', () => {
    const names = Object.keys(customElements.get(TAG).description.switches);
    expect(names.filter((name) => name in HTMLElement.prototype)).to.eql([]);
  });

  it("shows the host's PUSH key as a property, past a reset", async () => {
    const terminal = await start(TAG);
    await terminal.write('\x1bPP0544617461\x1b\\');
    await terminal.reset();
    expect(terminal.push5).to.equal('Data');
  });

  it('lights its lamps', async () => {
    const terminal = await start(TAG);
    terminal.write(`${CSI}2q`);
    expect(await next(terminal, 'vdt-indicators')).to.include({ l1: false, l2: true, line: true });
  });

  it('reads a card', async () => {
    const terminal = await start(TAG);
    const [sent, reports] = [tap(terminal), record(terminal, 'vdt-report')];
    terminal.write('\x1bPM1\x1b\\');
    await terminal.swipeCard('A');
    expect(await sent()).to.equal('\x1bPM341\x1b\\\x1bPM0\x1b\\');
    expect(reports[0]).to.include({ kind: 'card-read', text: 'A' });
    expect((await rejection(terminal.swipeCard({ error: 'bent' }))).message).to.include('too-slow');
  });

  it('goes dark under lock 2', async () => {
    const terminal = await start(TAG);
    await terminal.write('secret');
    terminal.setAttribute('terminal-lock', '');
    expect(await firstLine(terminal)).to.equal('');
    terminal.removeAttribute('terminal-lock');
    expect(await firstLine(terminal)).to.equal('secret');
  });
});

describe('<tdv-2230> picture', () => {
  const LIT_PAGE = `${CSI}68h${CSI}7m${' '.repeat(24 * 80)}`;
  const isLit = (light) => light > 128;

  it('draws a character of the alternate generator dot for dot, in a cell of 9 by 14', async () => {
    const terminal = await start(TAG, 'style="width: 1530px"');
    await terminal.write(LIT_PAGE);
    const { left, top, width, height } = (await screenshot(terminal)).litBox;
    const art = Array.from({ length: 14 }, (_, y) => `${'.'.repeat(y % 9)}#`.padEnd(9, '.'));
    await terminal.fitCharacterGenerator({ A: art });
    await terminal.write('\x1bc\x1b(1A');
    const pixels = await screenshot(terminal);
    const dot = (x, y) =>
      [-1, 0, 1].some((step) =>
        isLit(pixels.light(left + (width * (x + 0.5)) / 720, top + (height * (y + 0.5)) / 336 + step)),
      );
    expect(art.map((line, y) => Array.from(line, (_, x) => (dot(x, y) ? '#' : '.')).join(''))).to.eql(art);
  });

  it('draws the status line below the page', async () => {
    const terminal = await start(TAG);
    await terminal.write(LIT_PAGE);
    const { left, top, height } = (await screenshot(terminal)).litBox;
    const litBelow = async () => {
      const pixels = await screenshot(terminal);
      return Array.from({ length: 100 }, (_, x) => pixels.column(left + x).slice(top + height + 3))
        .flat()
        .some(isLit);
    };
    expect(await litBelow()).to.equal(false);
    await terminal.write('\x13');
    expect(await litBelow()).to.equal(true);
  });

  it('blinks between inverse and normal video', async () => {
    const terminal = await start(TAG, 'style="width: 600px"');
    await terminal.write(`${CSI}5m${LIT_PAGE}`);
    const middle = async () => Math.max(...(await photograph(terminal)).column(300).slice(200, 220));
    await until(async () => (await middle()) > 180);
    await until(async () => (await middle()) < 40);
  });
});
