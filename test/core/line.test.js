import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PRINT_LIMIT } from '../../src/core/line/printer-port.js';
import { RECEIVE_LIMIT } from '../../src/core/line/reception.js';
import { TRANSMIT_LIMIT } from '../../src/core/line/transmitter.js';
import { FakeClock } from '../support/fake-clock.js';
import {
  at,
  CAN,
  configure,
  CSI,
  DCS,
  ESC,
  press,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../support/transcript.js';

const { check, start } = transcripts('dec-vt220');

const hold = press('HoldScreen');
const drain = ({ clock }) => clock.drain();
const xs = (count) => 'x'.repeat(count);

describe("the host's XON and XOFF", () => {
  it('XOFF keeps keys and reports back, and XON sends them in order', () => {
    const session = start().play(XOFF, type('a'), `${CSI}5nb`, type('c')).expect({ sent: '', screen: 'b' });
    session.play(XON).expect({ sent: `a${CSI}0nc` });
  });
  check('turning the handshake off lifts an XOFF', [XOFF, type('a'), configure({ handshake: 'none' })], {
    sent: 'a',
  });
  check(
    "a new host gets nothing that waited for the old one's XON",
    [XOFF, type('a'), ({ terminal }) => terminal.connected(), type('b')],
    { sent: 'b' },
  );
});

describe("the terminal's XON and XOFF", () => {
  for (const [handshake, limit] of [
    ['xoff-64', 64],
    ['xoff-128', 128],
  ]) {
    it(`a held screen sends XOFF once at ${limit} characters, and XON on release`, () => {
      const session = start({ handshake })
        .play(hold, xs(limit - 1))
        .expect({ sent: '' });
      session.play('x').expect({ sent: XOFF });
      session.play(xs(160 - limit), hold).expect({ sent: XOFF + XON, screen: [xs(80), xs(80)] });
      assert.deepEqual(
        session.heard('transmit').map(({ source }) => source),
        ['flow', 'flow'],
      );
    });
  }
  check(
    'without a handshake none is sent, and nothing is lost',
    [hold, xs(160), hold],
    { sent: '', screen: [xs(80), xs(80)] },
    { handshake: 'none' },
  );
  check("they ignore the host's own XOFF", [XOFF, hold, xs(64)], { sent: XOFF });
});

describe('authentic timing', () => {
  // The first XON is the one that ends the self-test.
  const { check, start } = transcripts('dec-vt220', { timing: 'authentic', baud: 300 });
  it('a character takes its start, data, parity and stop bits', () => {
    for (const [format, count] of [
      [{}, 30],
      [{ dataBits: 7 }, 33],
      [{ parity: 'odd' }, 27],
      [{ parity: 'odd', stopBits: 2 }, 25],
    ]) {
      start(format)
        .play(xs(80), type(xs(80)), wait(1001))
        .expect({ screen: xs(count), sent: XON + xs(count) });
    }
  });
  check(
    'the two directions may differ in speed',
    [xs(80), type(xs(80)), wait(1001)],
    { screen: xs(60), sent: XON + xs(30) },
    { receiveBaud: 600 },
  );
  check(
    'limited transmit sends 165 characters a second',
    [type(xs(300)), wait(1001)],
    { sent: XON + xs(165) },
    { baud: 19200 },
  );
  check('an idle line saves up no time', ['a', wait(5000), xs(10), wait(101)], { screen: 'axxx' });
  check('a reply starts when its request has arrived', [`${CSI}5n`, wait(201)], { sent: XON + CSI });
  check('XOFF stops a message part way', [type(xs(30)), wait(110), XOFF, drain], { sent: XON + xs(4) });
  check('and XON sends the rest', [type(xs(30)), wait(110), XOFF, drain, XON, drain], { sent: XON + xs(30) });
  check(
    'a change to instant timing delivers what waits',
    [xs(80), type('abc'), configure({ timing: 'instant' })],
    { screen: xs(80), sent: 'abc' },
  );
  it('a late timer catches up, without an XOFF', () => {
    const session = start({ baud: 19200 }).play(`${'\0'.repeat(50_000)}a`);
    session.clock.stall(60_000);
    session.expect({ screen: 'a', sent: XON });
  });
  it('it is busy until the last character, and then leaves no timer', () => {
    const { terminal, clock } = start().play('abc', wait(99));
    assert.equal(terminal.busy, true);
    clock.advance(2);
    assert.deepEqual([terminal.busy, clock.pending], [false, 0]);
  });
  it('it keeps time on a clock that counts from 1970', () => {
    start({ baud: 9600 }, { clock: new FakeClock(1.7e12) })
      .play(xs(80), wait(51))
      .expect({ screen: xs(48) });
  });
  it('a held screen sends XOFF when the 64th character has crossed', () => {
    const session = start().play(hold, xs(80), wait(2100)).expect({ sent: XON });
    session.play(wait(40)).expect({ sent: XON + XOFF });
    session.play(wait(9000), hold).expect({ screen: xs(64), sent: XON + XOFF + XON });
    session.play(drain).expect({ screen: xs(80) });
  });
});

describe('smooth scroll', () => {
  const lines = (count) => at(24, 1) + Array.from({ length: count }, (_, line) => `${line + 1}\r\n`).join('');
  const watched = () => start({ scrolling: 'smooth' }, { watched: true });
  it('takes no time without a display or authentic timing', () => {
    assert.equal(start({ scrolling: 'smooth' }).play(lines(30)).screen[23], '30');
  });
  it('adds six lines a second', () => {
    const session = watched().play(lines(30), wait(990));
    assert.equal(session.screen[23], '6');
    assert.equal(session.play(wait(1000)).screen[23], '12');
    session.play(drain).expect({ screen: start().play(lines(30)).screen });
    assert.equal(session.terminal.busy, false);
  });
  it('the picture tells which rows slide, which way and how far', () => {
    const session = watched().play(`${CSI}5;10r${at(5, 1)}a${ESC}M`, wait(1000 / 12));
    const { top, bottom, direction, progress } = session.terminal.picture().roll;
    assert.deepEqual([top, bottom, direction, progress], [4, 9, -1, 0.5]);
    assert.equal(session.play(drain).terminal.picture().roll, undefined);
  });
  it('a request waits for the scrolls before it', () => {
    watched()
      .play(`${lines(6)}${CSI}5n`, wait(500))
      .expect({ sent: '' })
      .play(drain)
      .expect({ sent: `${CSI}0n` });
  });
  it('a change to jump scroll ends the pacing', () => {
    assert.equal(watched().play(lines(30), configure({ scrolling: 'jump' }), wait(170)).screen[23], '30');
  });
  it('a reset ends the slide', () => {
    const { terminal, clock } = watched().play(`${lines(1)}${ESC}c`);
    assert.deepEqual([terminal.picture().roll, clock.pending], [undefined, 0]);
  });
  it('under authentic timing it throttles the host, and loses nothing', () => {
    const session = start({ scrolling: 'smooth', timing: 'authentic' }).play(lines(99), drain);
    assert.match(session.sent, /^\x11(\x13\x11)+$/);
    session.expect({ screen: start().play(lines(99)).screen });
  });
});

describe('limits', () => {
  it('with too much waiting for XON, the keyboard locks and requests go unanswered', () => {
    const session = start({ answerback: xs(16) }).play(XOFF, '\x05'.repeat(TRANSMIT_LIMIT / 8), type('a'));
    session
      .expect({ lamps: ['wait'] })
      .play(XON)
      .expect({ lamps: [], sent: xs(TRANSMIT_LIMIT) });
  });
  it('with too much behind a held screen, the oldest is shown', () => {
    const session = start()
      .play(hold, 'a', new Uint8Array(RECEIVE_LIMIT - 1))
      .expect({ screen: '' });
    session.play('b').expect({ screen: 'a' }).play(hold).expect({ screen: 'ab' });
  });
  it('with too much for a printer that is not ready, it is delivered', () => {
    assert.equal(
      start({ printer: 'not-ready' }).play(`${CSI}5i`, xs(PRINT_LIMIT)).printed.length,
      PRINT_LIMIT,
    );
  });
  it("a backlog's events are delivered as it is processed, not gathered to its end", () => {
    const session = start().play(hold, `\x07${'\0'.repeat(100_000)}a`);
    session.terminal.on('bell', () => session.expect({ screen: '' }));
    session.play(hold).expect({ screen: 'a', bells: ['warning'] });
  });
  it('a control string or sequence of any length is taken', () => {
    for (const opener of [`${ESC}]`, `${DCS}{ @`, `${DCS}0;1|99/`, CSI, `${CSI} `]) {
      start()
        .play(opener, '1;'.repeat(100_000), `${CAN}a`)
        .expect({ cursor: [1, 2] });
    }
  });
});
