import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  configure,
  CSI,
  ESC,
  fromPrinter,
  powerCycle,
  press,
  stroke,
  transcripts,
  type,
  wait,
  XOFF,
  XON,
} from '../../support/transcript.js';

const MODELS = ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230', 'tvi-912', 'tvi-920'];
const xs = (count) => 'x'.repeat(count);
const drain = ({ clock }) => clock.drain();

/** A terminal whose power-on sequence is over, and forgotten. */
function warm(model, switches) {
  const session = transcripts(model, { timing: 'authentic' }).start(switches).play(drain);
  session.events.length = 0;
  return session;
}

for (const model of MODELS) {
  describe(`${model} under authentic timing`, () => {
    it('7E2 at 300 baud is 27 characters a second each way, without the eighth bit', () => {
      warm(model, { baud: 300, dataBits: 7, parity: 'even', stopBits: 2 })
        .play(new Uint8Array(40).fill(0xf8), type(xs(40)), wait(1000))
        .expect({ screen: xs(27), sent: xs(27) });
    });
    const duration = model === 'tdv-2230' ? 200 : 250;
    it(`a break has the line for ${duration} ms`, () => {
      const session = warm(model, { baud: 300 }).play(
        stroke(model === 'ti-924' ? 'Shift-Break' : 'Break'),
        type('a'),
      );
      session.play(wait(duration + 33)).expect({ sent: '', breaks: [duration] });
      session.play(wait(1)).expect({ sent: 'a' });
    });
    it('a new host gets nothing that was typed before it came', () => {
      warm(model, { baud: 300 })
        .play(type('old'), ({ terminal }) => terminal.connected(), type('new'), drain)
        .expect({ sent: 'new' });
    });
  });
}

describe('the buffer behind a held screen', () => {
  for (const [model, hold, handshake, limit] of [
    ['tvi-9220', 'HoldScreen', 'xoff-64', 192],
    ['tvi-9220', 'HoldScreen', 'xoff-128', 128],
    ['ti-924', 'Alt-Attn', 'xoff-64', 64],
    ['ti-924', 'Alt-Attn', 'xoff-128', 128],
  ]) {
    it(`${model} with ${handshake} sends XOFF as character ${limit} arrives`, () => {
      const session = warm(model, { handshake, baud: 1200 }).play(stroke(hold), xs(300));
      session.play(wait((limit * 1000) / 120 - 1)).expect({ sent: '' });
      session.play(wait(2)).expect({ sent: XOFF });
      session.play(stroke(hold), drain).expect({ sent: XOFF + XON, cursor: [4, 61] });
    });
  }
});

