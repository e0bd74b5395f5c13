import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { at, configure, CSI, ESC, press, presses, type, XOFF, XON } from '../../support/transcript.js';
import { check, HANDSHAKE, hex, start, statusOf, VT52 } from './tdv.js';

const shift = { shift: true };
const ctrl = { ctrl: true };
const APPLICATION = { keypad: 'application' };

describe('6.2 the typewriter area', () => {
  it('every ASCII character sends its code', () => {
    const all = String.fromCharCode(...Array.from({ length: 96 }, (_, at) => 0x20 + at));
    start().play(type(all)).expect({ sent: all });
  });
  for (const pair of ',< -= .> /? 0_ 1! 2" 3# 4$ 5% 6& 7\' 8( 9) :* ;+ @` aA zZ [{ \\| ]} ^~'.split(' '))
    check(`${pair[0]} with Shift is ${pair[1]}`, [press(pair[0]), press(pair[0], shift)], { sent: pair });
  check('CAPS shifts the letters', [press('Caps'), type('a1'), press('Caps'), type('a')], { sent: 'A1a' });
  check('LOCK shifts every key', [press('Lock'), type('a1')], { sent: 'A!', lamps: ['line', 'on', 'lock'] });
  for (let code = 0; code < 0x20; code++) {
    const keys = [0x40 + code, 0x60 + code]
      .filter((each) => each < 0x7f)
      .map((each) => String.fromCharCode(each));
    check(
      `Ctrl with ${keys.join(' or ')} sends ${code}`,
      keys.map((key) => press(key, ctrl)),
      { sent: String.fromCharCode(code).repeat(keys.length) },
    );
  }
  check('Ctrl-Space is NUL, and Ctrl-0 is US', presses('Space 0', ctrl), { sent: '\0\x1f' });
  check('Ctrl ignores Shift', press('^', { ...ctrl, ...shift }), { sent: '\x1e' });
  check('other keys are silent with Ctrl', presses('1 / , Return Tab Delete PF1 F1 Up Keypad1', ctrl), {
    sent: '',
  });
  check('Ctrl follows a national letter', press('Æ', ctrl), { sent: ESC }, { keyboardLanguage: 'norwegian' });
  it('a character that the version lacks is refused', () => {
    const session = start();
    assert.throws(() => session.play(type('aæ')), RangeError);
    session.expect({ sent: '' });
  });
});

