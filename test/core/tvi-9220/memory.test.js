import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  CSI,
  DCS,
  ESC,
  powerCycle,
  configure,
  ST,
  transcripts,
  type,
  XOFF,
  XON,
} from '../../support/transcript.js';
import { field, goTo, keys, pick } from '../setup/support.js';

const { check, start } = transcripts('tvi-9220', { mode: 'tvs9220' });
const SET_UP = keys('SetUp');
const stored = (session) => JSON.parse(session.terminal.exportSettings());

describe('9220 chapter 5: the function keys are nonvolatile', () => {
  const PROGRAM = `${DCS}1;1;1|17/53;37/55${ST}`;
  const SAVED = [
    { key: 17, text: 'S', destination: 1 },
    { key: 37, text: 'U', destination: 1 },
  ];
  const VT220 = `${CSI}62;1"p`;
  const BOTH = keys('Shift-F6 F6');
  for (const [name, steps] of Object.entries({
    'a hard reset in VT220 mode': `${VT220}${ESC}c`,
    'a hard reset in VT100 mode': `${CSI}61"p${ESC}c`,
    'the self-test in VT220 mode': `${VT220}${CSI}4;1y`,
    'a power cycle in VT52 mode': [`${CSI}?2l`, powerCycle],
    'the factory’s values and Recall': [`${CSI}2y`, SET_UP, pick('Recall', 'Exit')],
    'a load of other keys in VT220 mode': `${VT220}${DCS}0;1|17/58${ST}${ESC}c`,
    'a Save in VT220 mode': [VT220, SET_UP, pick('Save', 'Recall', 'Exit'), configure({ mode: 'tvs9220' })],
  })) {
    it(`they outlive ${name}`, () => {
      // In one write, the mode is left before the page has heard of the keys.
      const [first, ...others] = [steps].flat();
      for (const beginning of [[PROGRAM, first], PROGRAM + first]) {
        const session = start().play(beginning, others, BOTH).expect({ sent: 'SU' });
        assert.deepEqual(JSON.parse(session.heard('save').at(-1).settings).keys, SAVED);
      }
    });
  }

  it('a reset in VT220 mode empties the working keys alone', () => {
    const session = start().play(PROGRAM, configure({ mode: 'vt220' }), `${ESC}c`, keys('Shift-F6'));
    assert.deepEqual(stored(session.expect({ sent: '' })).keys, SAVED);
  });

  it('a terminal that powers on in VT220 mode keeps them through a reset', () => {
    const settings = start().play(PROGRAM).terminal.exportSettings();
    const session = start({ mode: 'vt220' }, { settings }).play(`${ESC}c`);
    assert.deepEqual(stored(session).keys, SAVED);
    session.play(configure({ mode: 'tvs9220' }), BOTH).expect({ sent: 'SU' });
  });

  it('9220 mode can still clear them', () => {
    const session = start().play(PROGRAM, `${VT220}${ESC}c${DCS}0;1|${ST}${VT220}${ESC}c`, keys('Shift-F6'));
    assert.deepEqual(stored(session.expect({ sent: '' })).keys, []);
  });

  it('the keys of VT220 mode are saved only once 9220 mode takes them over', () => {
    const session = start({ mode: 'vt220' }).play(`${DCS}1;1|17/58${ST}`);
    assert.deepEqual(session.heard('save'), []);
    session.play(configure({ mode: 'tvs9220' }), powerCycle, keys('Shift-F6')).expect({ sent: 'X' });
    assert.deepEqual(stored(session).keys, [{ key: 17, text: 'X', destination: 0 }]);
  });
});

