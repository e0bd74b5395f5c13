/** Samples of the 9220's graphics board. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createTerminal } from '../../../dist/lib/core.js';
import { readPng } from '../../node/support.js';
import { litPoints } from '../../support/plots.js';
import { LIBRARY, open, scripted } from '../reader.js';
import { inProject } from './node.js';

function terminalAfter(plot) {
  const terminal = createTerminal('tvi-9220', { switches: { graphicsBoard: 'on' } });
  terminal.write(plot);
  return terminal;
}

const dotsOf = (terminal) => litPoints(terminal.snapshot().graphics).length;

export const graphicsChecks = {
  'docs/graphics.md#plots-on-the-9220s-graphics-board': {
    says: 'the plot becomes a picture, and plays in a page',
    programs: ['gnuplot'],
    async run(t, take) {
      const { status, stderr, read } = inProject(t, take('sh'));
      assert.equal(status, 0, stderr);
      assert.ok(
        readPng(read('sine.png')).data.filter((part, at) => at % 4 === 0 && part > 128).length > 5000,
      );
      const plot = read('sine.tek');
      const hasDots = async (element, count) =>
        (await element.snapshot()).graphics?.dots.filter(Boolean).length === count;
      const look = async ({ until, terminal }) =>
        until(hasDots, await terminal(), dotsOf(terminalAfter(plot)));
      await open(t, LIBRARY + take('html'), look, { 'sine.tek': plot });
    },
  },

  'docs/graphics.md#in-a-shell': {
    says: 'each command leaves a plot on show, and the terminal in text mode',
    programs: ['gnuplot', 'graph'],
    run(t, take) {
      for (const command of take('sh').trim().split('\n')) {
        const terminal = terminalAfter(execFileSync('sh', ['-c', command]));
        assert.ok(dotsOf(terminal) > 1000 && !terminal.indicators.graphics, command);
      }
    },
  },

  'docs/graphics.md#the-crosshair-and-reports': {
    says: 'it logs the key and the point',
    run: (t, take) =>
      open(
        t,
        scripted('<tvi-9220 id="terminal" graphics-board></tvi-9220>', take('js')),
        async ({ logs }) => {
          assert.equal((await logs(1))[0].text(), 'a 100 200');
        },
      ),
  },
};
