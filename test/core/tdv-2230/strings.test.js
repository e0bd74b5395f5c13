import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../../src/headless.js';
import { at, configure, CSI, DCS, ESC, press, ST, wait, XOFF, XON } from '../../support/transcript.js';
import { call, check, HANDSHAKE, hex, load, reset, start, VT52 } from './tdv.js';

describe('7.5 PUSH keys', () => {
  check('the example loads Data into P5', [hex('1B 50 50 3035 3434 3631 3734 3631 1B 5C'), press('P5')], {
    sent: 'Data',
    screen: '',
    switches: { push5: 'Data' },
  });
  for (let key = 1; key <= 16; key++) {
    const full = 'x'.repeat(key <= 8 ? 12 : key <= 12 ? 32 : 48);
    check(
      `P${key} holds ${full.length} and no more`,
      [load(key, full), load(key, `${full}y`), press(`P${key}`)],
      { sent: full },
    );
  }
  check(
    'Shift gives P9 to P16',
    [load(9, 'a'), load(16, 'b'), press('P1', { shift: true }), press('P8', { shift: true })],
    { sent: 'ab' },
  );
  check('hex may be in either case', [`${DCS}P014a4B${ST}`, press('P1')], { sent: 'JK' });
  check('an empty string clears the key', [load(1, ''), press('P1')], { sent: '' }, { push1: 'old' });
  check('a key outlives power-off', [load(1, 'a'), reset, press('P1')], { sent: 'a' });
  check(
    'PROHIBITED does not bind the host',
    load(1, 'a'),
    { switches: { push1: 'a' } },
    { pushKeyProgramming: 'off' },
  );
  check('storing is put between XOFF and XON', load(1, 'a'), { sent: XOFF + XON }, HANDSHAKE);
  it('which takes 40 ms a character', () => {
    const session = start({ ...HANDSHAKE, timing: 'authentic' }).play(load(1, 'x'.repeat(10)), wait(400));
    session
      .expect({ sent: XOFF })
      .play(wait(40))
      .expect({ sent: XOFF + XON });
  });
  it('a page is held to the same limits', () => {
    assert.throws(() => start({ push1: 'x'.repeat(13) }), /up to 12/);
    assert.throws(() => start({ push1: '\xa0' }), RangeError);
  });
});

describe('7.5.1 errors in loading', () => {
  const fails = (name, bytes, screen) =>
    check(name, bytes, { screen, switches: { push1: 'old' }, sent: '' }, { push1: 'old', ...HANDSHAKE });
  fails('not P after ESC P', `${DCS}Q0141${ST}`, '0141');
  fails('key 17', `${DCS}P1741${ST}`, '41');
  fails('key 00', `${DCS}P0041${ST}`, '41');
  fails('too long a string', `${DCS}P01${'41'.repeat(13)}42${ST}`, '42');
  fails('a character that is not hex', `${DCS}P0141G42${ST}`, '42');
  fails('an odd number of digits', `${DCS}P01414${ST}a`, 'a');
  fails('another terminator', `${DCS}P0141${CSI}Ca`, ' a');
  fails('a control code, which is obeyed', `${DCS}P0141\n42${ST}`, ['', '42']);
  for (const code of ['00', 'A0', 'AF', 'F8', 'FF'])
    check(
      `${code} ends the string`,
      `${DCS}P0141${code}42${ST}`,
      { switches: { push1: 'A' }, screen: '' },
      { push1: 'old' },
    );
});

describe('tables 5.1 to 5.3: internal codes', () => {
  const digits = Array.from('0123456789', (digit) => [`E${digit}`, digit]);
  for (const [code, sent] of Object.entries({
    ...Object.fromEntries(digits),
    EA: '-',
    EB: '.',
    EC: ',',
    CD: '\r',
    '9A': '\n',
    ED: '\r',
    '9B': CSI,
    F0: `${CSI}J`,
    F2: `${CSI}K`,
    99: '\t',
    EE: '\b',
    B1: `${CSI}A`,
    B2: `${CSI}B`,
    B8: `${CSI}H`,
    B3: `${CSI}C`,
    B4: `${CSI}D`,
    CE: '\x0e',
    CF: '\x0f',
    DB: ESC,
  }))
    check(`${code} is sent as its key`, [load(1, hex(code)), press('P1')], { sent });
  check(
    'they follow the modes',
    press('P1'),
    { sent: `${ESC}?q${ESC}A` },
    { push1: '\xe1\xb1', keypad: 'application', ...VT52 },
  );
});

