import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkIgnored, LEVEL_1, LEVEL_2, VT102 } from '../../support/family.js';
import {
  at,
  CSI,
  DCS,
  ESC,
  from,
  fromPrinter,
  powerCycle,
  press,
  SI,
  SO,
  ST,
  stroke,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { check, start } = transcripts('ti-924');
const characters = (first, last) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
const OK = { 12: from(35, 'Model 924 OK') };

describe('TI 924 tables C-4 to C-6 and appendix F', () => {
  for (const row of [...LEVEL_1, ...VT102, ...LEVEL_2]) check(...row);
  check('DA and ESC Z', `${CSI}c${ESC}Z`, { sent: `${CSI}?62;1;2;6;7;8;9c`.repeat(2) });
  check('CBT and CHT', `${CSI}4I${CSI}2Z`, { cursor: [1, 17] });
  check('CHA', `\n${CSI}7G`, { cursor: [2, 7] });
  check('HPA', `\n${CSI}700\``, { cursor: [2, 80] });
  check('CNL stops at the bottom', `a${CSI}30E`, { cursor: [24, 1], screen: 'a' });
  check('CPL', `${at(5, 5)}${CSI}2F`, { cursor: [3, 1] });
  check('SU', `\n\na${CSI}2S`, { screen: 'a', cursor: [3, 2] });
  check('SD', `a${CSI}T`, { screen: ['', 'a'], cursor: [1, 2] });
  check('TBC 2', `${CSI}2g\t`, { cursor: [1, 80] });
  check('mode 33 reset blinks', `${CSI}2;33l`, { switches: { cursorBlink: 'on' } });
  check('mode 33 set is steady', `${CSI}33h`, { switches: { cursorBlink: 'off' } }, { cursorBlink: 'on' });
  check('the keypad modes', [`${ESC}=`, press('KeypadSpace'), `${ESC}>`, press('KeypadSpace')], {
    sent: '\xd7 ',
  });
  check('soft reset makes the keypad numeric', `${ESC}=${CSI}!p`, { switches: { calculatorKeypad: 'off' } });
  for (const marker of ['', '?'])
    check(`loopback ${marker}7`, `${CSI}${marker}7iab${CSI}m${CSI}${marker}6ic`, {
      sent: `ab${CSI}m`,
      screen: 'c',
    });
  check('?9 ends transparent print', `${CSI}5ia${CSI}?9ib`, { printed: 'a', screen: 'b' });
  check('SOS holds anything up to ST', `a${ESC}Xb${CSI}1m\x85${ESC}${ST}c\x98d\x9ce`, {
    screen: 'ace',
    spans: {},
  });
  for (const test of [0, 1]) check(`test ${test}`, `a${CSI}4;${test}y`, { screen: OK, sent: XON });
  const pages = ['U', 'V', '1;0z', '1;1z', '1;2z', '1;3z', '?20h', '?30h'];
  checkIgnored(
    start,
    '924 mode',
    [...pages, '?1h', '?2l', '2m', '8m', '?26n', '1q'].map((body) => CSI + body),
  );
  checkIgnored(start, 'table 7-12', [
    ...'\x01\x02\x03\x04\x06\x10\x12\x14\x15\x16\x17\x18\x19\x1c\x1d\x1e\x1f',
  ]);
  checkIgnored(start, 'table 7-13', [
    ...'\x80\x81\x82\x83\x86\x87\x89\x8a\x8b\x8c\x91\x92\x93\x94\x95\x96\x97\x99\x9a\x9c\x9d\x9e\x9f',
  ]);
});

describe('TI 924 tables C-1 to C-3, VT100 mode', () => {
  const { check, start } = transcripts('ti-924', { mode: 'vt100' });
  for (const row of LEVEL_1) check(...row);
  check('DA and ESC Z', `${CSI}c${ESC}Z`, { sent: `${CSI}?1;2c`.repeat(2) });
  check(
    'cursor key and keypad modes',
    [`${CSI}?1h${ESC}=`, press('Up'), press('Enter'), `${CSI}?1l${ESC}>`, press('Up'), press('Enter')],
    { sent: `${ESC}OA${ESC}OM${CSI}A\r` },
  );
  check('the U.K. field', '#', { screen: '£' }, { vt100Charset: 'uk' });
  check('the eighth bit is dropped', '\xe1', { screen: 'a' });
  for (const test of [0, 1, 9]) check(`test ${test}`, `${CSI}2;${test}y`, { screen: OK });
  for (const test of [2, 10])
    check(`test ${test}`, `a${CSI}2;${test}y`, { screen: 'a', hangups: 1 }, { port: 'modem' });
  check('level 2 is 924 mode', `${CSI}62;1"p`, { switches: { mode: 'ti924' } });
  checkIgnored(start, 'VT100 mode', [
    ...['1q', '?2l', 'L', 'M', 'P', '@', 'X', 'G', 'Z', '2i', '33l', '?15n', '>c', '!p'].map(
      (body) => CSI + body,
    ),
    `${ESC}(1`,
    `${ESC}n`,
  ]);
});

describe('TI 924 7.4 and 7.6.3, character sets', () => {
  check('GR is all 96 of Latin-1', characters(0xa0, 0xff), {
    screen: [characters(0xa0, 0xef), characters(0xf0, 0xff)],
  });
  check('the default designations', `q${SO}q${ESC}nq${ESC}o!A`, { screen: 'q─ñ┌A' });
  check('the half of 7.6.4.2', `${ESC}N=`, { screen: '½' });
  check('U.K.', `${ESC}(A#$`, { screen: '£$' });
  check('931 graphics are ASCII from 4/1 on', `${ESC}(1${characters(0x41, 0x7e)}`, {
    screen: characters(0x41, 0x7e),
  });
  for (const [slot, shift] of [
    ['-', '~'],
    ['.', '}'],
    ['/', '|'],
  ]) {
    for (const final of 'BA')
      check(`ESC ${slot} ${final} is Latin-1`, `${ESC}*0${ESC}${slot}${final}${ESC}${shift}\xd7\xff`, {
        screen: '×ÿ',
      });
  }
  check('B as a set of 94 is ASCII, without 15/15', `${ESC}*B\xe1\xff`, { screen: 'a' });

  it('a soft glyph takes 10 by 10 of the 10 by 14 cell', () => {
    const { softFont } = start()
      .play(`${DCS}0;1{ @${'~'.repeat(12)}/${'~'.repeat(12)}${ST}`)
      .terminal.picture();
    assert.deepEqual([...softFont.glyph(0x21, 80)], [0, 0, ...Array(10).fill(0x3ff)]);
  });
});

describe('TI 924 7.6.14 and 7.6.15, media copy', () => {
  const SOS = `${ESC}X`;
  const TEXT = `a${CSI}1;4mb${CSI}m\xe9${SO}q${SI}`;
  check('read screen', `a\r\nb${CSI}2i`, { sent: `${SOS}a\r\nb${'\r\n'.repeat(22)}${ST}` });
  check('read row', `x\r\n${TEXT}${CSI}?3i`, { sent: `${SOS}ab\xe9q${ST}` });
  check('in 8 bits', `${ESC} Ga${CSI}?3i`, { sent: '\x98a\x9c' });
  check('with attributes', `${TEXT}${CSI}?50h${CSI}?3i`, { sent: `${SOS}a${CSI}0;1;4mb${CSI}0m\xe9q${ST}` });
  check('with controls', `${TEXT}${CSI}?52h${CSI}?3i`, {
    sent: `${SOS}${SI}${ESC}(Bab${ESC}n${ESC}.Bi${SO}${ESC})0q${ST}`,
  });
  check('both can be reset', `${TEXT}${CSI}?50;52h${CSI}?50;52l${CSI}?3i`, { sent: `${SOS}ab\xe9q${ST}` });
  check('print ASCII', `${TEXT}${CSI}?1i`, { printed: 'abe-\r\n' });
  check(
    'print extended data',
    `${TEXT}${CSI}?1i`,
    { printed: 'ab\xe9-\r\n' },
    { printedCharacters: 'all', printerDataBits: 8 },
  );
  for (const mode of ['ti924', 'vt100'])
    check(
      `5.7: ${mode} prints a pound by its U.K. code`,
      `${ESC}(A#1${CSI}?1i`,
      { printed: '#1\r\n' },
      { mode },
    );
  check(
    'or as extended data',
    `${ESC}(A#${CSI}?1i`,
    { printed: '\xa3\r\n' },
    { printedCharacters: 'all', printerDataBits: 8 },
  );
  check(
    '7.4: transparent print has an eighth bit only in 924 mode',
    `${CSI}5i\xe1${CSI}4i${CSI}61"p${CSI}5i\xe1`,
    { printed: '\xe1a' },
    { printerDataBits: 8 },
  );
  check('print controls', `${TEXT}${CSI}?51h${CSI}?1i${CSI}?51l${CSI}?1i`, {
    printed: `ab${ESC}n${ESC}.Bi${SO}${ESC})0q${SI}\r\nabe-\r\n`,
  });
  check('Ctrl-F2 toggles auto print', [stroke('Ctrl-F2'), 'a\n', stroke('Ctrl-F2'), 'b\n'], {
    printed: 'a\r\n',
    sent: '',
  });
  check('in controller mode keys go to the host', [`${CSI}5i`, type('k'), stroke('Shift-Print')], {
    printed: '',
    sent: 'k',
  });
  check(
    'local controller',
    type('k'),
    { printed: 'k', sent: '', screen: '' },
    { line: 'local', printMode: 'controller' },
  );
  check('the printer’s XOFF holds its data', [fromPrinter(`x${XOFF}`), `a${CSI}?1i`], {
    printed: '',
    sent: '',
  });
  check('until XON', [fromPrinter(XOFF), `a${CSI}?1i`, fromPrinter(XON)], { printed: 'a\r\n' });
});

describe('TI 924 sections 3, 4 and 6', () => {
  const authentic = { timing: 'authentic' };
  check('an authentic power-on shows the message', '', { screen: OK }, authentic);
  check('until data comes', ['a', wait(10)], { screen: 'a' }, authentic);
  check('and rings and sends XON', wait(0), { screen: OK, bells: ['warning'], sent: XON }, authentic);
  check('an instant one shows nothing', powerCycle, { screen: '', bells: [] });
  for (const [count, times] of [
    [127, 0],
    [128, 1],
    [220, 2],
    [256, 3],
  ]) {
    check(`${count} characters bring ${times} XOFF`, [stroke('Alt-Attn'), 'a'.repeat(count)], {
      sent: XOFF.repeat(times),
    });
  }
  check(
    'without XOFF the screen cannot be held',
    [stroke('Alt-Attn'), `a${XOFF}`, type('k')],
    { screen: 'a', sent: 'k' },
    { handshake: 'none', strict: 'on' },
  );

  it('the screen saver waits 30 minutes', () => {
    start({}, { preset: 'factory', watched: true })
      .play('a', wait(30 * 60_000 - 1))
      .expect({ screen: 'a' })
      .play(wait(1))
      .expect({ screen: '' });
  });

  const COMMON = {
    autoWrap: 'on',
    cursorBlink: 'off',
    handshake: 'xoff-128',
    dataBits: 7,
    parity: 'odd',
    port: 'modem',
    limitedTransmit: 'off',
    printerBaud: 9600,
    printerDataBits: 7,
    printerParity: 'odd',
    keyClick: 'off',
    marginBell: 'off',
  };
  for (const [preset, switches] of Object.entries({
    factory: { mode: 'ti924', controlBits: 7, scrolling: 'smooth', baud: 19200, parityCheck: 'on' },
    'ti-990': { mode: 'ti931', scrolling: 'jump', baud: 19200, parityCheck: 'off' },
    'business-pro': { mode: 'ti931', scrolling: 'smooth', baud: 9600, parityCheck: 'on' },
  })) {
    it(`the preset ${preset} is as in 4.1`, () =>
      void start({}, { preset }).expect({ switches: { ...COMMON, ...switches } }));
  }
});
