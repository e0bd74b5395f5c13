import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  convenienceSwitches,
  communicationSwitches,
  functionSwitches,
} from '../../../src/terminals/tdv-2230/switches.js';
import { at, configure, CSI, ESC, press, type, wait } from '../../support/transcript.js';
import { check, hex, reset, start, statusOf } from './tdv.js';

const FACTORY = {
  cursorStyle: 'underline',
  scrolling: 'jump',
  keyClick: 'on',
  keyRollover: 'on',
  capsAtPowerUp: 'off',
  autoRepeat: 'on',
  marginBell: 'on',
  statusLine: 'on',
  screenSaver: 'on',
  warningBell: 'on',
  highIntensity: 'inverse-low',
  inverseIntensity: 'normal',
  characterSetSelection: 'standard',
  newLine: 'off',
  autoWrap: 'off',
  pushKeyProgramming: 'on',
  mode: 'vt52',
  printMode: 'normal',
  printExtent: 'region',
  printerFormFeed: 'none',
  answerbackKey: 'none',
  displayControls: 'off',
  lineKey: 'off',
  lineInterface: 'v24',
  modem: 'inhibit',
  handshake: 'none',
  dataBits: 7,
  parity: 'even',
  stopBits: 1,
  baud: 9600,
  transmitDelay: 0,
  printerHandshake: 'none',
  printerFormat: '7-even',
  printerBaud: 1200,
};

describe('4 soft switches', () => {
  it('the 34 have the defaults of section 4, in the order of the menus', () => {
    const menus = { ...convenienceSwitches, ...functionSwitches, ...communicationSwitches };
    assert.deepEqual(Object.keys(menus), Object.keys(FACTORY));
    assert.equal(Object.keys(menus).length, 34);
    start({}, { preset: 'factory' }).expect({ switches: FACTORY });
  });
  it('ready differs only as a present-day host needs', () => {
    const factory = start({}, { preset: 'factory' }).terminal.switches;
    const differing = Object.entries(start().terminal.switches).filter(
      ([name, value]) => factory[name] !== value,
    );
    assert.deepEqual(Object.fromEntries(differing), {
      keyClick: 'off',
      marginBell: 'off',
      screenSaver: 'off',
      autoWrap: 'on',
      mode: 'ansi',
      dataBits: 8,
      parity: 'none',
      cardReader: 'on',
      strict: 'off',
    });
  });
});

describe('9.6.2 SM and RM', () => {
  const words = (text) => text.split(' ');
  for (const [number, name, values] of [
    [18, 'printerFormFeed', words('none before after both')],
    [19, 'printExtent', words('region screen')],
    [20, 'newLine', words('off on')],
    [40, 'printerFormat', words('7-even 7-odd 8-none 8-even 8-odd')],
    [42, 'printerBaud', [50, 75, 110, 134.5, 200, 300, 600, 1200, 2400, 4800, 9600, 19200]],
    [43, 'printerHandshake', words('none xon-xoff')],
    [53, 'keyClick', words('on off')],
    [54, 'marginBell', words('on off')],
    [
      56,
      'highIntensity',
      words(
        'normal inverse low inverse-low underline inverse-underline underline-low ' +
          'inverse-low-underline blink inverse-blink low-blink inverse-low-blink underline-blink inverse-underline-blink',
      ),
    ],
    [67, 'handshake', words('none xon-xoff')],
    [68, 'cursorStyle', words('underline block')],
    [69, 'printMode', words('normal remote auto')],
    [79, 'transmitDelay', [0, 20, 40, 60]],
    ['?1', 'cursorKeys', words('normal application')],
    ['?4', 'scrolling', words('jump smooth creep')],
    ['?7', 'autoWrap', words('off on')],
    ['?8', 'autoRepeat', words('off on')],
  ]) {
    it(`${number} resets ${name}, steps it, and stays at its last value`, () => {
      const session = start({ [name]: values.at(-1) }).play(`${CSI}${number}l`);
      for (const value of [...values, values.at(-1)])
        session.expect({ switches: { [name]: value } }).play(`${CSI}${number}h`);
    });
  }
  check('?2 resets to VT52 mode', `${CSI}?2l${ESC}Z`, { sent: `${ESC}/Z`, switches: { mode: 'vt52' } });
  check('the example of 7.3', hex('1B5B 3230 3B 3639 6C  1B5B 3230 3B 3639 3B 3639 68'), {
    switches: { newLine: 'on', printMode: 'auto' },
  });
  check('the example of 9.6.2', `${CSI}5;9r${CSI}?1;2;6h`, {
    switches: { cursorKeys: 'application', mode: 'ansi' },
    cursor: [5, 1],
  });
  check('15 parameters count', `${CSI}${'0;'.repeat(14)}18;18h`, { switches: { printerFormFeed: 'before' } });
  check('one over 255 spoils them all', `${CSI}20;256h`, { switches: { newLine: 'off' } });
  check("DEC's private 18 and 19 are not these", `${CSI}?18;19h`, {
    switches: { printerFormFeed: 'none', printExtent: 'region' },
  });
  check('a reset returns to the permanent switches', `${CSI}68h${CSI}?4h${ESC}c`, {
    switches: { cursorStyle: 'underline', scrolling: 'jump' },
  });
});

