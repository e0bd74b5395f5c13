import { describe } from 'node:test';
import { COMPOSED } from '../../support/family.js';
import {
  CSI,
  DCS,
  ESC,
  powerCycle,
  press,
  ST,
  stroke,
  transcripts,
  type,
  wait,
} from '../../support/transcript.js';

const { check, checkKeys } = transcripts('tvi-9220', { mode: 'tvs9220' });

const NUMBERS = {
  F6: 17,
  F7: 18,
  F8: 19,
  F9: 20,
  F10: 21,
  F11: 23,
  F12: 24,
  F13: 25,
  F14: 26,
  Help: 28,
  Do: 29,
  F17: 31,
  F18: 32,
  F19: 33,
  F20: 34,
};
const EDITING = { Find: 1, InsertHere: 2, Remove: 3, Select: 4, PrevScreen: 5, NextScreen: 6 };
const mapped = (table, change) =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));

describe('9220 appendix G', () => {
  /** Table G-1: ANSI unshifted and shifted, then VT52. */
  const G1 = {
    Up: [`${CSI}A`, `${ESC}M`, `${ESC}A`, `${ESC}I`],
    Down: [`${CSI}B`, `${ESC}D`, `${ESC}B`, `${ESC}B`],
    Right: [`${CSI}C`, `${CSI}E`, `${ESC}C`, `${ESC}C`],
    Left: [`${CSI}D`, `${CSI}F`, `${ESC}D`, `${ESC}D`],
    Backspace: Array(4).fill('\b'),
    Tab: ['\t', `${ESC}H`, '\t', '\t'],
    BackTab: [`${CSI}Z`, `${CSI}3g`, '', ''],
    LineFeed: Array(4).fill('\n'),
    Return: Array(4).fill('\r'),
    ClearEntry: [`${CSI}2N`, `${CSI}2J`, `${CSI}2N`, `${CSI}2J`],
    KeypadTab: ['\t', `${CSI}I`, '\t', '\t'],
    Send: Array(4).fill(`${ESC}5`),
    Enter: Array(4).fill('\r'),
  };
  for (const [key, codes] of Object.entries(G1)) {
    checkKeys('ANSI', { [key]: codes[0], [`Shift-${key}`]: codes[1] });
    checkKeys('VT52', { [key]: codes[2], [`Shift-${key}`]: codes[3] }, { mode: 'vt52' });
  }
  const PF = { PF1: 'P', PF2: 'Q', PF3: 'R', PF4: 'S' };
  const ARROWS = { F11: 'A', F12: 'B', F13: 'D', F14: 'C' };
  const KEYPAD = {
    Keypad00: 'o',
    ...Object.fromEntries([...'pqrstuvwxy'].map((final, digit) => [`Keypad${digit}`, final])),
    KeypadMinus: 'm',
    KeypadComma: 'l',
    KeypadPeriod: 'n',
    Enter: 'M',
  };
  const application = { keypad: 'application', cursorKeys: 'application' };
  checkKeys(
    'application',
    mapped({ ...PF, ...KEYPAD, Up: 'A', Down: 'B', Left: 'D', Right: 'C' }, (final) => `${ESC}O${final}`),
    application,
  );
  checkKeys(
    'VT52 application',
    mapped(KEYPAD, (final) => `${ESC}?${final}`),
    { ...application, mode: 'vt52' },
  );
  checkKeys(
    'VT52',
    mapped({ ...PF, ...ARROWS }, (final) => ESC + final),
    { mode: 'vt52' },
  );
  checkKeys(
    'VT100',
    {
      ...mapped(ARROWS, (final) => CSI + final),
      'Shift-F11': `${CSI}A`,
      F6: '',
      Help: '',
      Find: '',
      BackTab: '',
    },
    { mode: 'vt100' },
  );
  checkKeys(
    'VT100 application',
    mapped(ARROWS, (final) => `${ESC}O${final}`),
    { ...application, mode: 'vt100' },
  );
  checkKeys('numeric', {
    Keypad00: '00',
    ...Object.fromEntries([...'0123456789'].map((digit) => [`Keypad${digit}`, digit])),
    KeypadMinus: '-',
    KeypadComma: ',',
    KeypadPeriod: '.',
  });
  for (const mode of ['tvs9220', 'vt220'])
    checkKeys(
      mode,
      { ...mapped({ ...NUMBERS, ...EDITING }, (number) => `${CSI}${number}~`), 'Shift-F6': '' },
      { mode },
    );
  checkKeys(
    '8-bit controls',
    { Up: '\x9bA', 'Shift-Up': '\x8d', PF1: '\x8fP', F6: '\x9b17~', ClearEntry: '\x9b2N', Send: `${ESC}5` },
    { controlBits: 8 },
  );
  checkKeys('table 2-9', { Backspace: '\x7f' }, { backspaceKey: 'delete' });
});