describe('9.2 keys and their codes', () => {
  const sends = (key, ansi, vt52, switches) => {
    const both = [press(key), press(key, shift)];
    const name = `${key} ${Object.values(switches ?? {})}`;
    check(`${name} sends ${ansi || 'nothing'} in ANSI mode`, both, { sent: hex(ansi).repeat(2) }, switches);
    check(
      `${name} sends ${vt52 || 'nothing'} in VT52 mode`,
      both,
      { sent: hex(vt52).repeat(2) },
      { ...switches, ...VT52 },
    );
  };
  for (const [key, code] of Object.entries({
    Space: '20',
    Return: '0D',
    LineFeed: '0A',
    Tab: '09',
    Delete: '7F',
    Backspace: '08',
    Escape: '1B',
  }))
    sends(key, code, code);
  'PF1 PF2 PF3 PF4 F1 F2 F3 F4 F5 F6 F7'.split(' ').forEach((key, at) => {
    const final = (0x50 + at).toString(16);
    sends(key, `1B 4F ${final}`, `1B ${final}`);
  });
  const digits = Array.from('0123456789', (digit) => [`Keypad${digit}`, `3${digit}`, `7${digit}`]);
  for (const [key, numeric, final] of [
    ...digits,
    ['KeypadComma', '2C', '6C'],
    ['KeypadMinus', '2D', '6D'],
    ['KeypadPeriod', '2E', '6E'],
    ['Enter', '0D', '4D'],
  ]) {
    sends(key, numeric, numeric);
    sends(key, `1B 4F ${final}`, `1B 3F ${final}`, APPLICATION);
  }
  for (const [key, final] of Object.entries({ Up: 41, Down: 42, Right: 43, Left: 44 })) {
    sends(key, `1B 5B ${final}`, `1B ${final}`);
    sends(key, `1B 5B ${final}`, `1B ${final}`, { cursorKeys: 'application' });
    sends(key, `1B 4F ${final}`, `1B ${final}`, { cursorKeys: 'application', ...APPLICATION });
  }
  sends('Home', '1B 5B 48', '1B 48', { cursorKeys: 'application', ...APPLICATION });
  sends('ErasePage', '1B 5B 4A', '1B 4A');
  sends('EraseLine', '1B 5B 4B', '1B 4B');
  sends('CSI', '1B 5B', '');
  sends('Return', '0D 0A', '0D', { newLine: 'on' });
  sends('Enter', '0D 0A', '0D', { newLine: 'on' });
  const tabKeys = [press('TabSet'), press('TabSet', shift)];
  check('TAB + sets and TAB - clears', tabKeys, { sent: hex('1B 48 1B 5B 67') });
  check('both are silent in VT52 mode', tabKeys, { sent: '' }, VT52);
  for (const mode of ['ansi', 'vt52'])
    check(
      `SO is unshifted and SI shifted in ${mode}`,
      [press('ShiftOut'), press('ShiftOut', shift)],
      { sent: '\x0e\x0f' },
      { mode },
    );
  for (const [column, count] of [
    [12, 3],
    [17, 8],
    [5, 4],
    [1, 0],
  ])
    check(`back tab in column ${column} is ${count} cursor lefts`, [at(1, column), press('BackTab')], {
      sent: `${CSI}D`.repeat(count),
    });
  check('back tab is silent in VT52 mode', ['abc', press('BackTab')], { sent: '' }, VT52);
  const echoed = { line: 'local', cursorKeys: 'application', ...APPLICATION };
  check(
    'echoed application codes show their last letter',
    presses('Keypad0 Enter Up PF1'),
    { screen: 'pMAP' },
    echoed,
  );
  check('in VT52 mode too', presses('Keypad0 Enter'), { screen: 'pM' }, { ...echoed, ...VT52 });
});

describe('6.3 local keys', () => {
  check('MODE once is ignored, with the next key', [press('Mode', shift), type('ab')], { sent: 'b' });
  check(
    'V.11 has no DTR to drop',
    press('Break', shift),
    { hangups: 0 },
    { modem: 'dialled', lineInterface: 'v11' },
  );
  check('CLEAR resets', [`a${CSI}68h`, press('Clear')], {
    screen: '',
    sent: '',
    switches: { cursorStyle: 'underline' },
  });
  check('LINE is dead on ONLINE', press('Line'), { switches: { line: 'online' } });
  const toggle = { lineKey: 'on' };
  check(
    'on TOGGLE it goes local',
    [press('Line'), type('a')],
    { screen: 'a', sent: '', lamps: ['on'] },
    toggle,
  );
  check(
    'and back',
    [presses('Line Line'), type('a')],
    { screen: '', sent: 'a', lamps: ['line', 'on'] },
    toggle,
  );
  check(
    'ONLINE ends local',
    [press('Line'), configure({ lineKey: 'off' })],
    { switches: { line: 'online' } },
    toggle,
  );
  check(
    'LINE twice cancels NO SCROLL',
    [press('HoldScreen'), 'a', presses('Line Line')],
    { screen: 'a', sent: XOFF + XON },
    { ...toggle, ...HANDSHAKE },
  );
  for (const [strict, screen] of Object.entries({ on: 'b', off: 'ab' }))
    check(
      `4.3.2: with strict ${strict}, what the host sends in local ${strict === 'on' ? 'is lost' : 'waits'}`,
      [press('Line'), 'a', press('Line'), 'b'],
      { screen },
      { ...toggle, strict },
    );
  check('BREAK lasts 0.2 s, or 3.5 with Shift', [press('Break'), press('Break', shift)], {
    breaks: [200, 3500],
    hangups: 0,
  });
  check(
    'the long one drops DTR',
    [press('Break'), press('Break', shift)],
    { hangups: 1 },
    { modem: 'dialled' },
  );
  check(
    'Ctrl-BREAK sends the answerback',
    press('Break', ctrl),
    { sent: 'id\r', breaks: [] },
    { answerbackKey: 'p16', push16: 'id\xcd' },
  );
});

