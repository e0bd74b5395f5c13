import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { press, transcripts, type, wait } from '../../support/transcript.js';
import { at, esc, FORM } from './support.js';

const { check, start } = transcripts('tvi-912');
const reset = (session) => session.terminal.reset();

describe('switches (9.0, 12.0)', () => {
  it('ready differs from factory in the word, the second page, W34 and strict', () => {
    const factory = start({}, { preset: 'factory' }).terminal.switches;
    const changed = Object.entries(start().terminal.switches).filter(
      ([name, value]) => factory[name] !== value,
    );
    assert.deepEqual(Object.fromEntries(changed), {
      dataBits: 8,
      parity: 'none',
      secondPage: 'on',
      printMode: 'normal',
      strict: 'off',
    });
  });

  const takes = (switches, milliseconds) => {
    const session = start({ timing: 'authentic', ...switches }).play(type('a'), wait(0.99 * milliseconds));
    session
      .expect({ sent: '' })
      .play(wait(0.02 * milliseconds))
      .expect({ sent: 'a' });
  };
  for (const baud of [75, 150, 300, 600, 1200, 2400, 4800, 9600]) {
    it(`S1 sets ${baud} baud`, () => takes({ baud }, 10_000 / baud));
  }
  it('110 baud has two stop bits', () => takes({ baud: 110, stopBits: 1 }, 100));
  for (const [dataBits, parity, stopBits, bits] of [
    [7, 'none', 1, 9],
    [7, 'mark', 1, 10],
    [7, 'space', 1, 10],
    [7, 'even', 1, 10],
    [7, 'odd', 1, 10],
    [7, 'even', 2, 11],
    [7, 'odd', 2, 11],
    [8, 'even', 1, 11],
    [8, 'odd', 1, 11],
  ]) {
    it(`a word of ${dataBits}, ${parity}, ${stopBits} has ${bits} bits`, () =>
      takes({ baud: 300, dataBits, parity, stopBits }, (1000 * bits) / 300));
  }
  it('S2-10 steadies the block cursor', () => {
    const { style, blinks } = start({ cursorBlink: 'off' }).terminal.picture().cursor;
    assert.deepEqual({ style, blinks }, { style: 'block', blinks: false });
  });
});

describe('power-on (5.3, 7.4)', () => {
  check(
    'it beeps, and clears both pages to unprotected spaces',
    [FORM, esc('K'), 'x', esc('B#)v'), reset, esc('K'), at(1, 3), esc('7')],
    {
      bells: ['warning'],
      screen: {},
      spans: {},
      lamps: [],
      sent: '   \r',
      switches: { line: 'online' },
    },
  );
});

describe('the self-test (7.9)', () => {
  const PASS = [
    '  !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmn',
    'opqrstuvwxyz{|}~',
  ];
  const done = { screen: Array(9).fill(PASS).flat(), bells: ['warning'], sent: '' };
  check('it shows the character set nine times, and rings', [FORM, press('SelfTest')], done);
  it('it uses every attribute, and blanks the fourth pass', () => {
    const { spans } = start().play(press('SelfTest'));
    for (const flag of ['blink', 'reverse', 'underline', 'protected'])
      assert.match(Object.values(spans).join(), RegExp(flag));
    assert.deepEqual([spans[7], spans[8]], ['2-80 invisible', '1-80 invisible']);
  });
  check('it needs RS-232 levels', press('SelfTest'), { screen: {}, bells: [] }, { port: '20ma' });
  it('at the speed of the line the screen changes after 100 characters', () => {
    const session = start({ timing: 'authentic', baud: 1200 })
      .play(press('SelfTest'), wait(830))
      .expect({ screen: {} });
    assert.equal(session.play(wait(5)).screen[1], PASS[0]);
    // The first beep is that of power-on.
    session.play(wait(10_000)).expect({ ...done, bells: ['warning', 'warning'] });
  });
  check('a reset ends it', [press('SelfTest'), reset, wait(10_000)], { screen: {} }, { timing: 'authentic' });
});
