/** UG is the Owner's Manual, and RM the Programmer Reference. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { models } from '../../../src/terminals/index.js';
import {
  configure,
  CSI,
  DCS,
  ESC,
  powerCycle,
  signals,
  ST,
  transcripts,
  type,
  wait,
} from '../../support/transcript.js';
import { field, goTo, keys, pick, shows } from './support.js';

const { check, start } = transcripts('dec-vt220');
const SET_UP = keys('SetUp');

/** What the field at the cursor shows as Enter takes it round. */
function round(session) {
  const texts = [field(session)];
  while (field(session.play(keys('Enter'))) !== texts[0]) texts.push(field(session));
  return texts;
}

describe('UG tables 4-4 to 4-8: the settings of a field', () => {
  const formats = (list) => list.split(' ').map((each) => `${each[0]} Bits, ${each.slice(1)} Parity`);
  for (const [screen, texts] of [
    [undefined, ['On-Line', 'Local']],
    [undefined, ['Set-Up=English', 'Set-Up=Francais', 'Set-Up=Deutsch']],
    ['General', ['VT200 Mode, 7-Bit Controls', 'VT200 Mode, 8-Bit Controls', 'VT52 Mode', 'VT100 Mode']],
    ['Comm', ['EIA Port, Data Leads Only', '20 mA Port', 'EIA Port, Modem Control']],
    [
      'Comm',
      [
        ...formats('8No 8Even 8Odd 7No 7Even 7Odd 7Mark 7Space'),
        ...formats('7Even 7Odd 8Even 8Odd').map((text) => `${text}, No Check`),
      ],
    ],
    ['Printer', ['Normal Print Mode', 'Auto Print Mode', 'Controller Mode']],
    ['Printer', formats('8No 8Even 8Odd 7No 7Mark 7Space 7Even 7Odd')],
    ['Printer', ['Print National Only', 'Print National and Line Drawing', 'Print Multinational']],
  ]) {
    it(`${screen ?? 'Directory'}: ${texts[0]}`, () => {
      assert.deepEqual(round(start().play(SET_UP, screen ? pick(screen) : [], goTo(texts[0]))), texts);
    });
  }
  it('under strict the North American keyboard has no National', () => {
    assert.deepEqual(round(start({ strict: 'on' }).play(SET_UP, pick('General'), goTo('Multi'))), [
      'Multinational',
    ]);
  });
});

describe('UG table 4-4: the language of set-up', () => {
  it('changes at once, and is saved', () => {
    const session = start().play(
      SET_UP,
      pick('Set-Up='),
      shows(/^Répertoire/),
      pick('Set-Up='),
      shows(/^Übersicht/),
    );
    session.play(pick('Speichern'), powerCycle).expect({ switches: { setupLanguage: 'german' } });
  });
  const { repertoire } = models['dec-vt220'];
  for (const setupLanguage of ['english', 'french', 'german']) {
    it(`every field fits the screen in ${setupLanguage}, and has its glyphs`, () => {
      const session = start({ setupLanguage, mode: 'vt100', port: 'modem', answerback: 'x'.repeat(30) }).play(
        SET_UP,
      );
      for (let screen = 0; screen < 7; screen++) {
        const text = Object.values(session.screen).join('\n');
        for (const { cells } of session.terminal.picture().rows)
          assert.ok(!cells.subarray(80).some(Boolean), text);
        assert.match(session.screen[17], / VT220 V1.0$/);
        assert.doesNotMatch(text, /undefined|[{|}]/);
        for (const character of text.replaceAll('\n', ''))
          assert.ok(repertoire.has(character.charCodeAt(0)), character);
        session.play(keys('Enter'));
      }
    });
  }
});

describe('UG table 4-1: the status line', () => {
  it('tells of the modem and the printer', () => {
    const session = start({ port: 'modem' }).play(
      SET_UP,
      shows(/Replace Mode +Printer: Ready +Modem: No DSR,Data$/),
    );
    session.play(
      signals({ dsr: true }),
      configure({ printer: 'none' }),
      shows(/Not Ready +Modem: DSR,Data$/),
    );
  });
});

describe('the actions', () => {
  check('4.16.4: Default clears the soft font', [`${DCS}{B~${ST}`, SET_UP, pick('Default', 'Exit'), '!'], {
    screen: '!',
  });
  check('RM 3: Default unlocks the keyboard', [`${CSI}2h`, SET_UP, pick('Default', 'Exit'), type('a')], {
    sent: 'a',
  });
  check(
    'UG table 4-4: Default puts the cursor in the corner of the screen, in origin mode too',
    [`${CSI}5;10r${CSI}?6h`, SET_UP, pick('Default', 'Exit'), 'a'],
    { screen: 'a' },
  );
  check(
    'UG table 4-4: Clear Comm ends only controller mode, which 4.14 lets interrupt auto print',
    [`${CSI}?5i${CSI}5i`, SET_UP, pick('Clear Comm')],
    { switches: { printMode: 'auto' } },
  );
  check(
    'UG table 5-1: under modem control, no XON is sent without DSR',
    [signals({ dsr: false }), SET_UP, pick('Clear Comm')],
    { sent: '' },
    { port: 'modem' },
  );
  check('Default leaves strict alone', [SET_UP, pick('Default')], { switches: { strict: 'off' } });
  check(
    'UG 4: an arrow key drops the text that is being typed',
    [SET_UP, pick('Keyboard', 'Answerback'), type('new'), keys('Left Enter')],
    { switches: { answerback: 'old', autoAnswerback: 'on' }, bells: [] },
    { answerback: 'old' },
  );
});

for (const model of ['dec-vt220', 'ti-924']) {
  describe(`the ${model}'s memory (RM table 4-10, TI 924 table 7-20)`, () => {
    const { check, start } = transcripts(model, { mode: 'vt100' });
    const PLAIN = { keypad: 'numeric', cursorKeys: 'normal' };
    check(
      'has no place for the keypad and cursor key modes',
      [
        `${ESC}=${CSI}?1;5h`,
        SET_UP,
        pick('Save'),
        (session) => session.expect({ switches: { keypad: 'application' } }),
        powerCycle,
      ],
      { switches: { ...PLAIN, reverseScreen: 'on' } },
    );
    it('opens settings that hold them, and drops them at the next Save', () => {
      const settings = JSON.stringify({
        format: 'vdt-settings',
        version: 1,
        model,
        switches: { keypad: 'application' },
        changed: ['keypad'],
      });
      const session = start({}, { settings }).expect({ switches: { keypad: 'application' } });
      session.play(SET_UP, pick('Save'), powerCycle).expect({ switches: PLAIN });
    });
    check(
      'Recall is RIS, which has no self-test',
      [wait(10), SET_UP, pick('Recall', 'Exit'), wait(10)],
      { screen: '', bells: ['warning'] },
      { timing: 'authentic' },
    );
  });
}
