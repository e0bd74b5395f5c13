import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe } from 'node:test';
import { createTerminal } from '../../src/headless.js';
import { needing } from '../support/needing.js';
import { againstTek2plot, isLit, litPoints } from '../support/plots.js';
import { screenWhen } from './screen.js';
import { start, TOGETHER } from './start.js';
import { choose, startVttest } from './vttest.js';

const FITTED = { model: 'tvi-9220', switches: { graphicsBoard: 'on' } };
const DATA = Array.from({ length: 60 }, (_, x) => `${x} ${Math.sin(x / 5)}\n`).join('');

function assertDrawnAsByTek2plot(plot, switches) {
  const terminal = createTerminal('tvi-9220', { switches: { ...FITTED.switches, ...switches } });
  terminal.write(plot);
  const { graphics, lines } = terminal.snapshot();
  const { missing, stray, strokes, labels } = againstTek2plot(graphics, plot);
  assert.ok(strokes.length > 50);
  assert.deepEqual({ missing, stray }, { missing: [], stray: [] });
  assert.equal(lines.map(({ text }) => text.trim()).join(''), '');
  const read = terminal.picture().graphics.labels().join('\n');
  for (const { text } of labels) assert.ok(read.includes(text), text);
}

describe('the graphics board draws what tek2plot reads', () => {
  for (const driver of ['tek40xx', 'vttek', 'xterm']) {
    needing(['gnuplot', 'tek2plot'])(`in gnuplot's ${driver}`, () => {
      const script = `set term ${driver}; plot x; set grid; set title 'Waves'; plot sin(x), cos(x) with points`;
      assertDrawnAsByTek2plot(execFileSync('gnuplot', ['-e', script]));
    });
  }

  for (const [TERM, switches] of [['vt220'], ['xterm', { dialect: 'xterm' }], ['vt220', { columns: 132 }]]) {
    needing(['graph', 'tek2plot'])(`in graph's output for ${TERM}, ${JSON.stringify(switches ?? {})}`, () => {
      const options = { input: DATA, env: { ...process.env, TERM } };
      assertDrawnAsByTek2plot(
        execFileSync('graph', ['-T', 'tek', '-L', 'A title', '-S', '4'], options),
        switches,
      );
    });
  }
});

describe('programs on a 9220 with the graphics board', TOGETHER, () => {
  const dotsOf = ({ graphics }) => (graphics ? litPoints(graphics).length : 0);
  const labelsOf = ({ terminal }) => terminal.picture().graphics?.labels().join('\n') ?? '';

  for (const dialect of ['native', 'xterm']) {
    needing('gnuplot')(
      `gnuplot's plot stays with its prompt until a key, in the ${dialect} dialect`,
      async (t) => {
        const session = await start(t, ['gnuplot'], { ...FITTED, switches: { ...FITTED.switches, dialect } });
        await screenWhen(session, ({ text }) => assert.match(text, /gnuplot>/));
        session.type('set term xterm; plot sin(x)\r');
        await screenWhen(session, ({ text }) => {
          assert.match(labelsOf(session), /sin\(x\)/);
          assert.match(text, /gnuplot>\s*$/);
        });
        session.type('print 6*7\r');
        await screenWhen(session, ({ text }) => assert.match(text, /^42/m));
        assert.equal(session.terminal.snapshot().graphics, undefined);
      },
    );
  }

  needing('vttest')("vttest's Tektronix menu", async (t) => {
    const session = await startVttest(t, ['non-VT100', 'XTERM special', 'Tektronix'], FITTED);
    const plotted = (check) => screenWhen(session, () => check(session.terminal.snapshot()));
    const aiming = () => plotted(() => assert.ok(session.terminal.indicators.crosshair));

    await choose(session, 'Hello World');
    await plotted(() => assert.equal(labelsOf(session).match(/Hello world/g)?.length, 4));

    await choose(session, 'showing coordinates');
    await aiming();
    session.terminal.moveCrosshair({ x: 300, y: 200 });
    session.press('a');
    await plotted(() => assert.match(labelsOf(session), /key: 97 \(200,300\)/));
    await aiming();
    session.press('a');
    await plotted(() => assert.ok(!session.terminal.indicators.graphics));

    await choose(session, 'grid');
    await plotted((screen) => assert.ok(dotsOf(screen) > 10_000 && isLit(screen.graphics, [1000, 0])));
  });
});