describe('4.1 convenience switches', () => {
  it('the line cursor blinks, and the block is steady', () => {
    const session = start();
    const look = () => (({ style, blinks }) => [style, blinks])(session.terminal.picture().cursor);
    assert.deepEqual(look(), ['underline', true]);
    session.play(`${CSI}68h`);
    assert.deepEqual(look(), ['block', false]);
  });
  for (const [scrolling, rate] of [
    ['smooth', 6],
    ['creep', 3],
  ])
    it(`${scrolling} rolls ${rate} lines a second`, () => {
      const lines = Array.from({ length: 20 }, (_, line) => `\r\n${line + 1}`).join('');
      const session = start({ scrolling }, { watched: true }).play(at(24, 1) + lines, wait(990));
      assert.equal(session.screen[24], String(rate));
    });
  check(
    'CAPS may be on at power-up',
    type('a1'),
    { sent: 'A1', lamps: ['line', 'on', 'caps'] },
    { capsAtPowerUp: 'on' },
  );
  check('but not before', [configure({ capsAtPowerUp: 'on' }), type('a'), reset, type('a')], { sent: 'aA' });

  const bell = (name, steps, bells, more) => check(name, steps, { bells }, { marginBell: 'on', ...more });
  bell(
    'the margin bell rings as position 72 is passed',
    [at(1, 71), wait(100), 'a', wait(100), 'b', wait(100), 'c'],
    ['margin'],
  );
  bell('and for a backspace from there', [at(1, 72), wait(100), '\b\b'], ['margin']);
  bell('not for other motion', [at(1, 72), wait(100), `${CSI}C`], []);
  bell('not for a fast host', 'x'.repeat(79), []);
  bell('but for the echo of a key', ['x'.repeat(71), type('a'), 'a'], ['margin']);
  bell('not with the bell off', [at(1, 72), wait(100), 'a'], [], { warningBell: 'off' });
  it('the status line can be suppressed', () => {
    assert.equal(statusOf(start()), '');
    assert.equal(statusOf(start({ statusLine: 'off' }).play(press('InsertLine'))), undefined);
  });
});

describe('4.2.1 time-out', () => {
  const saver = (name, steps, expected) => check(name, steps, expected, { screenSaver: 'on' });
  saver('the picture stays for ten minutes', ['a', wait(599_000), 'b', wait(599_000)], { screen: 'ab' });
  saver('then it goes', ['a', wait(600_000)], { screen: '' });
  saver('a code brings it back, and is processed', ['a', wait(600_000), 'b'], { screen: 'ab' });
  saver('so does a key', ['a', wait(600_000), type('b')], { screen: 'a', sent: 'b' });
  for (const key of ['Caps', 'Lock'])
    saver(`User’s Guide, Time-out: ${key} does not`, ['a', wait(600_000), press(key)], { screen: '' });
  check('with the switch off it stays', ['a', wait(600_000)], { screen: 'a' });
  it('only a terminal with a display keeps a timer', () => {
    assert.equal(start({ screenSaver: 'on' }).play('a').clock.pending, 0);
    assert.equal(start({ screenSaver: 'on' }, { watched: true }).play('a', 'b').clock.pending, 1);
  });
});

describe('4.3.10 transmission delay', () => {
  check(
    'codes are that far apart',
    [type('abcd'), wait(125)],
    { sent: 'abc' },
    { timing: 'authentic', transmitDelay: 40 },
  );
});

describe('6.9 lock 2', () => {
  const locked = ['a', configure({ terminalLock: 'on' }), `b${CSI}c`, type('k'), press('Clear')];
  check('turns the display off, and takes no input', locked, { screen: '', sent: '' });
  check('unlocked, the display is unchanged', [locked, configure({ terminalLock: 'off' }), 'c'], {
    screen: 'ac',
  });
});
