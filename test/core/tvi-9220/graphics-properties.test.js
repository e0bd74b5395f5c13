import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { stepsOf } from '../../../src/core/inspect/sequence-splitter.js';
import { model } from '../../../src/terminals/tvi-9220/worker.js';
import { happenings, hostText, take } from '../../support/arbitraries.js';
import { address, ENTER, FS, GS, LEAVE, PAGE, RS, US } from '../../support/plots.js';
import { checker, repeated } from '../../support/properties.js';
import { Session } from '../../support/transcript.js';

const holds = checker(100);

const plot = repeated(
  fc.oneof(
    fc.constantFrom(ENTER, FS, GS, GS, RS, US, PAGE, `\x1b${FS}`),
    fc.constantFrom(LEAVE, '\x18', '\x1b[?38l', '\x1b\x05', '\x1b\x1a', '\x1b\x18', ...'\x07\b\t\n\v\r'),
    fc.constantFrom(...'89:;`abcd?[]P(').map((code) => `\x1b${code}`),
    fc.tuple(fc.nat(4095), fc.nat(4095)).map(([x, y]) => address(x, y)),
    fc.string({ maxLength: 12 }),
    hostText('tvi-9220', 1),
  ),
  40,
).map((pieces) => pieces.join(''));

const switches = fc.record({
  mode: fc.constantFrom(...model.switches.mode.values),
  dialect: fc.constantFrom('native', 'native', 'xterm'),
});
const start = (others) => new Session('tvi-9220', { ...others, graphicsBoard: 'on' });
const write = (session, text, lengths) => take(session, ['write', text], lengths);
const seen = ({ terminal }) => [
  terminal.snapshot(),
  terminal.indicators,
  terminal.picture().graphics?.labels(),
];

describe('a 9220 with the graphics board', () => {
  it('never throws, and keeps its beam within the addresses', () => {
    holds(switches, repeated(fc.tuple(plot, happenings('tvi-9220', 4)), 4), (switches, rounds) => {
      const session = start(switches);
      for (const [text, steps] of rounds) {
        for (const step of [['write', text], ...steps]) take(session, step);
        const { x = 0, y = 0 } = session.terminal.machine.graphics.terminal?.plot.beam ?? {};
        assert.ok(Math.min(x, y) >= 0 && Math.max(x, y) < 4096, `The beam is at ${x}, ${y}.`);
        assert.equal(session.terminal.snapshot().lines.length, 24);
      }
    });
  });

  it('gives the same plot and replies for bytes cut anywhere', () => {
    holds(
      switches,
      plot,
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
      (switches, text, lengths) => {
        const [whole, cut] = [start(switches), start(switches)];
        write(whole, text);
        write(cut, text, lengths);
        assert.deepEqual([seen(cut), cut.sent], [seen(whole), whole.sent]);
      },
    );
  });

  it('goes on from a checkpoint as if nothing had come between', () => {
    let returns = 0;
    holds(switches, plot, fc.nat(), plot, (switches, text, place, between) => {
      const cut = place % (text.length + 1);
      if (text.charCodeAt(cut - 1) > 0x7f) return;
      const [straight, session] = [start(switches), start(switches)];
      for (const each of [straight, session]) write(each, text.slice(0, cut));
      const goBack = session.terminal.checkpoint();
      write(session, between);
      session.terminal.reset();
      if (!goBack?.()) return;
      for (const each of [straight, session]) write(each, text.slice(cut));
      assert.deepEqual(seen(session), seen(straight));
      returns++;
    });
    assert.ok(returns > 30, `Only ${returns} returns were made.`);
  });

  it('shows text that has no way in as a terminal without it does', () => {
    const text = hostText('tvi-9220', 40).map((each) => each.replace(/[\f\x1c\x1d\x8c\x9c\x9d]|38/g, ''));
    holds(switches, text, (switches, text) => {
      const [fitted, plain] = [start(switches), new Session('tvi-9220', switches)];
      for (const each of [fitted, plain]) write(each, text);
      assert.deepEqual([fitted.terminal.snapshot(), fitted.sent], [plain.terminal.snapshot(), plain.sent]);
    });
  });

  it('loses no byte in the inspector', () => {
    holds(switches, plot, (switches, text) => {
      assert.equal(stepsOf(model, { ...switches, graphicsBoard: 'on' }, text).join(''), text);
    });
  });
});