describe('9220 table 3-2', () => {
  checkKeys(
    'special',
    { Delete: '\x7f', Escape: ESC, 'Ctrl-a': '\x01', 'Shift-a': 'A', Reset: '', 'Ctrl-Break': 'me' },
    { answerback: 'me' },
  );
  check('Break', press('Break'), { breaks: [250] });
  check('Break can be disabled', press('Break'), { breaks: [] }, { breakKey: 'off' });
  for (const [port, hangups] of [
    ['data-leads', 0],
    ['20ma', 0],
    ['modem', 1],
  ])
    check(
      `Shift-Break drops DTR and RTS for 250 ms, on the port ${port}`,
      [stroke('Shift-Break'), wait(249), (session) => session.expect({ driven: [''] }), wait(1)],
      { driven: ['', 'dtr rts'], hangups },
      { port },
    );
  check('Hold Screen', [press('HoldScreen'), 'a'], { screen: '', lamps: ['holdScreen'] });
  check('Lock', [press('Lock'), type('a1')], { sent: 'A1' });
  check('Lock as shift lock', [press('Lock'), type('a1')], { sent: 'A!' }, { lockKey: 'shift' });
  check('Ctrl-Reset unlocks the keyboard', [`a${CSI}2h`, press('Break'), stroke('Ctrl-Reset'), type('b')], {
    screen: '',
    sent: 'b',
    breaks: [],
  });
  check('Loc Esc keeps one sequence from the host', [press('LocalEscape'), type('[5;'), 'x', type('7Ha')], {
    sent: 'a',
    screen: 'x',
    cursor: [5, 7],
  });
  check(
    'Shift-Esc is Loc Esc, and a single shift takes its character',
    [stroke('Shift-Escape'), type('Nqq')],
    { sent: 'q', screen: 'ñ' },
  );
  check(
    'Loc Esc takes a whole string',
    [press('LocalEscape'), type('P1;1|37/41'), press('Escape'), type('\\'), press('F6')],
    { sent: 'A' },
  );
  for (const key of ['LocalEscape', 'Shift-Escape'])
    check(
      `a second ${key} ends a string, as in chapter 5`,
      [stroke(key), type('P1;1|17/0D0D2020202020'), stroke(key), type('\\k'), stroke('Shift-F6')],
      { sent: 'k\r\r     ', switches: { userKeysLock: 'off' } },
    );
  check(
    'chapter 5: the sigma can be typed in',
    [
      press('LocalEscape'),
      type('P0;1;0;0;0;0{ @AEIQaAA/GKIHGGG'),
      press('LocalEscape'),
      type('\\'),
      `${ESC}( @!`,
    ],
    { screen: '\ue021', sent: '' },
  );
  for (const unfinished of ['', '[5', 'P1', ']0;'])
    check(
      `Loc Esc starts afresh after ESC ${unfinished}`,
      [press('LocalEscape'), type(unfinished), press('LocalEscape'), type('[3;4Hk')],
      { cursor: [3, 4], sent: 'k', screen: '' },
    );
  check('a control within a local sequence does not keep it open', [press('LocalEscape'), type('[5\rCk')], {
    cursor: [1, 6],
    sent: 'k',
  });
  check(
    'Loc Esc in VT52 mode',
    [press('LocalEscape'), type('Y!!a')],
    { sent: 'a', cursor: [2, 2] },
    { mode: 'vt52' },
  );
});

