import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { models } from '../../../src/terminals/index.js';
import { isStorable } from '../../../src/core/setup/stored.js';
import { CSI, powerCycle, transcripts, type, XOFF, XON } from '../../support/transcript.js';
import { field, goTo, keys, pick, shows } from './support.js';

const SET_UP = keys('SetUp');
const DIRECTORY = ['Display', 'General', 'Comm', 'Printer', 'Keyboard'];
const TITLES = ['Display', 'General', 'Communications', 'Printer', 'Keyboard', 'Tab'];

/** The switches that have no field. */
const ELSEWHERE = {
  'dec-vt220': ['cursorBlink', 'dotStretch', 'screenSaver'],
  'tvi-9220': ['setupLock', 'graphicsBoard', 'graphicsTerminator'],
  'ti-924': ['screenSaver', 'videoContrast', 'keypad'],
};

for (const model of Object.keys(ELSEWHERE)) {
  const { start, check } = transcripts(model);
  describe(`${model} set-up`, () => {
    it('takes the last eight lines, and goes round its screens', () => {
      const session = start().play('text', SET_UP, shows(/^Set-Up Directory/));
      assert.equal(Object.keys(session.screen)[0], '17');
      for (const title of [...TITLES, ...(model === 'tvi-9220' ? ['TVS9220'] : []), 'Display'])
        session.play(keys('Enter'), shows(new RegExp(`^${title} Set-Up`)));
      session.play(pick('To Directory', 'Exit')).expect({ screen: 'text', sent: '' });
    });

    it('has a field for every value of every switch', () => {
      const seen = new Set();
      for (const mode of models[model].switches.mode.values) {
        const session = start({ mode });
        for (const entry of Object.entries(session.terminal.switches)) seen.add(entry.join('='));
        for (const screen of [undefined, ...DIRECTORY, ...(model === 'tvi-9220' ? ['TVS9220'] : [])]) {
          for (let at = screen ? 2 : 6; at < (screen ? 13 : 15); at++) {
            // Each field is tried from the power-on state, as some change which others there are.
            session.play(powerCycle, SET_UP, screen ? pick(screen) : [], Array(at).fill(keys('Right')));
            if (/^(Exit|Default|Answerback=|Terminal I|TVS9220$)/.test(field(session))) continue;
            const text = field(session);
            for (let left = 16; left > 0; left--) if (field(session.play(keys('Enter'))) === text) break;
          }
        }
        for (const { name, value } of session.heard('switch-change')) seen.add(`${name}=${value}`);
      }
      const missing = Object.entries(models[model].switches)
        .filter(([name]) => isStorable(name) && !ELSEWHERE[model].includes(name))
        .flatMap(([name, { values = [] }]) => values.map((value) => `${name}=${value}`));
      assert.deepEqual(
        missing.filter((each) => !seen.has(each)),
        [],
      );
    });

    check(
      'the host waits, and loses nothing',
      ['a', SET_UP, `b${CSI}5n`, (session) => session.expect({ sent: '' }), SET_UP],
      { screen: 'ab', sent: `${CSI}0n` },
    );
    check('a full buffer pauses the host', [SET_UP, '\r'.repeat(200), SET_UP], { sent: XOFF + XON });
    check('a change takes effect', [SET_UP, pick('Display', '80 Col'), SET_UP], { columns: 132 });
    check('and is temporary', [SET_UP, pick('Display', '80 Col'), powerCycle], { columns: 80, screen: '' });
    check('until it is saved', [SET_UP, pick('Display', '80 Col', 'To Dir', 'Save'), powerCycle], {
      columns: 132,
    });
    check('Recall', ['a', SET_UP, pick('Display', 'Jump', 'To Dir', 'Recall', 'Exit')], {
      screen: '',
      switches: { scrolling: 'jump' },
    });
    check(
      'Default gives the factory’s values',
      [SET_UP, pick('Default')],
      { switches: { scrolling: 'smooth', encoding: 'utf-8' } },
      { encoding: 'utf-8' },
    );
    check('and does not save them', [SET_UP, pick('Default', 'Recall')], { switches: { scrolling: 'jump' } });
    check('Clear Display', ['a', SET_UP, pick('Clear Display', 'Exit')], { screen: '', cursor: [1, 1] });
    check('Reset Terminal', [`a${CSI}1m`, SET_UP, pick('Reset', 'Exit'), 'b'], { screen: 'ab', spans: {} });
    check(
      'Clear Comm',
      [XOFF, type('k'), `${CSI}5i`, SET_UP, 'old', pick('Clear Comm', 'Exit'), 'new', type('l')],
      { screen: 'new', printed: '', sent: `${XON}l` },
    );
    check(
      'the answerback takes controls, and rubs out',
      [
        SET_UP,
        pick('Keyboard', 'Answerback'),
        type('hé!'),
        keys('Delete Ctrl-m Enter'),
        shows(/Answerback=hé␍/),
        SET_UP,
        '\x05',
      ],
      { sent: 'h\xe9\r' },
    );
    check(
      'it stops at 30 characters',
      [SET_UP, pick('Keyboard', 'Answerback'), type(`${'x'.repeat(31)}\r`)],
      { switches: { answerback: 'x'.repeat(30) }, bells: ['warning'] },
    );
    check(
      'only a new message ends its concealment',
      [
        SET_UP,
        pick('Keyboard', 'Not Conc', 'Conc'),
        shows(/=<Concealed>/),
        pick('Answerback'),
        type('new\r'),
        shows(/=new +Not Conc/),
      ],
      { bells: ['warning'] },
      { answerback: 'secret' },
    );
    check(
      'the ruler sets and clears tabs',
      [SET_UP, pick('Tab', 'Clear All'), keys('Down Right Enter Right Enter Right Enter Left Enter')],
      { switches: { tabStops: '4 6' } },
    );
    check(
      'Set 8 Column Tabs',
      [SET_UP, pick('Tab', 'Set 8'), keys('Down Tab Tab Enter SetUp'), '\t\t'],
      { cursor: [1, 25] },
      { tabStops: '' },
    );
  });
}