describe('the printer port', () => {
  for (const model of ['dec-vt220', 'tvi-9220', 'ti-924']) {
    const format = { baud: 9600, printerBaud: 300, printerDataBits: 8, printerParity: 'none' };
    for (const [switches, count] of [
      [{}, 30],
      [{ printerDataBits: 7 }, 33],
      [{ printerParity: 'odd' }, 27],
      [{ printerParity: 'odd', printerStopBits: 2 }, 25],
    ]) {
      it(`${model} prints ${count} a second with ${JSON.stringify(switches)}`, () => {
        warm(model, { ...format, ...switches, printMode: 'controller' })
          .play(xs(80), wait(1002))
          .expect({ printed: xs(count), sent: '' });
      });
    }
    it(`${model}: a slow printer holds up the host, and loses nothing`, () => {
      const session = warm(model, format).play(`${CSI}5i${xs(600)}${CSI}4idone`, wait(1000));
      // The last 256 characters fit the buffer once 344 have been printed, after 11.5 s.
      session.expect({ sent: XOFF }).play(wait(10_400)).expect({ screen: '' });
      session.play(drain).expect({ screen: 'done', printed: xs(600) });
      assert.match(session.sent, /^(\x13\x11)+$/);
    });
    it(`${model}: so does one that is off line`, () => {
      const session = warm(model, { printer: 'not-ready' }).play(`${CSI}5i${xs(300)}${CSI}4idone`, drain);
      session.expect({ screen: '', printed: '' });
      session.play(configure({ printer: 'ready' }), drain).expect({ screen: 'done', printed: xs(300) });
    });
  }
  it("the printer's XOFF stops it between two characters", () => {
    const session = warm('tvi-9220', { printerBaud: 300, printMode: 'controller' });
    session.play(xs(10), wait(110), fromPrinter(XOFF), wait(5000)).expect({ printed: xs(3) });
    session.play(fromPrinter(XON), wait(101)).expect({ printed: xs(6) });
  });
  it('a change to instant timing delivers what waits', () => {
    warm('dec-vt220', { printerBaud: 75 })
      .play(`${CSI}5i${xs(400)}${CSI}4idone`, wait(1000), configure({ timing: 'instant' }))
      .expect({ screen: 'done', printed: xs(400) });
  });

  // 7 EVEN has two stop bits, so 110 baud is ten characters a second.
  const SLOW = { baud: 9600, printerBaud: 110, handshake: 'xon-xoff' };
  it('TDV 7.4.2: the relay stops the host once 32 wait for the printer, and 192 for those', () => {
    const session = warm('tdv-2230', SLOW).play(`${CSI}5i${xs(400)}${CSI}4idone`);
    // 4 + 33 + 192 characters, and two more for those printed meanwhile, take 240.6 ms.
    session
      .play(wait(240))
      .expect({ sent: '' })
      .play(wait(1))
      .expect({ sent: XOFF, printed: xs(2) });
    // XON comes with 64 left, when 128 more have been printed.
    session
      .play(wait(12_700))
      .expect({ sent: XOFF })
      .play(wait(100))
      .expect({ sent: XOFF + XON });
    session.play(drain).expect({ screen: 'done', printed: xs(400) });
  });
  it('TDV: the 2K print buffer lets the host run on', () => {
    warm('tdv-2230', { ...SLOW, printBuffer: 'on' })
      .play(`${CSI}5i${xs(400)}${CSI}4idone`, wait(450))
      .expect({ screen: 'done', sent: '', printed: xs(4) });
  });
  it('TDV 7.4.1: a hard copy blocks the host until the rest of it fits the buffer', () => {
    // 24 times CR LF is 16 more than the buffer holds.
    const session = warm('tdv-2230', SLOW).play(`${CSI}ia`, wait(1600)).expect({ screen: '', sent: XOFF });
    session.play(wait(10)).expect({ screen: 'a', sent: XOFF + XON });
  });
  it('TDV: Ctrl-PRINT aborts it', () => {
    warm('tdv-2230', SLOW)
      .play(`${CSI}ia`, wait(250), press('PrintScreen', { ctrl: true }), drain)
      .expect({ screen: 'a', sent: XOFF + XON, printed: '\r\n' });
  });
  it('912: page print runs at the speed of S3, and the host waits', () => {
    const session = warm('tvi-912', { printerBaud: 300 }).play(`a${ESC}Pb`, wait(250));
    session.expect({ screen: 'a', printed: '\r\n\0a \r\n' });
    session.play(wait(30)).expect({ screen: 'ab' });
  });
  it("912 7.1.1: extension print runs at the host's", () => {
    warm('tvi-912', { baud: 600, printerBaud: 75, printMode: 'copy' })
      .play(xs(60), wait(1020))
      .expect({ screen: xs(60), printed: xs(60) });
  });
});

describe('power-on', () => {
  const shows = (session) =>
    Object.values(session.screen)
      .join()
      .replace(/[^\w ]/g, '')
      .trim();
  for (const [model, message, bellAfter, sent] of [
    ['dec-vt220', 'VT220 OK', 0, XON],
    ['tvi-9220', '', 1000, ''],
    ['ti-924', 'Model 924 OK', 0, XON],
    ['tvi-912', '', 0, ''],
    ['tvi-920', '', 0, ''],
  ]) {
    const { start, check } = transcripts(model);
    it(`${model} rings after ${bellAfter} ms, the first time and the next`, () => {
      const session = start({ timing: 'authentic' });
      if (bellAfter) session.play(wait(bellAfter - 1)).expect({ bells: [] });
      session.play(wait(1)).expect({ bells: ['warning'], sent });
      assert.equal(shows(session), message);
      session.play('a', drain).expect({ screen: 'a' });
      session.play(powerCycle, drain).expect({ bells: ['warning', 'warning'], sent: sent + sent });
      assert.equal(shows(session), message);
    });
    check(`${model} is ready at once under instant timing`, drain, { screen: '', bells: [], sent: '' });
  }
  transcripts('tdv-2230', { timing: 'authentic' }).check('the TDV passes its test in silence', drain, {
    screen: '',
    bells: [],
    lamps: ['line', 'on'],
  });
});

describe('screen savers', () => {
  for (const [model, minutes] of [
    ['tvi-9220', 20],
    ['ti-924', 30],
    ['tdv-2230', 10],
  ]) {
    it(`${model} goes dark ${minutes} minutes after the last character, until the next`, () => {
      const session = warm(model, { screenSaver: 'on' }).play('a', drain, wait(minutes * 60_000 - 1));
      session.expect({ screen: 'a' }).play(wait(2)).expect({ screen: '' });
      session.play('b', drain).expect({ screen: 'ab' });
    });
  }
});