describe('6.3.8 and 9.3.1 NO SCROLL and the handshake', () => {
  const HOLD = press('HoldScreen');
  const STRICT = { strict: 'on' };
  const BOTH = { ...STRICT, ...HANDSHAKE };
  check(
    'under strict the key does nothing without the handshake',
    [HOLD, 'a'],
    { screen: 'a', sent: '' },
    STRICT,
  );
  check('otherwise it holds, and sends nothing', [HOLD, 'a'], {
    screen: '',
    sent: '',
    lamps: ['line', 'on', 'holdScreen'],
  });
  check('nor when it lets go', [HOLD, 'a', HOLD], { screen: 'a', sent: '' });
  check('it lets go when strict comes on', [HOLD, 'a', configure(STRICT)], { screen: 'a', sent: '' });
  check(
    'the host is told to go on when the handshake ends',
    [HOLD, 'a', configure({ handshake: 'none' })],
    { screen: 'a', sent: XOFF + XON },
    HANDSHAKE,
  );
  check('with the handshake, receiving stops', [HOLD, 'a'], { screen: '', sent: XOFF }, HANDSHAKE);
  check('and resumes', [HOLD, 'a', HOLD], { screen: 'a', sent: XOFF + XON }, HANDSHAKE);
  check(
    'under strict Ctrl-Q ends it',
    [HOLD, 'a', press('q', ctrl)],
    { screen: 'a', sent: XOFF + XON },
    BOTH,
  );
  check('and Ctrl-S holds', [press('s', ctrl), 'a'], { screen: '', sent: XOFF }, BOTH);
  check('until NO SCROLL', [press('s', ctrl), 'a', HOLD], { screen: 'a', sent: XOFF + XON }, BOTH);
  check(
    'without strict Ctrl-S is only sent',
    [press('s', ctrl), 'a'],
    { screen: 'a', sent: XOFF },
    HANDSHAKE,
  );
  check('so it is without the handshake', [press('s', ctrl), 'a'], { screen: 'a', sent: XOFF }, STRICT);
  check('191 codes do not fill the buffer', [HOLD, '\0'.repeat(191)], { sent: XOFF }, HANDSHAKE);
  check(
    '192 do, and then the buffer sends the XON',
    [HOLD, '\0'.repeat(192), HOLD],
    { sent: XOFF + XOFF + XON },
    HANDSHAKE,
  );
  check("Ctrl-S and Ctrl-Q pass the host's XOFF", [XOFF, presses('a s q', ctrl)], { sent: XOFF + XON });
  it('8.1 the status line tells of XOFF, and of a full keyboard buffer', () => {
    const session = start().play(XOFF, type('a'));
    assert.equal(statusOf(session), 'Input inhibited from host');
    assert.equal(statusOf(session.play(type('b'.repeat(500)))), 'Input inhibited from host, keyboard locked');
    assert.equal(statusOf(session.play(XON, type('c'))), '');
    assert.match(session.sent, /^ab{1,499}c$/);
  });
});

