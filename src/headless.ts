import type { Clock } from './core/clock.js';
import { Emulator } from './core/emulator.js';
import type { SwitchInput, Terminal } from './core/terminal.js';
import { models, type ModelMethods, type ModelName, type ModelSwitches } from './terminals/index.js';

export type { Clock } from './core/clock.js';
export type { TerminalEvents } from './core/events.js';
export type { InputSignals, LineFault, OutputSignals } from './core/line/signals.js';
export type { Modifiers } from './core/machine.js';
export type { Line, Snapshot, Span } from './core/screen/snapshot.js';
export type { Terminal } from './core/terminal.js';
export type { ModelName, ModelSwitches } from './terminals/index.js';

export interface TerminalOptions<M extends ModelName> {
  /** `ready`, the default, suits a present-day host. `factory` is the manual's. */
  preset?: string;
  /** Saved settings, on top of the preset. */
  switches?: SwitchInput<ModelSwitches[M]>;
  /** The JSON of an earlier `save` event. What the operator changed goes on top of `switches`. */
  settings?: string;
  /** Set-up does not open, and nothing is saved. */
  locked?: boolean;
  /** The clock for `timing: 'authentic'`. The default is the system's. */
  clock?: Clock;
}

/** Makes a terminal and powers it on. Throws a `RangeError` for an unknown model, preset or setting. */
export function createTerminal<M extends ModelName>(
  model: M,
  { preset, switches, settings, locked, clock }: TerminalOptions<M> = {},
): Terminal<ModelSwitches[M]> & ModelMethods[M] {
  if (!Object.hasOwn(models, model)) {
    throw new RangeError(`There is no model "${model}". Allowed: ${Object.keys(models).join(', ')}.`);
  }
  const emulator = new Emulator(models[model], { preset, switches, settings, locked, clock });
  return Object.assign<object, object>(emulator, emulator.methods) as Terminal<ModelSwitches[M]> &
    ModelMethods[M];
}