describe('9220 table 5-4: a soft reset changes two nonvolatile values', () => {
  const HIDDEN = { cursor: 'off', autoWrap: 'on', keypad: 'application' };
  for (const [name, steps] of Object.entries({
    'CSI ! p': `${CSI}!p`,
    'a change of level': `${CSI}61"p`,
    'entering VT52 mode': `${CSI}?2l`,
    'Reset Terminal': [SET_UP, pick('Reset Terminal')],
    'the Mode field': [SET_UP, pick('General', 'TVS9220 Mode')],
  })) {
    const switches = { cursor: 'on', autoWrap: 'off', keypad: 'application', mode: 'tvs9220' };
    check(`by ${name}`, [steps, powerCycle], { switches }, HIDDEN);
  }
  check('but not by the factory default reset', [`${CSI}2y`, powerCycle], { switches: HIDDEN }, HIDDEN);
  check('nor by Default', [SET_UP, pick('Default', 'Recall')], { switches: HIDDEN }, HIDDEN);
  check(
    'nor by Recall from another mode',
    [configure({ mode: 'vt100' }), SET_UP, pick('Recall')],
    { switches: HIDDEN },
    HIDDEN,
  );

  it('the page hears of it once', () => {
    const session = start().play(`${CSI}!p`, `${CSI}!p`);
    assert.deepEqual(
      session.heard('save').map(({ settings }) => JSON.parse(settings).changed),
      [['auto-wrap']],
    );
  });

  it('a recording and a locked terminal save nothing', () => {
    for (const step of [
      ({ terminal }) => terminal.writeFrom('recording', `${CSI}!p`),
      ({ terminal }) => terminal.writeFrom('seek', `${CSI}!p`),
      [({ terminal }) => (terminal.locked = true), `${CSI}!p`],
    ]) {
      const session = start()
        .play(step)
        .expect({ switches: { autoWrap: 'off' } });
      session.play(powerCycle).expect({ switches: { autoWrap: 'on' } });
    }
  });
});

describe('9220 set-up', () => {
  const LOCK = `${CSI}?30h`;
  check('Disabling Set Up: Clear Display still works', [`a${LOCK}`, SET_UP, pick('Clear Display', 'Exit')], {
    screen: '',
    bells: [],
  });
  check('so does Clear Comm', [LOCK + XOFF, SET_UP, pick('Clear Comm', 'Exit'), type('k')], {
    sent: `${XON}k`,
    bells: [],
  });
  check('so does Reset Terminal', [`${LOCK}${CSI}2h`, SET_UP, pick('Reset Terminal', 'Exit'), type('k')], {
    sent: 'k',
    bells: [],
  });
  check(
    'no other action does',
    [
      `a${LOCK}${CSI}?5h`,
      SET_UP,
      pick('Recall', 'Save', 'Default', 'Tab', 'Clear All'),
      keys('Ctrl-s SetUp'),
      '\t',
    ],
    { screen: 'a', cursor: [1, 9], bells: Array(5).fill('warning'), switches: { reverseScreen: 'on' } },
  );

  const MODES = `ab${CSI}2;4h${CSI}7m${ESC}=`;
  const AFTERWARDS = [SET_UP, '\rx', type('k')];
  const RESET = { screen: 'xb', spans: {}, sent: 'k', switches: { keypad: 'numeric' } };
  check(
    'Terminal Programming Modes: a change of mode is a soft reset',
    [MODES, SET_UP, pick('General', 'TVS9220 Mode'), AFTERWARDS],
    RESET,
  );
  check(
    'table 2-2: Default is the factory default reset',
    [MODES, SET_UP, pick('Default'), AFTERWARDS],
    RESET,
  );
  check('another field is no reset', [MODES, SET_UP, pick('General', '7 Bit')], {
    switches: { keypad: 'application' },
  });
  check(
    'chapter 2, step 5: Save keeps the key modes that the host has set',
    [`${ESC}=${CSI}?1h`, SET_UP, pick('Save'), powerCycle],
    { switches: { keypad: 'application', cursorKeys: 'application' } },
  );

  const PARITIES = ['No Parity', 'Even Parity', 'Odd Parity', 'Space Parity', 'Mark Parity'];
  for (const [table, screen, values] of [
    ['2-4', 'General', ['TVS9220 Mode', 'VT220 Mode', 'VT52 Mode', 'VT100 Mode']],
    ['2-5', 'Comm', ['XOFF at 64', 'XOFF at 128', 'None', 'DTR']],
    ['2-5', 'Comm', PARITIES],
    ['2-5', 'Comm', ['EIA Port, Data Leads Only', 'EIA Port, Modem Control', '20 mA Port']],
    [
      '2-6',
      'Printer',
      ['Normal Print Mode', 'Buffered Print Mode', 'Auto Print Mode', 'Bidirectional Print Mode'],
    ],
    ['2-6', 'Printer', PARITIES],
    ['2-6', 'Printer', ['ASCII/U.K. Only', 'ASCII/U.K. And Line Drawing', 'All Characters']],
  ]) {
    it(`table ${table}: Enter steps from ${values[0]} in the manual’s order`, () => {
      const session = start().play(SET_UP, pick(screen), goTo(values[0]));
      assert.deepEqual(
        values.map(() => field(session.play(keys('Enter')))),
        [...values.slice(1), values[0]],
      );
    });
  }
});
