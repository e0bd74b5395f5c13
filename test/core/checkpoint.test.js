import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createTerminal } from '../../src/headless.js';
import { hostText } from '../support/arbitraries.js';
import { FakeClock } from '../support/fake-clock.js';
import { MODES, textOf } from '../support/playback.js';
import { checker, repeated } from '../support/properties.js';

const holds = checker(60);
const start = (tag, switches) => createTerminal(tag, { switches, clock: new FakeClock() });
const write = (terminal, text) => terminal.write(Buffer.from(text, 'latin1'));
const seen = (terminal) => [terminal.snapshot(), terminal.picture().softFont, terminal.switches];

const XTERM_PIECES = [
  '\x1b[?1049h',
  '\x1b[?1049l',
  '\x1b[8;30;100t',
  '\x1b[8;10;40t',
  '\x1b[44m',
  '\x1b[?69h\x1b[5;20s',
];
const xtermText = repeated(fc.oneof(hostText('dec-vt220', 4), fc.constantFrom(...XTERM_PIECES)), 12).map(
  (pieces) => pieces.join(''),
);

describe('a checkpoint', () => {
  for (const { tag, mode, name } of MODES) {
    for (const dialect of ['native', 'xterm']) {
      it(`lets ${name} go on as if nothing had come between, in the ${dialect} dialect`, () => {
        const text = dialect === 'xterm' ? xtermText : hostText(tag, 30);
        let returns = 0;
        holds(text, fc.nat(), text, (output, place, between) => {
          const cut = place % (output.length + 1);
          // A player keeps none within a character of UTF-8.
          if (output.charCodeAt(cut - 1) > 0x7f) return;
          const [straight, terminal] = [0, 1].map(() => start(tag, { mode, dialect }));
          for (const each of [straight, terminal]) write(each, output.slice(0, cut));
          const goBack = terminal.checkpoint();
          write(straight, output.slice(cut));
          // The second return shows that the first has not spoilt what was kept.
          for (const detour of [between, '']) {
            write(terminal, detour);
            terminal.reset();
            if (!goBack?.()) return;
            write(terminal, output.slice(cut));
            assert.deepEqual(seen(terminal), seen(straight));
            returns++;
          }
        });
        assert.ok(returns > 20, `Only ${returns} returns were made.`);
      });
    }
  }

  it('is not kept within a control string', () => {
    const terminal = start('dec-vt220');
    terminal.write('\x1bP0;1{ @~~');
    assert.equal(terminal.checkpoint(), undefined);
  });

  it('does not undo a switch that the page has set since', () => {
    const terminal = start('dec-vt220');
    terminal.write('a');
    const goBack = terminal.checkpoint();
    terminal.configure({ autoWrap: 'off' });
    terminal.reset();
    assert.deepEqual([goBack(), textOf(terminal), terminal.switches.autoWrap], [false, '', 'off']);
  });
});
