import type { ControlLabel } from './ansi/control.js';
import type { ReaderMaker } from './ansi/sequence-reader.js';
import type { Firmware } from './firmware.js';
import type { Machine } from './machine.js';
import type { CommonSwitches } from './setup/common-switches.js';
import type { Storing } from './setup/stored.js';
import type { Spec } from './spec.js';
import type { Language } from './xterm/language.js';

/** One kind of terminal. */
export interface Model<V extends CommonSwitches = CommonSwitches> extends Spec, Storing {
  /** The names of the keys that are not characters. */
  keys: readonly string[];
  /** The control functions that it obeys in each of its modes. */
  modes: Readonly<Record<string, { controls: readonly ControlLabel[] }>>;
  /** How each mode's data is cut into sequences, for the inspector. */
  readers: Readonly<Record<string, ReaderMaker>>;
  /** How each mode is told to draw, for the xterm dialect. */
  languages: Readonly<Record<string, Language>>;
  /** The xterm's names for those of its keys that are named otherwise. */
  pcKeys?: Readonly<Record<string, string | undefined>>;
  /** Every character that it has a glyph for. */
  repertoire: ReadonlySet<number>;
  boot(machine: Machine<V>): Firmware;
}
