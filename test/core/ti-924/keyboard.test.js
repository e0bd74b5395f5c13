import { describe } from 'node:test';
import { COMPOSED } from '../../support/family.js';
import { DCS, ESC, press, ST, stroke, transcripts, type, XON } from '../../support/transcript.js';

const { check, checkKeys } = transcripts('ti-924', { controlBits: 8 });

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const each = (keys, entry) => Object.fromEntries([...keys].map(entry));
const code = (value) => String.fromCharCode(value);
const withShift = (codes) => ({
  ...codes,
  ...each(Object.entries(codes), ([key, sent]) => [`Shift-${key}`, sent]),
});
const KEYPAD = {
  ...each('0123456789', (digit) => [`Keypad${digit}`, digit]),
  KeypadMinus: '-',
  KeypadComma: ',',
  KeypadPeriod: '.',
  KeypadEquals: '=',
  KeypadPlus: '+',
  KeypadSpace: ' ',
};
const SYMBOLS = "`1234567890-=\\[];',./";
const CHARACTERS = {
  ...each([...LETTERS, ...SYMBOLS], (key) => [key, key]),
  ...each(LETTERS, (key) => [`Shift-${key}`, key.toUpperCase()]),
  ...each(SYMBOLS, (key, at) => [`Shift-${key}`, '~!@#$%^&*()_+|{}:"<>?'[at]]),
  ...withShift({ ...KEYPAD, Space: ' ', Return: '\r', Backspace: '\b', Delete: '\x7f' }),
};
const C0 = {
  ...each(LETTERS, (key, at) => [key, at + 1]),
  2: 0,
  3: 0x1b,
  4: 0x1c,
  5: 0x1d,
  6: 0x1e,
  7: 0x1f,
  '[': 0x1b,
  '\\': 0x1c,
  ']': 0x1d,
  '~': 0x1e,
  '?': 0x1f,
};

describe('TI 924 appendix A', () => {
  const NAMED = {
    ...each(
      [
        '\x8fP',
        '\x8fQ',
        '\x8fR',
        '\x8fS',
        ...[16, 17, 18, 19, 20, 21, 23, 24].map((number) => `\x9b${number}~`),
      ],
      (sent, at) => [`F${at + 1}`, sent],
    ),
    ...each([25, 26, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49], (number, at) => [
      `Shift-F${at + 1}`,
      `\x9b${number}~`,
    ]),
    ...withShift({
      Cmd: '\x9b29~',
      Attn: '\x9b28~',
      Home: '\x9bH',
      Send: '\x9b4~',
      Enter: '\x9b1~',
      Up: '\x9bA',
      Down: '\x9bB',
      Right: '\x9bC',
      Left: '\x9bD',
    }),
    ...{
      Escape: ESC,
      'Shift-Escape': '\x9b31~',
      Ins: '\x9b@',
      'Shift-Ins': '\x9bL',
      Del: '\x9bP',
      'Shift-Del': '\x9bM',
      'Alt-Del': '\x9b3~',
      Print: '\x9b34~',
    },
    ...{
      Tab: '\t',
      'Shift-Tab': '\x9bZ',
      'Ctrl-Tab': '\x9bI',
      KeypadTab: '\t',
      'Shift-KeypadTab': '\x9bZ',
      'Ctrl-KeypadTab': '\x9bI',
    },
    ...{
      'Alt-KeypadEquals': '\x9b32~',
      'Alt-KeypadPlus': '\x9b7~',
      'Alt-Return': '\x9b1~',
      'Alt-Left': '\x9b5~',
      'Alt-Right': '\x9b6~',
    },
    ...{
      'Alt-KeypadSpace': '\xd7',
      'Alt-KeypadTab': '\xf7',
      'Alt-Space': '\xa0',
      Acute: '\xb4',
      'Shift-Acute': '\xb4',
      Umlaut: '\xa8',
      'Shift-Umlaut': '\xb0',
    },
  };
  checkKeys('table A-1', {
    ...CHARACTERS,
    ...NAMED,
    'Ctrl-8': '\x7f',
    'Ctrl-Space': '\0',
    Compose: '',
    'Alt-Backspace': '',
    'Alt-Shift-Backspace': '',
    Lock: '',
  });
  checkKeys(
    'Caps Lock',
    {
      ...each(LETTERS, (key) => [key, key.toUpperCase()]),
      ...each(SYMBOLS, (key) => [key, key]),
      ...KEYPAD,
      ...NAMED,
    },
    {},
    press('Lock'),
  );
  checkKeys(
    'table 7-7',
    each(Object.entries(C0), ([key, value]) => [`Ctrl-${key}`, code(value)]),
  );
  checkKeys(
    'table 7-8',
    each(Object.entries(C0), ([key, value]) => [`Alt-Ctrl-${key}`, code(value + 0x80)]),
  );
  checkKeys(
    'table 7-8 in 7 bits',
    each(Object.entries(C0), ([key, value]) => [`Alt-Ctrl-${key}`, ESC + code(value + 0x40)]),
    { controlBits: 7 },
  );
  checkKeys(
    '7-bit controls',
    { F1: `${ESC}OP`, F5: `${ESC}[16~`, Up: `${ESC}[A`, Acute: '' },
    { dataBits: 7 },
  );
  checkKeys(
    'table A-2',
    {
      KeypadSpace: '\xd7',
      'Shift-KeypadSpace': '\xd7',
      'Alt-KeypadSpace': ' ',
      KeypadTab: '\xf7',
      'Shift-KeypadTab': '\x9bZ',
      'Alt-KeypadTab': '\t',
      'Ctrl-KeypadTab': '\x9bI',
    },
    { calculatorKeypad: 'on' },
  );
});

