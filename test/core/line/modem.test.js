import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../../src/headless.js';
import {
  configure,
  CSI,
  ESC,
  lineError,
  press,
  signals,
  stroke,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';

const UP = signals({ cts: true, dsr: true, dcd: true });
const DOWN = signals({ cts: false, dsr: false, dcd: false });
const connected = ({ terminal }) => terminal.connected();
const xs = (count) => 'x'.repeat(count);

for (const model of ['dec-vt220', 'tvi-9220', 'ti-924']) {
  describe(`${model} under modem control`, () => {
    const { check, start } = transcripts(model, { port: 'modem' });
    check('works while nothing drives the lines', ['a', type('b')], { screen: 'a', sent: 'b' });
    check(
      'and again once nothing does',
      [DOWN, signals({ cts: null, dsr: null, dcd: null }), 'a', type('b')],
      { screen: 'a', sent: 'b' },
    );
    check(
      'data leads heed no line',
      [DOWN, 'a', type('b')],
      { screen: 'a', sent: 'b' },
      { port: 'data-leads' },
    );
    for (const line of ['dsr', 'dcd'])
      check(
        `ignores the host without ${line}`,
        [UP, signals({ [line]: false }), 'a', lineError('framing'), UP, 'b'],
        { screen: 'b' },
      );
    it('keeps keys until CTS comes back', () => {
      start()
        .play(UP, signals({ cts: false }), type('a'))
        .expect({ sent: '' })
        .play(UP)
        .expect({ sent: 'a' });
    });
    check('keeps no keys for the next call', [UP, XOFF, type('a'), DOWN, type('b'), UP, type('c')], {
      sent: 'c',
    });
    check(
      'nor while a modem that is ready waits for one',
      [signals({ dsr: true, cts: false, dcd: false }), type('a'), UP],
      { sent: '' },
    );
    for (const disconnectDelay of [2000, 60]) {
      it(`drops DTR and RTS for 250 ms once the carrier has been lost for ${disconnectDelay}`, () => {
        const session = start({ disconnectDelay }).play(UP, signals({ dcd: false }));
        session.play(wait(disconnectDelay - 1)).expect({ driven: [] });
        session.play(wait(250)).expect({ driven: [''] });
        session.play(wait(1)).expect({ driven: ['', 'dtr rts'], hangups: 0 });
      });
    }
    const greets = { autoAnswerback: 'on', answerback: 'id' };
    check(
      'a short fade is the same call',
      [UP, signals({ dcd: false }), wait(1999), UP, wait(5000)],
      { driven: [], sent: 'id' },
      greets,
    );
    check('each call is greeted once', [UP, connected, DOWN, UP, connected], { sent: 'idid' }, greets);
    it('a disconnect drops both lines for 250 ms', () => {
      const session = start().play(
        stroke(model === 'ti-924' ? 'Shift-Ctrl-Break' : 'Shift-Break'),
        wait(249),
      );
      assert.deepEqual(session.terminal.signals, { dtr: false, rts: false });
      session.play(wait(1)).expect({ driven: ['', 'dtr rts'], hangups: 1 });
    });
    if (model === 'dec-vt220') return;
    check('local drops them', [configure({ line: 'local' }), configure({ line: 'online' })], {
      driven: ['', 'dtr rts'],
    });
    check('a terminal that starts in local says so', wait(0), { driven: [''] }, { line: 'local' });
  });

  describe(`${model} and line errors`, () => {
    const { check } = transcripts(model, { parity: 'even' });
    for (const kind of ['parity', 'framing', 'overrun', 'overflow'])
      check(`${kind} shows the error character`, ['a', lineError(kind), 'b'], { screen: 'a⸮b' });
    check('it ends a sequence', [`${CSI}5`, lineError('parity'), 'C'], { screen: '⸮C' });
    check(
      'it waits its turn',
      ['ab', lineError('parity'), 'c', wait(100)],
      { screen: 'ab⸮c' },
      { timing: 'authentic' },
    );
    check(
      'No Check lets parity alone pass',
      [lineError('parity'), 'a', lineError('framing')],
      { screen: 'a⸮' },
      { parityCheck: 'off' },
    );
  });
}

describe('the 9220', () => {
  const { check, start } = transcripts('tvi-9220', { statusLine: 'on' });
  for (const line of ['cts', 'dsr', 'dcd'])
    check(
      `table 3-5 names ${line} while it is low`,
      [UP, signals({ [line]: false })],
      { status: `RC=01001 ${line.toUpperCase()} PRDY REPL` },
      { port: 'modem' },
    );
  check('but not on data leads', DOWN, { status: 'RC=01001 PRDY REPL' });
  it('the DTR handshake stops the host in place of XOFF', () => {
    const session = start({ handshake: 'dtr' }).play(press('HoldScreen'), xs(191)).expect({ driven: [] });
    session.play('x').expect({ driven: ['rts'], status: 'RC=01001 TBSY PRDY REPL HOLD' });
    session.play(press('HoldScreen')).expect({ driven: ['rts', 'dtr rts'], sent: '', cursor: [3, 33] });
  });
  check(
    'an XOFF is still lifted after a change to DTR',
    [press('HoldScreen'), xs(192), configure({ handshake: 'dtr' }), press('HoldScreen')],
    { sent: XOFF + XON, driven: ['rts', 'dtr rts'] },
  );
});

describe('the TI 924', () => {
  const { start } = transcripts('ti-924', { port: 'modem' });
  it('table 5-1: set-up follows DSR', () => {
    const session = start().play(press('SetUp'));
    for (const [step, shown] of [
      [DOWN, /No DSR$/],
      [signals({ dsr: true }), /: DSR$/],
      [UP, /DSR, Connected$/],
    ])
      assert.match(session.play(step).screen[24], shown);
  });
  it('table G-3: byte 6 of the 931 status tells of a parity error, once', () => {
    const { sent } = start({ mode: 'ti931' })
      .play(lineError('parity'), `${ESC}6${ESC}6`)
      .expect({ screen: '' });
    assert.deepEqual([sent[5], sent[13 + 5]], ['A', '@']);
  });
});

describe('the TDV 2230', () => {
  const { check, start } = transcripts('tdv-2230');
  check('6.6.2: CARRIER follows the carrier, whatever the modem switch', UP, {
    lamps: ['line', 'carrier', 'on'],
  });
  check('INHIBIT heeds no line', [UP, DOWN, type('a')], { lamps: ['line', 'on'], sent: 'a' });
  check('nor does V.11', [DOWN, type('a')], { sent: 'a' }, { modem: 'leased', lineInterface: 'v11' });
  for (const modem of ['leased', 'dialled']) {
    check(
      `${modem} works while nothing drives the lines`,
      type('a'),
      { lamps: ['line', 'on'], sent: 'a' },
      { modem },
    );
    it(`${modem} lights WAIT until the modem answers, and keeps no keys`, () => {
      const session = start({ modem })
        .play(DOWN, type('a'))
        .expect({ lamps: ['wait', 'on'] });
      session.play(UP, type('b')).expect({ lamps: ['line', 'carrier', 'on'], sent: 'b' });
      session.play(DOWN).expect({ lamps: ['wait', 'on', 'lost'] });
      session.play(press('Clear')).expect({ lamps: ['wait', 'on'] });
    });
  }
  check(
    'in local both WAIT and LINE are dark, and a leased line keeps DTR',
    [DOWN, press('Line')],
    { lamps: ['on'], driven: ['dtr'] },
    { modem: 'leased', lineKey: 'on' },
  );
  check(
    'a dialled line raises RTS after DSR, and hangs up in local',
    [DOWN, UP, press('Line')],
    { driven: ['dtr', 'dtr rts', ''] },
    { modem: 'dialled', lineKey: 'on' },
  );
  it('6.3.7: Shift-Break drops DTR for 3.5 seconds', () => {
    const session = start()
      .play(stroke('Shift-Break'), wait(3499))
      .expect({ driven: ['rts'] });
    session.play(wait(1)).expect({ driven: ['rts', 'dtr rts'] });
  });
  for (const [kind, status] of Object.entries({
    parity: 'Line Parity Error',
    framing: 'Line Code Format Error',
    overrun: 'Line Overrun',
    overflow: 'Line Buffer Overflow',
  })) {
    it(`8.1: "${status}" halts it until CLEAR`, () => {
      const session = start().play('a', lineError(kind), 'b', type('c'));
      session.expect({ status, screen: 'a', sent: '', lamps: ['line', 'error', 'on'] });
      session.play(press('Clear'), 'd').expect({ status: '', screen: 'd', lamps: ['line', 'on'] });
    });
  }
  it('an error comes after what was written before it', () => {
    const session = start({ timing: 'authentic', baud: 300 }).play('abc', lineError('overrun'), 'd');
    session.play(wait(99)).expect({ screen: 'ab', status: '' });
    session.play(wait(100)).expect({ screen: 'abc', status: 'Line Overrun' });
  });
});

for (const model of ['tvi-912', 'tvi-920']) {
  describe(`${model}, S5`, () => {
    const { check } = transcripts(model);
    const talk = ['a', type('b')];
    check('open switches heed no line', [DOWN, talk], { screen: 'a', sent: 'b' });
    check('S5-1 heeds DSR', [DOWN, talk, UP], { screen: 'a', sent: '' }, { dataSetReady: 'on' });
    check('S5-2 heeds the carrier', [DOWN, talk, UP], { screen: '', sent: '' }, { carrierDetect: 'on' });
    check(
      'a current loop has none',
      [DOWN, talk],
      { screen: 'a', sent: 'b' },
      { carrierDetect: 'on', port: '20ma' },
    );
    for (const [dataTerminalReady, driven] of Object.entries({
      none: ['rts', ''],
      power: ['dtr'],
      rts: [''],
    }))
      check(
        `DTR by ${dataTerminalReady}`,
        [wait(0), configure({ line: 'local' })],
        { driven },
        { dataTerminalReady },
      );
    check('a line error shows nothing', [lineError('parity'), 'a'], { screen: 'a' });
  });
}

describe('arguments', () => {
  it('wrong ones are refused, and change nothing', () => {
    const terminal = createTerminal('tdv-2230');
    assert.throws(() => terminal.setSignals(true), /TypeError: setSignals\(\) takes an object/);
    assert.throws(() => terminal.setSignals({ dcd: true, dtr: true }), /RangeError.*"dtr".*cts, dsr, dcd/);
    assert.throws(
      () => terminal.setSignals({ dcd: true, cts: 'on' }),
      /TypeError: cts is true, false or null/,
    );
    assert.throws(
      () => terminal.lineError('noise'),
      /RangeError.*"noise".*parity, framing, overrun, overflow/,
    );
    assert.deepEqual([terminal.indicators.carrier, terminal.indicators.error], [false, false]);
  });
});
