import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { INVISIBLE } from '../../../src/core/screen/cell.js';
import { configure, powerCycle, transcripts, type } from '../../support/transcript.js';
import { keys, shows } from './support.js';

const { check, start } = transcripts('tdv-2230');
const MENU = shows(/C O N F I G U R A T I O N +M E N U/);
const LEVEL = shows(/Rev\. Lev\. 11 \//);
const menu = (index) => keys(`SetUp ${'Down '.repeat(index)}Enter`);
const BLOCK = [menu(0), keys('Enter Right Enter')];
const leave = (answers = '') => keys(`Escape Escape ${answers}Escape`);

describe('the TDV’s menus', () => {
  check(
    'Shift-MODE twice opens them; the screen is lost, and the host’s data is not',
    ['old', keys('Shift-Mode Shift-Mode'), MENU, 'new', keys('Escape Escape'), type('k')],
    { screen: 'new', sent: 'k' },
  );
  check('MODE without Shift does not', keys('Mode Mode Mode Shift-Mode'), { screen: '' });
  check('a wrong key rings', keys('SetUp x'), { bells: ['warning'] });
  check(
    'the marker stops at the ends',
    [keys('SetUp Up Down Down Down Down Down Enter'), shows(/R A C K/)],
    {},
  );
  check('an asterisk marks a temporary switch', [BLOCK, shows(/Cursor Type +\*Block/), leave(), powerCycle], {
    switches: { cursorStyle: 'underline' },
  });
  check('a sub-menu shows the permanent setting in inverse', [BLOCK, keys('Enter'), shows(/Line {2}Block/)], {
    cursor: [21, 7],
    spans: { 5: '21-62 reverse', 21: '1-4 reverse' },
  });
  check('Make Switches Permanent', [BLOCK, leave('Enter '), powerCycle], {
    switches: { cursorStyle: 'block' },
  });
  check('Reset to Initial Switches excludes it', [BLOCK, leave('Enter Down Enter ')], {
    switches: { cursorStyle: 'underline' },
  });
  check(
    '4.3.3: V.11 inhibits the modem on exit from the menu',
    [menu(2), keys('Down Down Enter Right Enter'), shows(/Modem +Leased/), keys('Escape')],
    { switches: { lineInterface: 'v11', modem: 'inhibit' } },
    { modem: 'leased' },
  );
  check(
    'lock 1 bars two menus',
    [menu(1), MENU, keys('Down Enter'), MENU, keys('Home Enter'), shows(/Roll Type/)],
    { bells: ['warning', 'warning'] },
    { setupLock: 'on' },
  );
  check('lock 2 darkens them', [menu(0), configure({ terminalLock: 'on' })], { screen: '' });
  check('0: they give the revision level', [keys('SetUp'), LEVEL, keys('Escape'), LEVEL], {});
  it('User’s Guide, PUSH-keys: "Prohibited" flashes while programming is off, until the next key', () => {
    const session = start({ pushKeyProgramming: 'off' }).play(menu(3), MENU, shows(/PUSH-keys +Prohibited/));
    session.expect({ spans: { 16: '21-29 reverse, 57-66 blink' }, bells: [] });
    const { rows, blinkPhase } = session.terminal.picture();
    assert.ok(blinkPhase(rows[15].cells[56], false) & INVISIBLE);
    session.play(type('a'), MENU).expect({ spans: { 16: '21-29 reverse' }, switches: { push1: '' } });
  });
  check('5.3.1: DEL is no block', [menu(3), shows(/P1 +a␡b/)], {}, { push1: 'a\x7fb' });
  check(
    '6.3.10: CLEAR after an error in a menu leaves the menus',
    [menu(0), keys('Shift-PrintScreen Clear'), 'a'],
    { screen: 'a' },
    { printer: 'none' },
  );
  check(
    'a PUSH key takes text, keys and hex codes, for good',
    [
      menu(3),
      keys('Down a Space Return Keypad1 ShiftOut 0 7 ShiftOut a 0 Shift-ShiftOut Up Space Left Left'),
      shows(/<B1>/),
      leave(),
      powerCycle,
      keys('P2'),
    ],
    { switches: { push2: 'a \xcd\xe1\x07\xb1' }, sent: 'a \r1\x07\x1b[A' },
  );
  check('its field ends', [menu(3), type('abcdefghijklmn')], { switches: { push1: 'abcdefghijkn' } });
  check(
    'spaces erase its end',
    [menu(3), keys('Right Space Space')],
    { switches: { push1: 'a' } },
    { push1: 'abc' },
  );
  const RACK = [menu(4), keys('Right x Tab Space Tab BackTab Right x')];
  check('the rack', [RACK, shows(/\n \+\+$/)], { switches: { tabStops: '2 3' } }, { tabStops: '9' });
  check(
    'is temporary',
    [RACK, leave('Enter '), powerCycle],
    { switches: { tabStops: '9' } },
    { tabStops: '9' },
  );
  check(
    'or permanent',
    [RACK, leave('Down Down Enter '), powerCycle],
    { switches: { tabStops: '2 3' } },
    { tabStops: '9' },
  );
  check(
    'Shift-PRINT prints a menu',
    [menu(4), keys('Shift-PrintScreen')],
    {
      printed: `\r\n${' '.repeat(25)}T A B U L A T I O N   R A C K${'\r\n'.repeat(20)}${' '.repeat(34)}Position:  1\r\n\r\n+\r\n`,
    },
    { tabStops: '1' },
  );
});