describe('8.2 local editing', () => {
  const EDIT = [type('lst\r'), '$ lst', press('InsertLine')];
  const edited = (name, steps, line) =>
    check(name, [EDIT, steps, press('Return')], { sent: `lst\r${line}\r` });
  it('INS LINE shows the last line below, with the message and the WAIT lamp', () => {
    const session = start()
      .play(EDIT)
      .expect({ screen: ['$ lst', 'lst'], lamps: ['wait', 'line', 'on'] });
    assert.equal(statusOf(session), 'LINE EDIT MODE');
    session.play(press('Return'), 'lst').expect({ screen: ['$ lst', 'lst'], lamps: ['line', 'on'] });
    assert.equal(statusOf(session), '');
    assert.equal(session.heard('transmit').at(-1).source, 'block');
  });
  edited('typing overwrites, and CR sends it all', [presses('Left Left Left Right'), type('i')], 'lit');
  edited('INS CHAR makes room', [presses('Left Left InsertCharacter'), type('i')], 'list');
  edited('DEL CHAR closes up', presses('Left Left DeleteCharacter'), 'lt');
  edited('DEL LINE erases', [press('DeleteLine'), type('a  ')], 'a');
  edited('INS LINE brings it back', presses('DeleteLine InsertLine'), 'lst');
  edited('cursor up takes the line above', press('Up'), '$ lst');
  edited('what the host writes there is sent too', '!', 'lst!');
  for (const [encoding, sent] of Object.entries({ '8-bit': 'bl}\r', 'utf-8': 'bl\xc3\xa5\r' }))
    check(
      `a national letter is recalled and sent again in ${encoding}`,
      [type('blå\r'), presses('InsertLine Return')],
      { screen: ['', 'blå'], sent: sent + sent },
      { encoding, keyboardLanguage: 'norwegian' },
    );
  check('cursor up erases the edited line', [EDIT, press('Up')], { screen: '$ lst' });
  check('other keys ring, and nothing is sent', [EDIT, presses('Down PF1 Tab'), press('Break', ctrl)], {
    sent: 'lst\r',
    bells: Array(4).fill('warning'),
  });
  check(
    'what was backed over is left out',
    [type('ab'), press('Backspace'), type('cd'), presses('Left Return InsertLine')],
    { screen: ['', 'ac'] },
  );
  check('an unfinished line is recalled instead', [type('ab\rcd'), press('InsertLine')], {
    screen: ['', 'cd'],
  });
  check('80 characters are kept', [type(`${'x'.repeat(80)}y\r`), press('InsertLine')], {
    screen: ['', 'x'.repeat(80)],
  });
  check('the edited line becomes the last', [EDIT, type('!'), presses('Return InsertLine')], {
    screen: ['$ lst', 'lst!', 'lst!'],
  });
  check(
    'the keys are dead outside the mode',
    ['ab\r', presses('DeleteLine DeleteCharacter InsertCharacter')],
    { screen: 'ab', sent: '' },
  );
  check('a wide line cannot be edited', [`${ESC}#6a`, presses('InsertLine Up')], {
    cursor: [2, 1],
    bells: ['warning'],
  });
});

describe('3.2 transparent mode', () => {
  const transparent = (name, steps, expected) => check(name, steps, expected, { displayControls: 'on' });
  transparent('codes are shown and not obeyed', `\x01\r\n${ESC}c`, { screen: '◆┌␋≥c' });
  transparent('the upper half is underlined', 'a\xe1\x81', { screen: 'aa◆', spans: { 1: '2-3 underline' } });
  transparent('keys are sent, and shown in inverse video', ['a', type('b\r')], {
    screen: 'ab┌',
    spans: { 1: '2-3 reverse' },
    sent: 'b\r',
  });
  transparent('XON and XOFF are obeyed and not shown', [XOFF, type('a'), XON, presses('s q', ctrl)], {
    screen: 'a',
    sent: `a${XOFF}${XON}`,
  });
  transparent('the last character rolls the screen', `a${'x'.repeat(1919)}`, {
    screen: Array(23).fill('x'.repeat(80)),
    cursor: [24, 1],
  });
  transparent('PRINT is ignored', press('PrintScreen', shift), { printed: '' });
  check('it starts at home', ['abc', configure({ displayControls: 'on' })], { cursor: [1, 1] });
});
