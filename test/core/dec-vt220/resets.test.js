import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  at,
  CSI,
  DCS,
  ESC,
  press,
  presses,
  SO,
  ST,
  transcripts,
  type,
  XOFF,
  XON,
} from '../../support/transcript.js';

const { check, start } = transcripts('dec-vt220');

const DECSTR = `${CSI}!p`;
const RIS = `${ESC}c`;

for (const [name, reset] of Object.entries({ '4.18.1 soft reset': DECSTR, '4.18.2 hard reset': RIS })) {
  describe(`${name}, like the other,`, () => {
    check('shows the cursor and resets the key modes', `${CSI}?25l${CSI}?1h${ESC}=${reset}`, {
      switches: { cursor: 'on', cursorKeys: 'normal', keypad: 'numeric' },
    });
    check('ends insert mode', `${CSI}4h${reset}ab\rc`, { screen: 'cb' });
    check('removes the margins', `${CSI}5;10r${reset}${CSI}99B`, { cursor: [24, 1] });
    check('ends origin mode', `${CSI}?6h${reset}${CSI}5;10r`, { cursor: [1, 1] });
    check('unlocks the keyboard', [`${CSI}2h${reset}`, type('a')], {
      sent: reset === RIS ? `${XON}a` : 'a',
      lamps: [],
    });
    check('makes new characters plain and erasable', `${CSI}1;7m${CSI}1"q${reset}a`, { spans: {} });
    check('restores the default sets and shifts', `${ESC})0${ESC}*0${SO}${ESC}~${ESC}N${reset}q\xf1${SO}q`, {
      screen: 'qñq',
    });
    check('forgets the saved cursor', `${at(5, 5)}${ESC}7${reset}${ESC}8`, { cursor: [1, 1] });
  });
}

describe('4.18.1 soft reset', () => {
  check('turns auto wrap off', DECSTR, { switches: { autoWrap: 'off' } });
  check('keeps the screen and the cursor', `ab${DECSTR}`, { screen: 'ab', cursor: [1, 3] });
  check('keeps the other modes and the tab stops', `${CSI}?3;5h${CSI}20h${CSI}3g${ESC} G${DECSTR}`, {
    switches: { columns: 132, reverseScreen: 'on', newLine: 'on', tabStops: '', controlBits: 8 },
  });
  check('keeps the user-defined keys', [`${DCS}|17/41${ST}${DECSTR}`, press('F6', { shift: true })], {
    sent: 'A',
  });
});

describe('4.18.2 hard reset', () => {
  check('clears the screen and homes the cursor', `\n${ESC}#6ab${RIS}`, {
    screen: '',
    sizes: {},
    cursor: [1, 1],
  });
  it('recalls every saved setting', () => {
    const session = start({ columns: 132, tabStops: '5' });
    const saved = session.terminal.switches;
    session.play(`${CSI}?3;7l${CSI}?4;5;42h${CSI}3g${CSI}?5i${CSI}61"p${RIS}\t`);
    session.expect({ switches: saved, columns: 132, cursor: [1, 5] });
  });
  check(
    'what follows is read in the recalled mode',
    [`${ESC}<${RIS}${ESC}Z`],
    { sent: `${XON}${ESC}/Z` },
    { mode: 'vt52' },
  );
  check(
    'clears and unlocks the user-defined keys',
    [`${DCS}|17/41${ST}${RIS}`, press('F6', { shift: true })],
    { sent: XON, switches: { userKeysLock: 'off' } },
  );
  check('hangs up a modem', RIS, { hangups: 1 }, { port: 'modem' });
  check('has no call to end on data leads', RIS, { hangups: 0 });
  check("forgets the host's XOFF", [XOFF, type('a'), RIS, type('b')], { sent: `${XON}b` });
});

describe('power off and on', () => {
  const power = ({ terminal }) => terminal.reset();
  check('puts out every lamp', [`${CSI}?3h`, presses('Lock Compose HoldScreen'), power], {
    lamps: [],
    columns: 80,
  });
  for (const [name, half] of Object.entries({
    'a sequence': `${CSI}5`,
    'a string': `${DCS}q`,
    'printer controller mode': `${CSI}5i`,
  })) {
    check(`ends ${name}`, [half, power, 'C'], { screen: 'C' });
  }
});

describe('4.19 tests and adjustments', () => {
  it('the power-up test resets the terminal and gives its message', () => {
    for (const tests of ['4;1', '4;0', '4', '4;2;1;9']) {
      const session = start()
        .play(`text${CSI}?5h${CSI}${tests}y`)
        .expect({ switches: { reverseScreen: 'off' } });
      assert.match(session.screen[12], /VT220 OK/);
      assert.equal(session.screen[1], undefined);
    }
  });
  check('the next character takes the message away', `${CSI}4;1ya`, { screen: 'a' });
  check('so does a key', [`${CSI}4;1y`, press('Return')], { screen: '', sent: `${XON}\r` });
  check(
    'a loopback test disconnects and leaves the screen',
    `a${CSI}4;2y`,
    { screen: 'a', hangups: 1 },
    { port: 'modem' },
  );
  for (const columns of [80, 132]) {
    check(
      `DECALN fills ${columns} columns with plain E`,
      `${CSI}7m\n${ESC}#6${ESC}#8`,
      { screen: Array(24).fill('E'.repeat(columns)), spans: {}, sizes: {}, cursor: [1, 1] },
      { columns },
    );
  }
  check('DECALN removes the margins', `${CSI}5;10r${ESC}#8${CSI}99B`, { cursor: [24, 1] });
});
