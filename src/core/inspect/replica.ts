import { Emulator } from '../emulator.js';
import type { Model } from '../model.js';
import type { Values } from '../setup/settings.js';

/** The switches that decide what the codes on the line mean. */
const FOLLOWED = [
  ...['dialect', 'mode', 'printMode', 'printCopy', 'displayControls', 'dataBits', 'controlBits'],
  ...['cursorKeys', 'keypad', 'calculatorKeypad', 'newLine', 'normalIntensity', 'highIntensity'],
  'graphicsBoard',
];

export const followed = (switches: object): Values =>
  Object.fromEntries(
    FOLLOWED.map((name) => [name, Reflect.get(switches, name) as unknown]).filter(([, v]) => v !== undefined),
  ) as Values;

const STOPPED_CLOCK = { now: () => 0, after: () => () => undefined };

/** A second terminal that nobody sees, and that never waits. */
export const replicaOf = (model: Model, switches: object): Emulator =>
  new Emulator(model, {
    clock: STOPPED_CLOCK,
    switches: { ...followed(switches), ...('printer' in model.switches && { printer: 'ready' }) },
  });
