import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DIM, REVERSE } from '../../../src/core/screen/cell.js';
import {
  at,
  configure,
  CSI,
  ESC,
  lineError,
  press,
  presses,
  SO,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';
import { check, HANDSHAKE, load, start, VT52 } from './tdv.js';

const shift = { shift: true };
const ctrl = { ctrl: true };
const LOCAL = { line: 'local' };

describe('6.7 what silences the key click', () => {
  it('a locked keyboard does, until XON', () => {
    const session = start().play(XOFF, type('x'.repeat(64)));
    assert.equal(session.terminal.indicators.locked, true);
    assert.equal(session.play(XON).terminal.indicators.locked, false);
  });
  it('the line editor does not, though it lights WAIT', () => {
    const { wait, locked } = start().play(press('InsertLine')).terminal.indicators;
    assert.deepEqual({ wait, locked }, { wait: true, locked: false });
  });
});

describe('11 the RESET button', () => {
  const RESET = press('Reset');
  check('starts the terminal afresh', [`a${CSI}68h`, RESET, 'b'], {
    screen: 'b',
    sent: '',
    switches: { cursorStyle: 'underline' },
  });
  check('keeps the PUSH keys', [load(1, 'id'), RESET, press('P1')], { sent: 'id' });
  for (const test of [9, 10]) {
    check(`9.6.2: ends test ${test}`, [`${CSI}2;${test}y`, 'a', RESET, 'b'], { screen: 'b' });
    check(`which CLEAR does not`, [`${CSI}2;${test}y`, press('Clear'), 'b'], { screen: '' });
  }
  for (const [state, steps] of Object.entries({
    'in a menu': presses('SetUp Enter'),
    'after MODE': press('Mode'),
    'in the line editor': press('InsertLine'),
    'on a halted terminal': lineError('parity'),
    'on a held screen': press('HoldScreen'),
  }))
    check(
      `works ${state}`,
      [steps, RESET, 'a', type('k')],
      { screen: 'a', sent: 'k', lamps: ['line', 'on'] },
      { statusLine: 'off' },
    );
  check(
    'drops a hard copy, and lets the host go on',
    [`a${CSI}i`, RESET, configure({ printer: 'ready' })],
    { printed: '', sent: XOFF + XON },
    { printer: 'not-ready' },
  );
  check(
    '6.9: does nothing under lock 2',
    ['a', configure({ terminalLock: 'on' }), RESET, configure({ terminalLock: 'off' })],
    { screen: 'a' },
  );
});

describe('7.5.1 storing a PUSH key', () => {
  it('keeps what follows waiting for 40 ms a code, with or without the handshake', () => {
    for (const handshake of ['none', 'xon-xoff']) {
      const session = start({ timing: 'authentic', handshake }).play(`${load(1, 'abcde')}x`, wait(200));
      session.expect({ screen: '' }).play(wait(40));
      session.expect({ screen: 'x', sent: handshake === 'none' ? '' : XOFF + XON });
    }
  });
});

describe('Quick Reference 1: keys', () => {
  const SMALL = 'abcdefghijklmnopqrstuvwxyz';
  check('Shift gives every capital', presses([...SMALL].join(' '), shift), { sent: SMALL.toUpperCase() });
  check('Ctrl silences the other characters', presses('- . 2 3 4 5 6 7 8 9 : ;', ctrl), { sent: '' });
  check(
    'and the other named keys',
    ['abc', presses('LineFeed BackTab ShiftOut Backspace Escape TabSet CSI PF4 F7 InsertLine', ctrl)],
    { sent: '', lamps: ['line', 'on'] },
  );
  check('Ctrl-CLEAR does nothing', ['a', press('Clear', ctrl)], { screen: 'a' });
  check('nor Ctrl-LINE', press('Line', ctrl), { switches: { line: 'online' } }, { lineKey: 'on' });
  check('nor Ctrl-NO SCROLL', [press('HoldScreen', ctrl), 'a'], { screen: 'a', sent: '' }, HANDSHAKE);
  check('Shift-CLEAR resets', ['a', press('Clear', shift)], { screen: '' });
  check('Shift-LINE toggles', press('Line', shift), { switches: LOCAL }, { lineKey: 'on' });
  check('Shift-NO SCROLL holds', [press('HoldScreen', shift), 'a'], { screen: '', sent: XOFF }, HANDSHAKE);
  check('Shift-back tab is back tab', ['ab', press('BackTab', shift)], { sent: `${CSI}D${CSI}D` });
  check(
    'the editing keys ignore Shift',
    [
      type('abc\r'),
      presses('InsertLine DeleteLine InsertLine Left DeleteCharacter Left InsertCharacter', shift),
    ],
    { screen: ['', 'a b'] },
  );
});

describe('6.3 and 6.5 keys that are echoed', () => {
  for (const mode of ['ansi', 'vt52'])
    for (const [key, cursor] of Object.entries({
      Up: [2, 3],
      Down: [4, 3],
      Left: [3, 2],
      Right: [3, 4],
      Home: [1, 1],
      Return: [3, 1],
      Enter: [3, 1],
      LineFeed: [4, 3],
      Backspace: [3, 2],
      Tab: [3, 9],
    }))
      check(`${mode}: ${key}`, [type('\n\nab'), press(key)], { cursor }, { ...LOCAL, mode });
  const TEXT = [type('abc'), press('TabSet'), type('\r\t')];
  check('TAB + sets a stop', TEXT, { cursor: [1, 4] }, LOCAL);
  check('TAB - clears it', [TEXT, press('TabSet', shift), type('\r\t')], { cursor: [1, 9] }, LOCAL);
  check('back tab goes to the stop before', [TEXT, presses('Tab BackTab')], { cursor: [1, 4] }, LOCAL);
  check('PF1 to PF4 show P to S', presses('PF1 PF2 PF3 PF4'), { screen: 'PQRS' }, LOCAL);
  check('and nothing in VT52 mode', presses('PF1 PF2 PF3 PF4'), { screen: '' }, { ...LOCAL, ...VT52 });
});

describe('8.2 local editing', () => {
  check(
    'PRINT sends nothing either',
    [press('InsertLine'), press('PrintScreen', shift)],
    { sent: '', bells: ['warning'] },
    HANDSHAKE,
  );
  check('NO SCROLL blocks the host', [presses('InsertLine HoldScreen'), 'a'], { screen: '' }, HANDSHAKE);
});

describe('4 switches', () => {
  for (let key = 1; key <= 16; key++)
    check(
      `P${key} can answer ENQ`,
      '\x05',
      { sent: 'id' },
      { answerbackKey: `p${key}`, [`push${key}`]: 'id' },
    );
  check(
    'BREAK and NO SCROLL work unseen in transparent mode',
    presses('Break HoldScreen HoldScreen'),
    { screen: '', breaks: [200], sent: XOFF + XON },
    { displayControls: 'on', ...HANDSHAKE },
  );
  it('inverse video stays low while it blinks against a low HIR', () => {
    const session = start({ highIntensity: 'low', inverseIntensity: 'low' }).play(`${CSI}1;5;7ma`);
    const { rows, blinkPhase } = session.terminal.picture();
    const seen = [true, false].map((lit) => blinkPhase(rows[0].cells[0], lit) & (DIM | REVERSE));
    assert.deepEqual(seen, [DIM | REVERSE, DIM]);
  });
});

describe('9.5 and 9.6 sequences', () => {
  check('9.6.1: two SGR sequences do as one with both parameters', `${CSI}4;7ma${CSI}m${CSI}4m${CSI}7mb`, {
    spans: { 1: '1-2 underline reverse' },
  });
  check('ESC ) B is the standard set', `${ESC})0${ESC})B${SO}q`, { screen: 'q' });
  check('ED 0 is the default', `ab\r\nc${at(1, 2)}${CSI}0J`, { screen: 'a' });
  check('TBC 0 is the default', `\t${CSI}0g\r\t`, { cursor: [1, 17] });
  check('MC 0 is the default', `a${CSI}1;2r${CSI}0i`, { printed: 'a\r\n\r\n' });
  check('CL clears by default', `${CSI}1q${CSI}q`, { lamps: ['line', 'on'] });
  check('private MC parameters act in turn', `a${CSI}?1;5i`, {
    printed: 'a\r\n',
    switches: { printMode: 'auto' },
  });
  check('MC 4 may have leading zeroes', `${CSI}5ia${CSI}004ib`, { printed: 'a', screen: 'b' });
  check('MC 5 does nothing in log mode', `${CSI}5ia`, { screen: 'a', printed: '' }, { printMode: 'auto' });
  check('MC 5 works on REMOTE', `${CSI}5ia`, { screen: '', printed: 'a' }, { printMode: 'remote' });
  for (const [printerFormat, codes] of Object.entries({ '7-odd': '4;2', '8-even': '5;1', '8-odd': '4;1' }))
    check(
      `the report gives ${printerFormat} as ${codes}`,
      `${CSI}1x`,
      { sent: `${CSI}3;5;1;112;112;1;0;1;${codes};64;64x` },
      { printerFormat, parity: 'even' },
    );
});