describe('TI 924 table B-5, local keys', () => {
  checkKeys('here is', { Break: 'me', 'Ctrl-Break': 'me' }, { answerback: 'me' });
  check('break', stroke('Shift-Break'), { breaks: [250], sent: '' });
  check('disconnect', stroke('Shift-Ctrl-Break'), { hangups: 1, breaks: [] }, { port: 'modem' });
  check('hold screen', [stroke('Alt-Attn'), 'a'], { screen: '', sent: '' });
  check('print screen', ['a', stroke('Shift-Print')], { printed: `a${'\r\n'.repeat(24)}`, sent: '' });
});

describe('TI 924 table 7-21 and 3.8', () => {
  const KEYS = {
    ...each([17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31], (number, at) => [`Shift-F${at + 1}`, number]),
    Attn: 32,
    Enter: 33,
    Send: 34,
  };
  for (const [key, number] of Object.entries(KEYS))
    check(`${key} is ${number}`, [`${DCS}1;1|${number}/4869${ST}`, stroke(key)], { sent: 'Hi' });
  check(
    'keys that do not fit are passed over',
    [`${DCS}1;1|32/${'41'.repeat(255)};33/4242;34/43${ST}`, press('Enter'), press('Send')],
    { sent: '\x9b1~C', screen: '', switches: { userKeysLock: 'off' } },
  );
  check('RIS clears the keys', [`${DCS}1;1|34/41${ST}${ESC}c`, press('Send')], { sent: `${XON}\x9b4~` });
  check('a key holds 255 bytes', [`${DCS}1;1|34/${'41'.repeat(256)}${ST}`, press('Send')], {
    sent: '\x9b4~',
  });
  check(
    'VT100 mode loads none',
    [`${DCS}1;1|34/41${ST}`, press('Send')],
    { sent: `${ESC}[4~` },
    { mode: 'vt100' },
  );
  for (const [character, pair] of COMPOSED)
    check(`${pair} composes ${character}`, [press('Compose'), type(pair)], { sent: character });
  check(
    'the accent keys compose',
    [press('Compose'), press('Acute'), type('e'), press('Compose'), type('u'), press('Umlaut')],
    { sent: 'éü' },
  );
  check('a wrong pair rings', [press('Compose'), type('qq')], { sent: '', bells: ['warning'] });
  check('table 3-1: the micro sign is order sensitive', [press('Compose'), type('u/')], {
    sent: '',
    bells: ['warning'],
  });
  check('3.8: a local function key ends it too', [press('Compose'), stroke('Alt-Attn')], {
    lamps: ['holdScreen'],
  });
  check('a function key ends it quietly', [press('Compose'), press('F3'), type('e')], {
    sent: 'e',
    bells: [],
  });
});

