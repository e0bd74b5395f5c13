/** UG is the Owner's Manual, and RM the Programmer Reference. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  configure,
  CSI,
  ESC,
  fromPrinter,
  powerCycle,
  press,
  signals,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';
import { keys, pick } from '../setup/support.js';

const UP = signals({ cts: true, dsr: true, dcd: true });
const DOWN = signals({ cts: false, dsr: false, dcd: false });
const SET_UP = keys('SetUp');
const DROPPED = ['', 'dtr rts'];
const nulls = (count) => '\0'.repeat(count);

describe('UG 5: flow control', () => {
  const { check, start } = transcripts('dec-vt220');
  it('XOFF is sent again at 220 characters, and when the buffer is full', () => {
    const session = start().play(press('HoldScreen'), nulls(219)).expect({ sent: XOFF });
    session.play(nulls(1)).expect({ sent: XOFF.repeat(2) });
    session.play(nulls(36)).expect({ sent: XOFF.repeat(3) });
  });
  check('XON follows the self-test', `${CSI}4;1y`, { sent: XON });
  check('and Recall', [SET_UP, pick('Recall')], { sent: XON });
  check('and RIS, which is a recall', `${ESC}c`, { sent: XON });
  check('but not with XOFF off', [`${CSI}4;1y`, SET_UP, pick('Recall')], { sent: '' }, { handshake: 'none' });
  check('nor a power-on without a test', powerCycle, { sent: '' });
  check("nor a recording's reset", ({ terminal }) => terminal.writeFrom('recording', `${ESC}c`), {
    sent: '',
  });
});

describe('UG 5: the printer port', () => {
  const { check, start } = transcripts('dec-vt220');
  const stopped = [fromPrinter(XOFF), `a${CSI}?1i`];
  it("the printer's XOFF stops printing until its XON", () => {
    start()
      .play(stopped, fromPrinter('x'))
      .expect({ printed: '', sent: '' })
      .play(fromPrinter(XON))
      .expect({ printed: 'a\r\n' });
  });
  check(
    'or until Clear Comm, which aborts the print',
    [stopped, SET_UP, pick('Clear Comm', 'Exit'), `b${CSI}?1i`],
    { printed: 'ab\r\n' },
  );
  check(
    'UG 3: in local controller mode keys go to the printer',
    type('a'),
    { printed: 'a', screen: '', sent: '' },
    { line: 'local', printMode: 'controller' },
  );
});

for (const model of ['dec-vt220', 'ti-924']) {
  describe(`the printer status of the ${model} (RM 4.17.2, TI 924 7.6.19.2)`, () => {
    const { check } = transcripts(model, { handshake: 'none' });
    const [unplug, ask] = [configure({ printer: 'none' }), `${CSI}?15n`];
    check('is "no printer" if there has been none', ask, { sent: `${CSI}?13n` }, { printer: 'none' });
    check('is "not ready" once it is unplugged', [unplug, ask], { sent: `${CSI}?11n` });
    check('and "no printer" after a reset', [unplug, `${ESC}c`, ask], { sent: `${CSI}?13n` });
  });
}

describe('UG 5: connect and disconnect', () => {
  const { check, start } = transcripts('dec-vt220', { port: 'modem' });
  check('RM appendix A: local keeps DTR', [UP, configure({ line: 'local' }), wait(60_000)], {
    driven: [],
    hangups: 0,
  });
  it('the loss of DSR disconnects at once, and only once', () => {
    start()
      .play(UP, signals({ dsr: false }))
      .expect({ driven: [''] })
      .play(wait(60_000))
      .expect({ driven: DROPPED });
  });
  it('so do 30 seconds of DSR without a carrier', () => {
    const session = start().play(
      DOWN,
      wait(60_000),
      signals({ dsr: true }),
      wait(20_000),
      signals({ cts: true }),
      wait(9999),
    );
    session
      .expect({ driven: [] })
      .play(wait(1))
      .expect({ driven: [''] });
  });
  check(
    'a carrier that comes in time makes a call',
    [DOWN, signals({ dsr: true }), wait(29_999), UP, wait(60_000)],
    { driven: [] },
  );
  check(
    'a cable that is taken out ends the wait',
    [signals({ dsr: true, dcd: false }), signals({ dsr: null, dcd: null }), wait(60_000)],
    { driven: [] },
  );
  check(
    'data leads heed neither',
    [UP, DOWN, signals({ dsr: true }), wait(60_000)],
    { driven: [] },
    { port: 'data-leads' },
  );
  check('a change to 20 mA ends a call', [UP, configure({ port: '20ma' }), wait(60_000)], {
    driven: DROPPED,
    hangups: 1,
  });
  for (const [port, to, driven] of [
    ['data-leads', '20ma', DROPPED],
    ['20ma', 'modem', DROPPED],
    ['data-leads', 'modem', []],
  ])
    check(
      `a change from ${port} to ${to} ${driven.length ? 'drops' : 'keeps'} the lines`,
      [configure({ port: to }), wait(250)],
      { driven, hangups: 0 },
      { port },
    );
  check('Default disconnects, though it ends modem control', [UP, SET_UP, pick('Default')], {
    driven: [''],
    hangups: 1,
  });
  it('so does Recall', () => {
    const session = start({ port: 'data-leads' }).play(
      SET_UP,
      pick('Comm', 'EIA', '20 mA', 'To Dir', 'Recall'),
    );
    session.expect({ hangups: 1, switches: { port: 'data-leads' } });
  });

  check(
    'Shift-Break drops the lines on data leads too',
    [keys('Shift-Break'), wait(250)],
    { driven: DROPPED, hangups: 0 },
    { port: 'data-leads' },
  );

  check('a new call unlocks the keyboard', [UP, `${CSI}2h`, DOWN, UP, type('a')], { sent: 'a', lamps: [] });
  check(
    'so does a new host on data leads',
    [`${CSI}2h`, ({ terminal }) => terminal.connected()],
    { lamps: [] },
    { port: 'data-leads' },
  );
  check('a short fade does not', [UP, `${CSI}2h`, signals({ dcd: false }), UP], { lamps: ['wait'] });
  it('a new call empties the input buffer, and forgets the XOFF that was sent', () => {
    const session = start().play(
      UP,
      press('HoldScreen'),
      'x'.repeat(64),
      DOWN,
      UP,
      'new',
      press('HoldScreen'),
    );
    assert.deepEqual([session.screen[1], session.sent], ['new', XOFF]);
  });
});

describe('UG 1: the CRT saver', () => {
  const { start } = transcripts('dec-vt220');
  for (const [name, step] of Object.entries({ 'a key': press('F6'), 'the host': '\0' })) {
    it(`blanks the screen after 30 idle minutes, until ${name} wakes it`, () => {
      const session = start({}, { preset: 'factory', watched: true }).play('a', wait(1_799_999));
      session.expect({ screen: 'a' }).play(wait(1)).expect({ screen: '' }).play(step).expect({ screen: 'a' });
    });
  }
});

describe('RM table 2-6: the font of displayed controls', () => {
  const { check } = transcripts('dec-vt220');
  const display = configure({ displayControls: 'on' });
  check('takes no notice of the designated sets', [`${ESC}(0${ESC}*0`, display, 'q\xf1'], { screen: 'qñ' });
  check('shows a reserved code by its number', [display, '\xa4\xd0\xfe'], { screen: '\ue1a4\ue1d0\ue1fe' });
});