describe('9220 function keys', () => {
  const define = (head, body) => `${DCS}${head}|${body}${ST}`;
  for (const [key, number] of Object.entries(NUMBERS)) {
    check(
      `${key} is ${number + 20}, and ${number} shifted`,
      [define('1;1', `${number}/53;${number + 20}/55`), press(key), stroke(`Shift-${key}`)],
      { sent: 'US' },
    );
  }
  check(
    'VT220 mode defines the shifted keys alone',
    [define('1;1;2', '17/53;37/55'), press('F6'), stroke('Shift-F6')],
    { sent: `${CSI}17~S` },
    { mode: 'vt220' },
  );
  for (const [to, sent, screen, printed] of [
    ['', 'A', 'A', ''],
    [1, 'A', '', ''],
    [2, '', 'A', ''],
    [3, 'A', 'A', ''],
    [4, '', '', 'A'],
  ]) {
    check(
      `destination ${to || 'omitted'} under local echo`,
      [define(`1;1;${to}`, '37/41'), press('F6')],
      { sent, screen, printed },
      { localEcho: 'on' },
    );
  }
  const many = (count) => '41'.repeat(count);
  check(
    'each memory has its own 256 bytes',
    [define('1;1', `17/${many(255)};18/42;37/${many(255)};38/43`), stroke('Shift-F7'), press('F7')],
    { sent: 'BC' },
  );
  check('and no more', [define('1;1', `37/${many(255)};38/4242`), press('F7')], { sent: `${CSI}18~` });
  check('a key holds 255', [define('1;1', `17/${many(256)}`), stroke('Shift-F6')], { sent: '' });
  check(
    'Pc 0 clears both memories',
    [define('1;1', '17/41;37/41'), define('0;1', ''), stroke('Shift-F6'), press('F6')],
    { sent: `${CSI}17~` },
  );
  check('locked keys stay', [define('1;0', '37/41'), define('1;1', '37/42'), press('F6')], { sent: 'A' });
  check(
    'keys outlive a reset in 9220 mode',
    [define('1;1', '17/41'), `${ESC}c`, powerCycle, stroke('Shift-F6')],
    { sent: 'A' },
  );
  check(
    'but not in VT220 mode',
    [define('1;1', '17/41'), `${ESC}c`, stroke('Shift-F6')],
    { sent: '' },
    { mode: 'vt220' },
  );
});

describe('9220 table 3-4 and the keyboard languages', () => {
  for (const [character, pair] of [...COMPOSED, ['Œ', 'OE'], ['œ', 'oe'], ['Ÿ', 'Y"']]) {
    check(
      `${pair} composes ${character}`,
      [press('Compose'), type(pair)],
      { screen: character },
      { line: 'local' },
    );
  }
  for (const pair of ['u/', "'e", '/o', '41', 'EA', '-L', '^2', '* ', ' "'])
    check(`${pair} is not in the order shown`, [press('Compose'), type(`${pair}k`)], {
      sent: 'k',
      bells: ['warning'],
    });
  check('Back Space aborts', [press('Compose'), type('e'), press('Backspace'), type('e')], {
    sent: 'e',
    bells: [],
  });
  check('the key can be disabled', [press('Compose'), type('ss')], { sent: 'ss' }, { composeKey: 'off' });
  check('VT100 mode does not compose', [press('Compose'), type('ss')], { sent: 'ss' }, { mode: 'vt100' });
  for (const [mark, screen] of Object.entries({
    Grave: 'À',
    Acute: 'Á',
    Circumflex: 'Â',
    Tilde: 'Ã',
    Umlaut: 'Ä',
    Ring: 'Å',
  })) {
    check(
      `two strokes give ${screen}`,
      [press(`Dead${mark}`), type('A')],
      { screen },
      { line: 'local', keyboardLanguage: 'swiss-french' },
    );
  }
  check('not on the North American keyboard', [press('DeadGrave'), type('A')], { sent: 'A' });
  const SAMPLES = {
    'north-american': '#[{',
    british: '#[{',
    'british-vt100': '£[{',
    flemish: '£°é',
    'french-canadian': '#âé',
    danish: '#Ææ',
    finnish: '#Ää',
    german: '#Ää',
    dutch: '£ĳ¨',
    italian: '£°à',
    'swiss-french': 'ùéä',
    'swiss-german': 'ùéä',
    swedish: '#Ää',
    norwegian: '#Ææ',
    'french-belgian': '£°é',
    spanish: '£¡°',
  };
  for (const [keyboardLanguage, screen] of Object.entries(SAMPLES)) {
    check(
      `${keyboardLanguage} shows and sends its set`,
      ['#[{', type(screen)],
      { screen, sent: '#[{' },
      { keyboardLanguage },
    );
  }
});
