import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TERMINALS } from '../support/terminals.js';
import { CSI, Session, transcripts, utf8, XOFF, XON } from '../support/transcript.js';

const LONG = '0123456789'.repeat(100);
const FEW = 8;

/** Has the host send `code` once it has had so many characters. */
function stopAfter(session, count, code = XOFF) {
  const stop = session.terminal.on('transmit', () => {
    if (session.sent.length < count) return;
    stop();
    session.terminal.write(code);
  });
}

function echoAtOnce({ terminal }) {
  terminal.on('transmit', ({ data, source }) => source === 'keyboard' && terminal.write(data));
}

for (const { tag } of TERMINALS) {
  describe(`a paste on ${tag}`, () => {
    for (const character of ['’', '“', '–', '\u202f', '漢']) {
      it(`is refused whole for U+${character.codePointAt(0).toString(16)}, which would be changed or lost`, () => {
        const session = new Session(tag);
        const cause = RegExp(`no "${character}" \\(U\\+.{4}\\).* line 2 of the paste`);
        assert.throws(() => session.terminal.paste(`ls\necho it${character}s\n`), cause);
        session.expect({ sent: '' });
      });
    }

    it('keeps every character under the xterm dialect, and drops only a BOM', () => {
      const session = new Session(tag, { dialect: 'xterm' });
      session.terminal.paste('\ufeffecho it’s e\u0301 🟢🟢🟢🟢🟢\n');
      session.expect({ sent: utf8('echo it’s e\u0301 🟢🟢🟢🟢🟢\r') });
    });

    for (const dialect of ['native', 'xterm']) {
      for (const timing of ['instant', 'authentic']) {
        it(`stops at XOFF and goes on at XON, with later keys behind it: ${dialect}, ${timing}`, () => {
          const session = new Session(tag, { dialect, timing, baud: 1200 });
          // A TI 924 says XON as it starts.
          session.clock.advance(1000);
          session.events.length = 0;
          stopAfter(session, 100);
          session.terminal.paste(LONG);
          session.terminal.type('!');
          session.clock.advance(30_000);
          const { length } = session.sent;
          assert.ok(length >= 100 && length < 100 + FEW, `${length} were sent`);
          session.play(XON).clock.advance(30_000);
          session.expect({ sent: `${LONG}!` });
        });
      }

      it(`waits after each character and each line: ${dialect}`, () => {
        const session = new Session(tag, { dialect });
        const times = [];
        session.terminal.on('transmit', () => times.push(session.clock.now()));
        session.terminal.paste('ab\r\nc', { delays: [10, 100] });
        session.clock.advance(1000);
        assert.deepEqual([session.sent, times], ['ab\rc', [0, 10, 20, 130]]);
      });
    }

    it('never runs ahead of a line that it keeps to', () => {
      const session = new Session(tag, { baud: 1200, dataBits: 8, parity: 'none', stopBits: 1 });
      session.terminal.paste(LONG, { atLineSpeed: true });
      session.clock.advance(5000);
      const { length } = session.sent;
      assert.ok(length > 500 && length <= 601, `${length} were sent`);
    });

    it('does not wait for the line while the host echoes it at once, and still stops at XOFF', () => {
      const session = new Session(tag, { baud: 1200 });
      echoAtOnce(session);
      stopAfter(session, 500);
      session.terminal.paste(LONG, { atLineSpeed: true });
      const { length } = session.sent;
      assert.ok(length >= 500 && length < 500 + FEW, `${length} were sent`);
      session.play(XON).expect({ sent: LONG });
    });
  });
}

