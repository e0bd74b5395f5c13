import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { models } from '../../../src/terminals/index.js';
import {
  at,
  configure,
  CSI,
  DCS,
  ESC,
  lineError,
  press,
  signals,
  presses,
  SI,
  SO,
  ST,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { start } = transcripts('dec-vt220');

const { switches: declared } = models['dec-vt220'];
const AUTHENTIC = { timing: 'authentic' };
const RELAY = { ...AUTHENTIC, printMode: 'controller', baud: 9600 };
const BURST = ['x'.repeat(80), wait(100.5)];

/** For each switch: another value, what to do, what then differs, and switches that it depends on. */
const EFFECTS = {
  strict: ['on', press('s', { ctrl: true }), { lamps: ['holdScreen'] }],
  dialect: ['xterm', `ab${CSI}1Gc`, { screen: 'cb' }],
  encoding: ['utf-8', '\xc3\xa9', { screen: 'é' }],
  timing: ['authentic', ['ab', wait(3)], { screen: 'a' }],
  printer: ['not-ready', `${CSI}?15n`, { sent: `${CSI}?11n` }],
  line: ['local', type('a'), { screen: 'a' }],
  mode: ['vt52', `${ESC}Z`, { sent: `${ESC}/Z` }],
  terminalId: ['vt102', `${CSI}c`, { sent: `${CSI}?6c` }, { mode: 'vt100' }],
  characterSet: ['national', `${ESC}(K[`, { screen: 'Ä' }],
  screenSaver: ['on', ['a', wait(1_800_100)], { screen: '' }, AUTHENTIC],
  columns: [132, at(1, 200), { cursor: [1, 132] }],
  displayControls: ['on', '\r', { screen: '␍' }],
  autoWrap: ['off', `${at(1, 80)}ab`, { cursor: [1, 80] }],
  scrolling: ['smooth', [`${at(24, 1)}\n\n\na`, wait(100)], { screen: '' }, AUTHENTIC],
  tabStops: ['3, 5', '\t\t', { cursor: [1, 5] }],
  controlBits: [8, press('Up'), { sent: '\x9bA' }],
  vt100Charset: ['uk', '#', { screen: '£' }, { mode: 'vt100' }],
  userKeysLock: ['on', [`${DCS}|17/41${ST}`, press('F6', { shift: true })], { sent: '' }],
  userFeaturesLock: ['on', `${CSI}2h`, { lamps: [] }],
  keypad: ['application', press('Enter'), { sent: `${ESC}OM` }],
  cursorKeys: ['application', press('Up'), { sent: `${ESC}OA` }],
  newLine: ['on', 'a\n', { cursor: [2, 1] }],
  baud: [300, BURST, { screen: 'xxx' }, AUTHENTIC],
  receiveBaud: [300, BURST, { screen: 'xxx' }, AUTHENTIC],
  handshake: ['none', [XOFF, type('a')], { sent: 'a' }],
  dataBits: [7, '\xe1', { screen: 'a' }],
  parity: ['even', BURST, { screen: 'x'.repeat(43) }, AUTHENTIC],
  parityCheck: ['off', lineError('parity'), { screen: '' }],
  disconnectDelay: [
    60,
    [signals({ dsr: true, dcd: true }), signals({ dcd: false }), wait(60)],
    { driven: [''] },
    { port: 'modem' },
  ],
  printerBaud: [300, BURST, { printed: 'xx' }, RELAY],
  printerParity: ['even', BURST, { printed: 'x'.repeat(43) }, RELAY],
  printerStopBits: [2, BURST, { printed: 'x'.repeat(43) }, RELAY],
  stopBits: [2, BURST, { screen: 'x'.repeat(43) }, AUTHENTIC],
  localEcho: ['on', type('a'), { screen: 'a' }],
  port: ['modem', `${ESC}c`, { hangups: 1 }],
  limitedTransmit: ['off', [type('x'.repeat(80)), wait(100.5)], { sent: XON + 'x'.repeat(48) }, AUTHENTIC],
  printMode: ['controller', 'a', { printed: 'a' }],
  printExtent: ['region', `${CSI}1;2r${CSI}i`, { printed: '\r\n\r\n' }],
  printTerminator: ['form-feed', `${CSI}i`, { printed: `${'\r\n'.repeat(24)}\f` }],
  printedCharacters: ['all', `\xe9${CSI}?1i`, { printed: `${ESC})<${SO}i${SI}\r\n` }],
  printerDataBits: [7, `${CSI}5i\xe1`, { printed: 'a' }],
  keyboardLanguage: ['german', `${CSI}?26n`, { sent: `${CSI}?27;7n` }],
  lockKey: ['shift', presses('Lock 1'), { sent: '!' }],
  marginBell: ['on', [at(1, 72), type('a')], { bells: ['margin'] }],
  warningBell: ['off', '\x07', { bells: [] }],
  breakKey: ['off', press('Break'), { breaks: [] }],
  autoAnswerback: ['on', `${ESC}c`, { sent: `id${XON}` }, { answerback: 'id' }],
  answerback: ['id', '\x05', { sent: 'id' }],
  answerbackConcealed: [
    'on',
    presses('SetUp Right Right Right Right Enter Down Down Right Right Enter'),
    { bells: ['warning'] },
  ],
};

/** The switches that change only the picture: another value, and the part that it changes. */
const LOOKS = {
  reverseScreen: ['on', (picture) => picture.reverse, true],
  cursor: ['off', (picture) => picture.cursor.visible, false],
  cursorStyle: ['underline', (picture) => picture.cursor.style, 'underline'],
  cursorBlink: ['off', (picture) => picture.cursor.blinks, false],
  dotStretch: ['off', (picture) => picture.dotStretch, false],
};

/** The core has no speaker and no keys to hold down: the element acts on these. */
const FOR_THE_ELEMENT = ['autoRepeat', 'keyClick'];

const IN_THE_SET_UP_TESTS = ['setupLanguage'];

describe('switches', () => {
  for (const [name, [value, steps, expected, others]] of Object.entries(EFFECTS)) {
    it(`${name} = ${value} has its effect, whether set at power-on or later`, () => {
      start({ ...others, [name]: value })
        .play(steps)
        .expect(expected);
      start(others)
        .play(configure({ [name]: value }), steps)
        .expect(expected);
      const unchanged = start(others).play(steps);
      assert.throws(() => unchanged.expect(expected), assert.AssertionError);
    });
  }
  for (const [name, [value, part, expected]] of Object.entries(LOOKS)) {
    it(`${name} = ${value} changes the picture`, () => {
      const { terminal } = start();
      assert.notEqual(part(terminal.picture()), expected);
      terminal.configure({ [name]: value });
      assert.equal(part(terminal.picture()), expected);
    });
  }
  it('every switch that is not hardware is accounted for', () => {
    const tested = [
      ...Object.keys(EFFECTS),
      ...Object.keys(LOOKS),
      ...FOR_THE_ELEMENT,
      ...IN_THE_SET_UP_TESTS,
    ];
    assert.deepEqual(
      Object.keys(declared)
        .filter((name) => !declared[name].hardware)
        .sort(),
      tested.sort(),
    );
  });
});

describe('presets', () => {
  const factory = start({}, { preset: 'factory' }).terminal.switches;
  it('factory is a VT220 with 7-bit controls at 4800 baud, smooth scroll and no wrap', () => {
    const { mode, controlBits, baud, scrolling, autoWrap } = factory;
    assert.deepEqual([mode, controlBits, baud, scrolling, autoWrap], ['vt220', 7, 4800, 'smooth', 'off']);
  });
  it('ready differs only in wrap, scroll, click, margin bell, screen saver and strict', () => {
    assert.deepEqual(start().terminal.switches, {
      ...factory,
      autoWrap: 'on',
      scrolling: 'jump',
      keyClick: 'off',
      marginBell: 'off',
      screenSaver: 'off',
      strict: 'off',
    });
  });
});
