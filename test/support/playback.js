/** Plays recordings on core terminals, by a clock that the test moves. */
import assert from 'node:assert/strict';
import xterm from '@xterm/headless';
import { ControlledPlayback } from '../../src/components/vdt-player/controlled-playback.js';
import { readRecording } from '../../src/connect/index.js';
import { Emulator } from '../../src/core/emulator.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { Checkpoints } from '../../src/worker/engine/checkpoints.js';
import { FakeClock } from './fake-clock.js';

export const V2 = { version: 2, width: 80, height: 24 };
export const cast = (...lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('');

/** Every terminal in each of its modes, as a tag and switches. */
export const MODES = Object.entries(models).flatMap(([tag, { switches }]) =>
  (switches.mode?.values ?? [undefined]).map((mode) => ({ tag, mode, name: `${tag} ${mode ?? ''}`.trim() })),
);

export const rowsOf = (terminal) => terminal.snapshot().lines.map(({ text }) => text.trimEnd());
export const textOf = (terminal) => rowsOf(terminal).join('\n').trimEnd();

/** A core terminal, as an element offers itself to a recording. */
function targetOf(terminal, tag, keepsDialect, waiting) {
  const checkpoints = new Checkpoints();
  return {
    spec: models[tag],
    keepsDialect,
    get switches() {
      return terminal.switches;
    },
    async write(data, origin) {
      terminal.writeFrom(origin, data);
      while (terminal.busy && waiting) await new Promise((wake) => waiting.push(wake));
    },
    reset: async () => terminal.reset(),
    request: async (request) => checkpoints.serve(terminal, request),
    taps: terminal.taps,
    borrow(switches) {
      const differing = Object.entries(switches).filter(([name, value]) => value !== terminal.switches[name]);
      terminal.lend(Object.fromEntries(differing));
      return () => terminal.endLoans(differing.map(([name]) => name));
    },
  };
}

export function playOn(tag, file, switches = {}) {
  const clock = new FakeClock();
  const terminal = createTerminal(tag, { switches, clock: new FakeClock() });
  const target = targetOf(terminal, tag, switches.dialect !== undefined);
  const playback = new ControlledPlayback(
    target,
    file.format ? file : readRecording(file),
    assert.ifError,
    clock,
  );
  /** Lets time pass, and gives the first row. */
  const pass = async (milliseconds) => {
    await new Promise(setImmediate);
    clock.stall(milliseconds);
    await new Promise(setImmediate);
    return rowsOf(terminal)[0];
  };
  return { terminal, target, playback, pass };
}

/** As `playOn`, on a terminal that is watched, as an element's is: it takes its time, and a write waits for it. */
export function playWatched(tag, file, switches = {}) {
  const clock = new FakeClock();
  const waiting = [];
  const watcher = () => waiting.splice(0).forEach((wake) => wake());
  const terminal = new Emulator(models[tag], { switches, clock, watcher });
  const target = targetOf(terminal, tag, false, waiting);
  const playback = new ControlledPlayback(target, readRecording(file), assert.ifError, clock);
  /** Lets time pass, 10 ms at a time. */
  const pass = async (milliseconds) => {
    await new Promise(setImmediate);
    for (let left = milliseconds; left > 0; left -= 10) {
      clock.advance(10);
      await new Promise(setImmediate);
    }
  };
  return { terminal, target, playback, pass };
}

/** Plays a file to its end. `dialects` has each that the terminal was written to in. */
export async function played(tag, file, switches) {
  const session = playOn(tag, file, switches);
  const { terminal, target, playback, pass } = session;
  const [dialects, { write }] = [new Set(), target];
  target.write = (...given) => (dialects.add(terminal.switches.dialect), write(...given));
  playback.play();
  while (playback.playing) await pass(1e9);
  return { ...session, dialects: [...dialects], warnings: playback.feed.warnings };
}

/** The rows that xterm.js shows at the end of an asciicast v2. */
export async function xtermRows(file) {
  const [{ width, height }, ...events] = String(file)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const peer = new xterm.Terminal({ cols: width, rows: height, allowProposedApi: true });
  for (const [, code, data] of events) {
    if (code === 'o') await new Promise((done) => peer.write(data, done));
    if (code === 'r') peer.resize(...data.split('x').map(Number));
  }
  const { active } = peer.buffer;
  return Array.from({ length: peer.rows }, (_, row) =>
    active
      .getLine(active.baseY + row)
      .translateToString()
      .trimEnd(),
  );
}