describe('a paste', () => {
  const { start } = transcripts('dec-vt220');

  it('sends the letters of the upper half, composed or not', () => {
    const session = start();
    session.terminal.paste('é e\u0301');
    session.expect({ sent: '\xe9 \xe9' });
  });

  it('waits after lines alone', () => {
    const session = start();
    session.terminal.paste('one\ntwo\n', { delays: [0, 100] });
    session.clock.advance(99);
    session.expect({ sent: 'one\r' }).clock.advance(1);
    session.expect({ sent: 'one\rtwo\r' });
  });

  for (const text of [LONG, '='.repeat(1000)]) {
    it(`fills no buffer in front of a slow host that echoes "${text.slice(0, 3)}"`, () => {
      const session = start({ baud: 1200 });
      const timeEach = 10_000 / 1200;
      let [echoed, lineFree, mostWaiting] = [0, 0, 0];
      session.terminal.on('transmit', ({ data }) => {
        const now = session.clock.now();
        for (const byte of data) {
          lineFree = Math.max(lineFree, now) + timeEach;
          session.clock.after(lineFree + timeEach - now, () => {
            echoed++;
            session.terminal.write(Uint8Array.of(byte));
          });
        }
        mostWaiting = Math.max(mostWaiting, Math.round((lineFree - now) / timeEach));
      });
      session.terminal.paste(text, { atLineSpeed: true });
      session.clock.advance(10_000);
      assert.deepEqual([echoed, mostWaiting], [1000, 1]);
    });
  }

  it('takes no other output for an echo', () => {
    const session = start({ baud: 1200 });
    session.terminal.on('transmit', () => session.terminal.write('********'));
    session.terminal.paste(LONG, { atLineSpeed: true });
    session.expect({ sent: '0' });
  });

  it('keeps its delays and authentic timing for a host that echoes at once', () => {
    for (const [switches, delays] of [
      [{}, [10]],
      [{ timing: 'authentic' }, []],
    ]) {
      const session = start({ baud: 1200, ...switches });
      echoAtOnce(session);
      session.terminal.paste(LONG, { atLineSpeed: true, delays });
      session.clock.advance(1000);
      assert.ok(session.sent.length <= 121, `${session.sent.length} were sent`);
    }
  });

  it('hears an XOFF that waits behind a smooth scroll', () => {
    const session = start({ scrolling: 'smooth' }, { watched: true });
    stopAfter(session, 16, `${'\n'.repeat(40)}${XOFF}`);
    session.terminal.paste(LONG);
    assert.equal(session.sent.length, 16);
  });

  it('hears an XOFF that has its parity bit', () => {
    const session = new Session('tvi-912', { dataBits: 7 });
    stopAfter(session, 16, '\x93');
    session.terminal.paste(LONG);
    assert.equal(session.sent.length, 16);
  });

  it('loses nothing while the host has the keyboard locked, or in a mode without its letters', () => {
    for (const [shut, open] of [
      [`${CSI}2h`, `${CSI}2l`],
      [`${CSI}61"p`, `${CSI}62;1"p`],
    ]) {
      const session = start();
      stopAfter(session, 16, shut);
      session.terminal.paste('é'.repeat(100));
      assert.equal(session.sent.length, 16);
      session.play(open).expect({ sent: '\xe9'.repeat(100) });
    }
  });

  it('waits while set-up is open', () => {
    const session = start().play(XOFF);
    session.terminal.paste(LONG);
    session.terminal.press('SetUp');
    session.play(XON).expect({ sent: '' });
    session.terminal.press('SetUp');
    session.expect({ sent: LONG });
  });

  it('is typed on a local screen whatever the host has said', () => {
    const session = start().play(XOFF);
    session.terminal.configure({ line: 'local' });
    session.terminal.paste('on the screen', { delays: [10, 100] });
    session.expect({ screen: 'on the screen' });
  });

  it('closes its brackets when it is cancelled, and drops the keys behind it', () => {
    const session = start({ dialect: 'xterm' }).play(`${CSI}?2004h`);
    stopAfter(session, 1);
    session.terminal.paste(LONG);
    session.terminal.press('Return');
    session.terminal.pastes.cancel();
    session.play(XON).expect({ sent: `${CSI}200~01234567${CSI}201~` });
  });

  it('ends at a reset', () => {
    const session = start().play(XOFF);
    session.terminal.paste(LONG);
    session.terminal.reset();
    session.play(XON).expect({ sent: '' });
  });
});
