/** Finds each model's costliest input, and measures how long that keeps the engine from other terminals. */
import { terminalTags } from '../scripts/folders.js';
import { C0_NAMES } from '../src/core/codes.js';
import { xtermTable } from '../src/core/xterm/controls.js';
import { createTerminal } from '../src/headless.js';
import { inEngine } from '../test/support/engine.js';
import { percentile } from './measure.js';
import { printTable, verdict } from './report.js';

const FRAMES = 3 * 16.7;
const SAMPLE = 1 << 10;
const FLOOD = 1 << 14;

const PIECES = {
  CSI: '\x1b[',
  DCS: '\x1bP',
  Dscs: 'B',
  '...': '',
  ...Object.fromEntries(C0_NAMES.map((name, code) => [name, String.fromCharCode(code)])),
};

/** A function's shortest form, and that with the largest parameters. */
function spellings({ sequence, open }) {
  const values = sequence.startsWith('ESC') ? [' ', '~'] : ['', '9999'];
  const spell = (value) =>
    sequence
      .split(' ')
      .map((piece) => PIECES[piece] ?? (/^P[a-z]+$/.test(piece) ? value : piece))
      .join('') + (open ? '\x1b\\' : '');
  return [...new Set(values.flatMap((value) => [spell(value), spell(value).replace(/\[0(?=\D$)/, '[')]))];
}

const floodOf = (text, length) => text.repeat(Math.ceil(length / text.length));
const fullScreen = (columns) => 'x'.repeat(24 * columns - 1);

/** The mode and the function that take longest for each byte, on a full screen. */
function costliest({ name, modes, switches: declared }) {
  const wide = 'columns' in declared && { columns: 132 };
  const settings = [
    ...Object.entries(modes).map(([mode, table]) => [
      { ...wide, ...('mode' in declared && { mode }) },
      table,
    ]),
    [{ ...wide, dialect: 'xterm' }, xtermTable],
  ];
  const trials = settings.flatMap(([switches, { controls }]) =>
    controls.flatMap((control) =>
      spellings(control).map((text) => {
        const times = [0, 1].map(() => {
          const terminal = createTerminal(name, { switches });
          terminal.write(fullScreen(terminal.snapshot().columns));
          const start = performance.now();
          terminal.write(floodOf(text, SAMPLE));
          return performance.now() - start;
        });
        return { switches, control, text, time: Math.min(...times) };
      }),
    ),
  );
  return trials.reduce((worst, each) => (each.time > worst.time ? each : worst));
}

/** The length of each of the engine's tasks, for a flood and then a key. */
function tasksOf(hardware, { switches, text }) {
  let asked = false;
  const { terminal, turn } = inEngine(hardware, switches, ({ type }) => (asked ||= type === 'drain'));
  const tasks = [];
  const timed = (task) => {
    const start = performance.now();
    const result = task();
    tasks.push(performance.now() - start);
    return result;
  };
  const write = (data) => terminal.call({ type: 'write', data, origin: 'host', call: 1 });
  write(fullScreen(switches.columns ?? 80));
  timed(() => write(floodOf(text, FLOOD)));
  timed(() => terminal.command({ type: 'press', key: 'a', modifiers: {} }));
  while (timed(turn) || asked) {
    if (!asked) continue;
    asked = false;
    terminal.command({ type: 'drained', byHost: true });
  }
  terminal.command({ type: 'destroy' });
  return tasks;
}

export async function costly() {
  const rows = [['terminal', 'mode', 'input', 'all its work', 'usual turn', 'longest turn', 'target']];
  for (const tag of terminalTags) {
    const hardware = await import(`../src/terminals/${tag}/worker.js`);
    const worst = costliest(hardware.model);
    const tasks = tasksOf(hardware, worst);
    const figures = [tasks.reduce((sum, each) => sum + each), percentile(tasks, 0.5), Math.max(...tasks)];
    rows.push([
      tag,
      worst.switches.dialect ?? worst.switches.mode ?? 'own',
      `\`${worst.control.sequence.replaceAll('|', '\\|')}\``,
      ...figures.map((time) => `${time.toFixed(0)} ms`),
      verdict('three frames', figures[2] <= FRAMES),
    ]);
  }
  printTable('The costliest input: 16 KiB of it on a full screen, and a key', rows);
}