describe('the 9220’s own', () => {
  const { start, check } = transcripts('tvi-9220', { mode: 'tvs9220' });
  check(
    'Ctrl-S saves',
    [
      SET_UP,
      pick('Display', 'Jump'),
      keys('Ctrl-s'),
      ({ status }) => assert.match(status, /DONE/),
      powerCycle,
    ],
    { switches: { scrolling: 'smooth' } },
  );
  check(
    'a locked set-up shows and does not change',
    [`${CSI}?30h`, SET_UP, pick('Default', 'Display', 'Jump')],
    { switches: { scrolling: 'jump' }, bells: ['warning', 'warning'] },
  );
  check(
    'No Key Control fixes auto repeat',
    [SET_UP, pick('Keyboard', 'Auto Repeat')],
    { switches: { autoRepeat: 'on' } },
    { keyControl: 'off' },
  );
  check('the terminal I.D.', [SET_UP, pick('TVS9220', 'Terminal'), type('me\r'), SET_UP, `${CSI}c`], {
    sent: 'me',
  });

  it('speaks three languages', () => {
    start().play(
      SET_UP,
      pick('Set-Up=English', 'Auswahlbild=Deutsch'),
      goTo('Modes de fonct.='),
      shows(/Mémoriser/),
    );
  });

  for (const setupLanguage of ['english', 'german', 'french']) {
    it(`every field fits the screen in ${setupLanguage}, and has its glyphs`, () => {
      const long = 'x'.repeat(30);
      const session = start({ setupLanguage, answerback: long, terminalIdMessage: long }).play(SET_UP);
      for (let screen = 0; screen < 8; screen++) {
        for (const { cells } of session.terminal.picture().rows)
          assert.ok(!cells.subarray(80).some(Boolean), Object.values(session.screen).join('\n'));
        for (const character of Object.values(session.screen).join(''))
          assert.ok(models['tvi-9220'].repertoire.has(character.charCodeAt(0)), character);
        session.play(keys('Enter'));
      }
    });
  }
});

describe('the TI’s own', () => {
  const { check } = transcripts('ti-924');
  const CHORD = keys('Alt-Shift-Backspace');
  check('Alt-Shift-Backspace enters and leaves', ['a', CHORD, shows(/Replace Mode +Printer: Ready/), CHORD], {
    screen: 'a',
  });
  check(
    '5.3: Default puts the cursor in the corner, in origin mode too',
    [`${CSI}5;10r${CSI}?6h`, CHORD, pick('Default', 'Exit'), 'a'],
    { screen: 'a' },
  );
  check('Default disconnects', [CHORD, pick('Default')], { hangups: 1 });
  check(
    '931 mode has no Local Echo field',
    [CHORD, pick('Comm'), shows(/^(?![^]*Echo)/)],
    {},
    { mode: 'ti931' },
  );
});