describe('TI 924 appendix D, 931 mode', () => {
  const { check, checkKeys } = transcripts('ti-924', { mode: 'ti931' });
  const escaped = (codes) => each(Object.entries(codes), ([key, body]) => [key, ESC + body]);
  const MOTIONS = escaped({
    'Alt-i': 'A',
    'Alt-h': 't',
    'Alt-j': 'D',
    'Alt-k': 'B',
    'Alt-l': 'C',
    'Alt-;': 'io',
    'Alt-m': 'H',
  });
  const SILENT =
    'Ctrl-Escape Ctrl-2 Ctrl-6 Ctrl-7 Alt-4 Send Shift-Send Alt-KeypadSpace Alt-KeypadTab Ctrl-KeypadTab Ctrl-Tab Alt-Return Alt-Space Ctrl-Space Alt-Ctrl-Space';
  checkKeys('table D-1', {
    ...CHARACTERS,
    ...MOTIONS,
    ...escaped({
      ...each('123456789:;<', (final, at) => [`F${at + 1}`, `i${final}`]),
      ...each('=>?@ABCDEFGH', (final, at) => [`Shift-F${at + 1}`, `i${final}`]),
      ...withShift({
        Ins: 'P',
        Print: 'W',
        Home: 'H',
        Up: 'A',
        Down: 'B',
        Right: 'C',
        Left: 'D',
        Enter: 'iq',
      }),
      ...{
        Escape: '',
        'Shift-Escape': 'f',
        Cmd: 'h',
        'Shift-Cmd': 'L',
        'Alt-Cmd': 'd',
        Attn: 'g',
        'Shift-Attn': 'e',
        'Alt-Attn': 'c',
        Del: 'Q',
        'Shift-Del': 'K',
        Break: 'N',
      },
      ...{
        'Alt-3': '*',
        'Alt-KeypadEquals': 's',
        'Alt-KeypadPlus': '=',
        'Shift-Tab': '2',
        'Shift-KeypadTab': '2',
        'Alt-Tab': '+',
        'Alt-Left': 't',
        'Alt-Right': 'io',
      },
    }),
    ...each(SILENT.split(' '), (key) => [key, '']),
    ...each('234567qwertyo]sklzxcvbnm', (key) => [`Alt-Ctrl-${key}`, '']),
    ...each('uip[adfghj', (key) => [`Alt-Ctrl-${key}`, code(C0[key])]),
    ...each([...LETTERS, ...'26[]\\'], (key) => [`Shift-Ctrl-${key}`, code(C0[key])]),
    ...each([...LETTERS, ...'345[]\\'], (key) => [`Ctrl-${key}`, code(C0[key])]),
    ...{
      'Alt-1': '\x7f',
      'Ctrl-8': '\x1f',
      'Shift-Ctrl--': '\x1f',
      Acute: ',',
      'Shift-Acute': '<',
      Umlaut: '.',
      'Shift-Umlaut': '>',
    },
  });
  checkKeys('Caps Lock', { Acute: '', Umlaut: '', F1: `${ESC}i1`, a: 'A' }, {}, press('Lock'));
  check('Alt-9 alternates', Array(3).fill(stroke('Alt-9')), { sent: '\x0e\x0f\x0e' });
  check('there is no local echo', type('a'), { screen: '', sent: 'a' }, { localEcho: 'on' });
  check('nor compose', [press('Compose'), type('aa')], { sent: 'aa' });

  const silenced = each([...Object.keys(MOTIONS), 'Alt-9'], (key) => [key, '']);
  checkKeys(
    'Ctrl protection',
    { ...withShift({ Escape: `${ESC}f` }), 'Alt-9': '\x0e', ...MOTIONS },
    { keyboardProtection: 'ctrl' },
  );
  checkKeys('Alt protection', { ...withShift({ Escape: '' }), ...silenced }, { keyboardProtection: 'alt' });
  checkKeys('both', { ...withShift({ Escape: `${ESC}f` }), ...silenced }, { keyboardProtection: 'ctrl-alt' });
});
