/** What a terminal does because of a write has that write's origin, however long either has waited. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { FakeClock } from '../support/fake-clock.js';
import { TERMINALS } from '../support/terminals.js';

/** `heard` gives the origin and the data of each event of a type. Neighbours of one origin are joined. */
function open(tag, switches) {
  const clock = new FakeClock();
  const terminal = new Emulator(models[tag], { switches, clock, watcher: () => undefined });
  clock.advance(10_000);
  const events = [];
  terminal.events.listen((event) => events.push(event));
  function heard(wanted) {
    const runs = [];
    for (const { type, origin, detail } of events.filter(({ detail }) => detail.source !== 'flow')) {
      if (type !== wanted) continue;
      if (runs.length === 0 || runs.at(-1)[0] !== origin) runs.push([origin, '']);
      runs.at(-1)[1] += String.fromCharCode(...(detail.data ?? []));
    }
    return runs;
  }
  return { terminal, clock, events, heard };
}

for (const { tag, askPosition, positionAtHome } of TERMINALS) {
  describe(`on a ${tag}`, () => {
    for (const timing of ['instant', 'authentic']) {
      it(`each answer has the origin of its question, under ${timing} timing`, () => {
        const { terminal, clock, heard } = open(tag, { timing, baud: 300 });
        const origins = ['recording', 'host', 'script', 'seek', 'host'];
        for (const origin of origins) terminal.writeFrom(origin, askPosition);
        clock.advance(10_000);
        terminal.type('a');
        clock.advance(1000);
        assert.deepEqual(heard('transmit'), [
          ...origins.map((origin) => [origin, positionAtHome]),
          [undefined, 'a'],
        ]);
      });
    }
  });
}

describe('on a dec-vt220', () => {
  // VT220 4.17.1.1.
  const IDENTITY = '\x1b[?62;1;2;6;7;8;9c';

  it("a host's question behind a recording that is still scrolling is answered to the host", () => {
    const { terminal, clock, heard } = open('dec-vt220', { scrolling: 'smooth' });
    terminal.writeFrom('recording', `${'banner\r\n'.repeat(30)}\x1b[5n`);
    terminal.writeFrom('host', '\x1b[c');
    assert.deepEqual(heard('transmit'), []);
    clock.advance(10_000);
    assert.deepEqual(heard('transmit'), [
      ['recording', '\x1b[0n'],
      ['host', IDENTITY],
    ]);
  });

  it("an answer that waits for XON keeps its origin, and does not take the XON's", () => {
    const { terminal, heard } = open('dec-vt220');
    terminal.writeFrom('host', '\x13\x1b[c');
    terminal.writeFrom('recording', '\x11');
    assert.deepEqual(heard('transmit'), [['host', IDENTITY]]);
  });

  it('printing that waits for the printer keeps its origin', () => {
    const { terminal, heard } = open('dec-vt220', { printer: 'not-ready' });
    terminal.writeFrom('seek', '\x1b[5iskipped\x1b[4i');
    terminal.writeFrom('host', '\x1b[5iwanted\x1b[4i');
    terminal.configure({ printer: 'ready' });
    assert.deepEqual(heard('print'), [
      ['seek', 'skipped'],
      ['host', 'wanted'],
    ]);
  });

  it('XOFF is for the host, whoever filled the buffer', () => {
    const { terminal, events } = open('dec-vt220');
    terminal.press('HoldScreen');
    terminal.writeFrom('recording', 'x'.repeat(64));
    const sent = events.filter(({ type }) => type === 'transmit');
    assert.deepEqual(
      sent.map(({ origin, detail }) => [origin, ...detail.data]),
      [[undefined, 0x13]],
    );
  });
});
