import { expect, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { createTerminal } from '../../dist/lib/core.js';
import '../../dist/lib/vdt-keyboard.js';
import { next, tap, until } from './support/element.js';
import { fakeTimers } from './support/fake-timers.js';
import { press } from './support/input.js';

const TAGS = ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230', 'tvi-912', 'tvi-920'];

async function desk(tag, attributes = '') {
  const [keyboard, terminal] = fixtureSync(
    `<div><vdt-keyboard for="t"></vdt-keyboard><${tag} id="t" ${attributes}></${tag}></div>`,
  ).children;
  await next(terminal, 'vdt-ready');
  await keyboard.updateComplete;
  const all = (selector) => [...keyboard.shadowRoot.querySelectorAll(selector)];
  const cap = (key) => all('[data-key]').find(({ dataset }) => dataset.key === key);
  return {
    keyboard,
    terminal,
    all,
    cap,
    sent: tap(terminal),
    click: (...keys) => keys.forEach((key) => cap(key).click()),
    dip: (name) => all(`[aria-label^="${name}:"]`)[0],
    down: () =>
      all('[part~=down]')
        .map(({ dataset }) => dataset.key)
        .join(' '),
  };
}

const point = (cap, type, pointerId = 1) => cap.dispatchEvent(new PointerEvent(type, { pointerId }));

/** The names of a model's keys, as the terminal lists them when it refuses one. */
function keysOf(tag) {
  try {
    createTerminal(tag).press('NoSuchKey');
  } catch ({ message }) {
    return message.slice(message.lastIndexOf(':')).match(/\b[A-Z]\w+/g);
  }
}

describe('<vdt-keyboard>', () => {
  for (const tag of TAGS) {
    it(`is accessible for ${tag}`, async () => {
      await expect((await desk(tag)).keyboard).to.be.accessible();
    });

    it(`reaches every key of ${tag}, and no key that it lacks`, async () => {
      const { keyboard, terminal, all, click } = await desk(tag);
      // Help and Do are F15 and F16.
      const pressed = new Set();
      terminal.press = (key) => pressed.add(key).add({ Help: 'F15', Do: 'F16' }[key] ?? key);
      const variants = terminal.keyboard
        ? [
            ['keyboard', 'b'],
            ['keyboard', 'c'],
          ]
        : terminal.constructor.description.switches.keyboardLanguage.values.map((each) => [
            'keyboard-language',
            each,
          ]);
      for (const [attribute, value] of variants) {
        terminal.setAttribute(attribute, value);
        await terminal.snapshot();
        await keyboard.updateComplete;
        for (const cap of all('[data-key]').filter(
          ({ dataset }) => !/^(Shift|Ctrl|Alt)$/.test(dataset.key),
        )) {
          cap.click();
          click('Shift');
          cap.click();
        }
      }
      const keys = keysOf(tag);
      expect(keys).to.include('Return');
      expect(keys.filter((key) => !pressed.has(key))).to.eql([]);
      expect([...pressed].filter((key) => key.length > 1 && key !== 'SetUp' && !keys.includes(key))).to.eql(
        [],
      );
    });

    it(`types all of ASCII on ${tag}`, async () => {
      const { all, click, sent } = await desk(tag);
      for (const cap of all('[data-key]').filter(({ dataset }) => dataset.key.length === 1)) {
        cap.click();
        click('Shift');
        cap.click();
      }
      const ascii = Array.from({ length: 94 }, (_, at) => String.fromCharCode(0x21 + at));
      expect([...new Set(await sent())].sort()).to.eql(ascii);
    });
  }

  it('latches modifiers for one key, and lets go at a second click', async () => {
    const { click, sent } = await desk('ti-924');
    click('Shift', 'a', 'a', 'Ctrl', 'c', 'Shift', 'Shift', 'b', 'Alt', 'Left');
    expect(await sent()).to.equal('Aa\x03b\x1b[5~');
  });

  it('keeps a modifier down under a finger', async () => {
    const { cap, click, sent } = await desk('dec-vt220');
    point(cap('Shift'), 'pointerdown');
    click('a', 'b');
    point(cap('Shift'), 'pointerup');
    click('c');
    expect(await sent()).to.equal('ABc');
  });

  it('shows Funct down until the next key', async () => {
    const { click, sent, down } = await desk('tvi-912');
    click('Funct');
    await until(() => down() === 'Funct');
    click('a');
    expect(await sent()).to.equal('\x01a\r');
    await until(() => down() === '');
  });

  it('lights the lamps that the host lights', async () => {
    const { terminal, all } = await desk('tdv-2230');
    await terminal.write('\x1b[2q');
    await until(() => all('[aria-label="L2: on"] [part~=lit]').length === 1);
  });

  it("blinks the TDV's WAIT lamp once a call is lost", async () => {
    const { terminal, all } = await desk('tdv-2230', 'modem="dialled"');
    const blinking = () => all('[aria-label="Wait: on"] i')[0]?.getAnimations().length;
    terminal.setSignals({ dsr: false, cts: false, dcd: false });
    await until(() => blinking() === 0);
    terminal.setSignals({ dsr: true, cts: true, dcd: true });
    terminal.setSignals({ dsr: false, cts: false, dcd: false });
    await until(() => blinking() === 1);
  });

  it('sends the national letters of the TDV', async () => {
    const tdv = await desk('tdv-2230', 'keyboard-language="norwegian"');
    tdv.click('æ', 'ø', 'Shift', 'å');
    expect(await tdv.sent()).to.equal('{|]');
  });

  for (const tag of TAGS.slice(0, 3)) {
    it(`puts an accent on the next letter on ${tag}`, async () => {
      const { click, sent } = await desk(tag, 'keyboard-language="german" encoding="utf-8"');
      click('´', 'e');
      expect(await sent()).to.equal('\xc3\xa9');
    });
  }

  it('types once for a click, sounds it, and leaves the focus in the terminal', async () => {
    const { terminal, cap, sent } = await desk('dec-vt220', 'key-click="on"');
    terminal.focus();
    await press('Shift');
    const { start } = OscillatorNode.prototype;
    let sounds = 0;
    OscillatorNode.prototype.start = function () {
      sounds++;
      start.call(this);
    };
    const { x, y } = cap('g').getBoundingClientRect();
    // With auto repeat off, a slow machine cannot make a long click of it.
    terminal.autoRepeat = 'off';
    await sendMouse({ type: 'click', position: [Math.round(x + 9), Math.round(y + 9)] });
    delete OscillatorNode.prototype.start;
    expect([await sent(), sounds, document.activeElement === terminal]).to.eql(['g', 1, true]);
  });

  it('repeats a held key until it is let go, but not a function key', async () => {
    const { cap, sent } = await desk('ti-924');
    const clock = fakeTimers();
    for (const key of ['x', 'F1']) {
      point(cap(key), 'pointerdown');
      clock.tick(750);
      point(cap(key), 'pointerup');
      clock.tick(1000);
    }
    clock.uninstall();
    expect(await sent()).to.equal('xxxx\x1bOP');
  });

  it('lights the keys of the real keyboard', async () => {
    const { terminal, down } = await desk('dec-vt220');
    terminal.focus();
    for (const [key, cap] of [
      ['q', 'q'],
      ['PageUp', 'PrevScreen'],
      ['Control', 'Ctrl'],
    ]) {
      await sendKeys({ down: key });
      await until(() => down() === cap);
      await sendKeys({ up: key });
      await until(() => down() === '');
    }
  });

  it('is worked with the arrows, Enter and Space', async () => {
    const { cap, sent } = await desk('dec-vt220');
    cap('q').focus();
    await press('ArrowRight', 'Enter', 'ArrowDown', 'Space');
    expect(await sent()).to.equal('ws');
  });

  it('does nothing for a readonly terminal', async () => {
    const { terminal, cap, click, sent, dip } = await desk('tvi-912');
    terminal.readonly = true;
    await until(() => cap('a').ariaDisabled === 'true' && dip('S1-3').disabled);
    click('a');
    expect(await sent()).to.equal('');
  });

  it('lights the key that key-map or a chord gives', async () => {
    const { terminal, down } = await desk('dec-vt220', 'key-map="F2:Do"');
    terminal.focus();
    for (const [before, key, cap] of [
      [[], 'F2', 'Do'],
      [['Control+Comma'], 'h', 'HoldScreen'],
    ]) {
      await press(...before);
      await sendKeys({ down: key });
      await until(() => down() === cap);
      await sendKeys({ up: key });
    }
  });

  it('has one stop for Tab on the board of switches, where the arrows move', async () => {
    const { keyboard, terminal, all } = await desk('tvi-912');
    const focused = () => keyboard.shadowRoot.activeElement.ariaLabel.split(':')[0];
    all('[tabindex="0"]')[0].focus();
    const visited = [];
    for (const key of ['Tab', 'ArrowRight', 'ArrowDown', 'ArrowLeft']) {
      await press(key);
      visited.push(focused());
    }
    expect(visited).to.eql(['S1-2', 'S1-3', 'S2-2', 'S1-10']);
    await press('Space', 'Tab');
    expect([terminal.baud, document.activeElement === terminal]).to.eql([110, true]);
  });

  it('scales with its width', async () => {
    const { keyboard, cap } = await desk('dec-vt220');
    const [narrow, wide] = [600, 1200].map((width) => {
      keyboard.style.width = `${width}px`;
      return cap('Space').getBoundingClientRect().width;
    });
    expect(wide).to.be.closeTo(2 * narrow, 1);
  });

  for (const [name, property, value] of [
    ['S1-7', 'baud', 300],
    ['S3-10', 'printerBaud', 110],
    ['S2-3', 'localEcho', 'on'],
    ['S2-5', 'parity', 'none'],
    ['S2-7', 'dataBits', 8],
    ['S2-9', 'parity', 'odd'],
    ['S5-3', 'dataTerminalReady', 'rts'],
    ['S5-7', 'port', '20ma'],
    ['W32', 'sendTerminator', 'eot'],
    ['W33', 'autoWrap', 'off'],
  ]) {
    it(`sets ${property} with ${name}`, async () => {
      const { terminal, dip } = await desk('tvi-920', 'preset="factory"');
      dip(name).click();
      expect(terminal[property]).to.equal(value);
    });
  }

  it("follows the terminal's switches, and is disabled while it is locked", async () => {
    const { terminal, dip } = await desk('tvi-912');
    terminal.setAttribute('baud', '1200');
    await until(() => dip('S1-5').ariaChecked === 'true' && dip('S1-2').ariaChecked === 'false');
    terminal.locked = true;
    terminal.requestUpdate();
    await until(() => dip('S1-2').disabled);
  });
});
