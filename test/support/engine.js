/** A terminal in the engine, without a worker or a canvas. Its turns are taken by hand. */
import assert from 'node:assert/strict';
import { presetValues } from '../../src/core/setup/settings.js';
import { FaultBoundary } from '../../src/worker/engine/fault-boundary.js';
import { RunningTerminal } from '../../src/worker/engine/running-terminal.js';

/** `hear` gets each message for the page. `turn()` takes the next turn, and returns whether there was one. */
export function inEngine(hardware, switches, hear, powerOn) {
  const idle = { request: () => undefined, cancel: () => undefined };
  const turns = new Set();
  const terminal = new RunningTerminal(
    hardware,
    { switches: { ...presetValues(hardware.model), ...switches }, lent: {}, locked: false, ...powerOn },
    { turns: { request: (turn) => turns.add(turn) }, frames: idle, texts: idle },
    new FaultBoundary(assert.ifError),
    hear,
  );
  function turn() {
    const [next] = turns;
    turns.delete(next);
    next?.();
    return next !== undefined;
  }
  return { terminal, turn };
}
