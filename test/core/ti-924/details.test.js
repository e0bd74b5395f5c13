import { describe } from 'node:test';
import { checkIgnored } from '../../support/family.js';
import {
  at,
  configure,
  CSI,
  DCS,
  ESC,
  from,
  press,
  SI,
  SO,
  ST,
  stroke,
  transcripts,
  type,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { check, checkKeys, start } = transcripts('ti-924');

describe('TI 924 keyboard details', () => {
  for (const key of ['Backspace', 'Escape', 'Cmd', 'Tab', 'Return'])
    check(`3.8: ${key} ends a compose sequence quietly`, [press('Compose'), press(key), type('e')], {
      sent: 'e',
      bells: [],
    });
  checkKeys(
    '5.5: the calculator keypad is for 924 mode',
    { KeypadSpace: ' ', KeypadTab: '\t' },
    { mode: 'vt100', calculatorKeypad: 'on' },
  );
  check(
    '7.6.6.3: a locked keyboard sends no answerback',
    [`${CSI}2h`, press('Break')],
    { sent: '' },
    { answerback: 'me' },
  );
  check(
    '931 mode, which has no hold key, lets the screen go',
    [stroke('Alt-Attn'), 'a', configure({ mode: 'ti931' })],
    { screen: 'a' },
  );
  check('3.3.3: the power-up test rings', `${CSI}4;1y`, { bells: ['warning'] });
  checkKeys(
    'table A-2 under Caps Lock',
    { KeypadSpace: '\xd7', KeypadTab: '\xf7' },
    { calculatorKeypad: 'on' },
    press('Lock'),
  );
  checkKeys(
    'table A-1 under Caps Lock',
    { Delete: '\x7f', Backspace: '\b', Return: '\r', Space: ' ', Break: 'me' },
    { answerback: 'me' },
    press('Lock'),
  );
  checkKeys('table A-1: the space bar by its character', { 'Alt- ': '\xa0', 'Ctrl- ': '\0', ' ': ' ' });
  checkKeys('table 7-9 in 7 bits', { Down: `${CSI}B`, Right: `${CSI}C`, Left: `${CSI}D`, Home: `${CSI}H` });
  checkKeys('table G-2', { 'Alt-Del': `${ESC}K` }, { mode: 'ti931' });
  checkKeys(
    'table D-1 under Caps Lock',
    {
      F12: `${ESC}i<`,
      Cmd: `${ESC}h`,
      Attn: `${ESC}g`,
      Ins: `${ESC}P`,
      Del: `${ESC}Q`,
      Break: `${ESC}N`,
      Print: `${ESC}W`,
      Home: `${ESC}H`,
      Up: `${ESC}A`,
      Down: `${ESC}B`,
      Right: `${ESC}C`,
      Left: `${ESC}D`,
      Enter: `${ESC}iq`,
    },
    { mode: 'ti931' },
    press('Lock'),
  );
  for (const [keyboardProtection, Escape] of Object.entries({
    ctrl: `${ESC}f`,
    alt: '',
    'ctrl-alt': `${ESC}f`,
  }))
    checkKeys(
      `table D-2, ${keyboardProtection}, under Caps Lock`,
      { Escape },
      { mode: 'ti931', keyboardProtection },
      press('Lock'),
    );
  check('5.8: No Break', stroke('Shift-Break'), { breaks: [] }, { breakKey: 'off' });
  check('5.8: the margin bell', [at(1, 72), type('a')], { bells: ['margin'] }, { marginBell: 'on' });
  check(
    '5.8: auto answerback',
    ({ terminal }) => terminal.connected(),
    { sent: 'me' },
    { answerback: 'me', autoAnswerback: 'on' },
  );
  check(
    '3.8: VT100 mode does not compose',
    [press('Compose'), type('aa')],
    { sent: 'aa' },
    { mode: 'vt100' },
  );
  check('nor does it finish a sequence', [press('Compose'), `${CSI}61"p`, type('aa')], {
    sent: 'aa',
    lamps: [],
  });
});

describe('TI 924 command details', () => {
  check('table 7-13: SS2 and SS3 in 8 bits', '\x8e=\x8f!', { screen: '½┌' });
  check('table 7-13: DCS and ST in 8 bits', ['\x901;1|34/41\x9c', press('Send')], { sent: 'A' });
  check('table 7-12: CAN cancels a DCS', `${DCS}{ @~\x18a`, { screen: 'a' });
  check('7.6.3: a soft set as G2', `${DCS}0;1{ @~${ST}${ESC}* @${ESC}N!`, { screen: '\ue021' });
  check('7.6.3: a soft set replaces 931 graphics', `${DCS}0;1{1~${ST}${ESC}+1${ESC}O!`, { screen: '\ue021' });
  check('7.6.3: a soft set replaces ASCII', `${DCS}0;1{B~${ST}${ESC}(B!`, { screen: '\ue021' });
  check('7.6.6.5: two private modes at once', `${CSI}?8;25l`, {
    switches: { autoRepeat: 'off', cursor: 'off' },
  });
  check('7.6.9: a double row loses its right half', `a${at(1, 41)}b${ESC}#6`, {
    screen: 'a',
    cursor: [1, 40],
  });
  check('7.6.10: ED makes rows single, and EL does not', `${ESC}#6${CSI}2K\n\n${ESC}#6${at(2, 1)}${CSI}J`, {
    sizes: { 1: 'double-width' },
  });
  check('7.6.10: selective erase keeps renditions', `${CSI}7ma${CSI}?2K`, {
    screen: '',
    spans: { 1: '1-1 reverse' },
  });
  check('7.6.11: new spaces are plain', `${CSI}7m${CSI}@${CSI}P`, { spans: {} });
  check('7.6.14: auto wrap prints the line', `${CSI}?5i${at(1, 80)}ab`, { printed: `${from(80, 'a')}\r\n` });
  check('7.6.15: a read after a change of set', `${SO}q${SI}${CSI}?52h${CSI}?3i`, {
    sent: `${ESC}X${SO}${ESC})0q${ST}`,
  });
  check(
    '7.6.17.2: Pc 0 clears the other keys',
    [`${DCS}1;1|34/41${ST}${DCS}0;1|33/42${ST}`, press('Send'), press('Enter')],
    { sent: `${CSI}4~B` },
  );
  check('7.6.18: DA with a 0', `${CSI}0c${CSI}>0c`, { sent: `${CSI}?62;1;2;6;7;8;9c${CSI}>1;10;0c` });
  check(
    '7.6.19.2: a printer that is unplugged is not ready, and after a reset there is none',
    [configure({ printer: 'none' }), `${CSI}?15n${ESC}c${CSI}?15n`],
    { sent: `${CSI}?11n${XON}${CSI}?13n` },
  );
  check('table 7-20: margins, origin and sets', `${CSI}5;9r${CSI}?6h${ESC})B${CSI}!p${at(24, 1)}${SO}q`, {
    screen: { 24: '─' },
  });
  for (const test of [4, 5])
    check(`table F-2: test ${test} keeps the screen`, `a${CSI}4;${test}y`, { screen: 'a' });
  check(
    '6.7.2: XOFF at 64',
    [stroke('Alt-Attn'), 'a'.repeat(64), stroke('Alt-Attn')],
    { sent: XOFF + XON },
    { handshake: 'xoff-64' },
  );
  checkIgnored(start, 'table C-6', [`${CSI}?1l`, `${CSI}?2h`, `${CSI}?20l`, `${CSI}?30l`]);
});