describe('6.10 the card reader', () => {
  const message = (body) => `${DCS}M${body}${ST}`;
  const swipe = (card) => call('swipeCard', card);
  check('it says that it is installed', message('2'), {
    sent: message('21'),
    reports: [{ kind: 'card-reader-status', installed: true }],
  });
  check('or not', message('2'), { sent: message('20') }, { cardReader: 'off' });
  check('a card is sent in hex, and then its removal', [message('1'), swipe('A\x7f')], {
    sent: message('3417F') + message('0'),
    reports: [{ kind: 'card-read', text: 'A\x7f' }, { kind: 'card-removed' }],
  });
  check('it is off at power-up', [message('1'), reset, swipe('A')], { sent: '' });
  check('the host can set it off', [message('1'), message('0'), swipe('A')], { sent: '' });
  check('other commands do nothing', [message('3'), message('11'), swipe('A')], { sent: '' });
  for (const [error, code] of Object.entries({
    timeout: 1,
    'too-slow': 2,
    'too-fast': 3,
    format: 4,
    overflow: 5,
    'one-minute-timeout': 9,
  }))
    it(`${error} is error ${code}`, () => {
      const { sent, reports } = start().play(message('1'), swipe({ error }));
      assert.ok(sent.startsWith(message(`9${code}`)));
      assert.deepEqual(reports[0], { kind: 'card-error', error });
    });
  it('swipeCard says what is wrong with a call', () => {
    const terminal = createTerminal('tdv-2230');
    assert.throws(() => terminal.swipeCard(7), TypeError);
    assert.throws(() => terminal.swipeCard('€'), RangeError);
    assert.throws(() => terminal.swipeCard({ error: 'bent' }), /too-slow/);
    terminal.configure({ cardReader: 'off' });
    assert.throws(() => terminal.swipeCard('A'), /card-reader/);
  });
});

describe('9.3.2 reports', () => {
  check('DA and ESC Z say VT100', `${CSI}c${CSI}0c${ESC}Z`, { sent: `${CSI}?1;2c`.repeat(3) });
  check('DSR 5 and 6, alone or together', `${CSI}5n${at(3, 4)}${CSI}6;5n`, {
    sent: `${CSI}0n${CSI}3;4R${CSI}0n`,
  });
  check('a printer that is ready is 10', `${CSI}?15n`, { sent: `${CSI}?10n` });
  check('one that has gone since power-up is 11', [configure({ printer: 'none' }), `${CSI}?15n`], {
    sent: `${CSI}?11n`,
  });
  check('one that was missing then is 13', `${CSI}?15n`, { sent: `${CSI}?13n` }, { printer: 'none' });
  check('echoed reports get no answer', `${CSI}0n${CSI}3n${CSI}?1;2c${CSI}2;1;1;112;112;1;0x${CSI}3x`, {
    sent: '',
  });
});

describe('9.6.2 the parameter report', () => {
  const READY = '1;1;112;112;1;0;1;5;2;64;64x';
  check('0 is answered with 2, and 1 with 3', `${CSI}x${CSI}1x`, {
    sent: `${CSI}2;${READY}${CSI}3;${READY}`,
  });
  check(
    'it gives the word formats',
    `${CSI}1x`,
    { sent: `${CSI}3;4;2;112;112;1;0;1;1;1;64;64x` },
    { parity: 'odd', dataBits: 7, printerFormat: '8-none' },
  );
  for (const [baud, code] of Object.entries({
    50: 0,
    75: 8,
    110: 16,
    134.5: 24,
    200: 40,
    300: 48,
    600: 56,
    1200: 64,
    2400: 88,
    4800: 104,
    9600: 112,
    19200: 120,
  }))
    check(
      `${baud} baud is ${code}`,
      `${CSI}1x`,
      { sent: `${CSI}3;1;1;${code};${code};1;0;1;5;2;${code};${code}x` },
      { baud, printerBaud: baud },
    );
  check('after 0, setting up sends another', [`${CSI}0x`, configure(VT52)], {
    sent: `${CSI}2;${READY}${CSI}2;1;1;112;112;1;0;0;5;2;64;64x`,
  });
  check("but the host's own change does not", `${CSI}0x${CSI}42h`, { sent: `${CSI}2;${READY}` });
  check('nor does anything after 1', [`${CSI}1x`, configure({ baud: 300 })], { sent: `${CSI}3;${READY}` });
  check('or at power-up', configure({ baud: 300 }), { sent: '' });
});
