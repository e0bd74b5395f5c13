import type { ControlLabel } from './ansi/control.js';
import type { ReaderMaker } from './ansi/sequence-reader.js';
import type { Firmware } from './firmware.js';
import type { Machine } from './machine.js';
import type { CommonSwitches } from './setup/common-switches.js';
import type { Storing } from './setup/stored.js';
import type { Spec } from './spec.js';
import type { Language } from './xterm/language.js';

/** Where a manual's words are not DEC's, for the inspector and the docs. */
export interface Terms {
  /** Its mnemonics are DEC's without that prefix. */
  withoutDec?: true;
  /** Its other names for functions, by their sequence or by DEC's mnemonic. */
  names?: Readonly<Partial<Record<string, string>>>;
  /** Its names for the parameters of SGR, under these switches. */
  renditions?(switches: object): Readonly<Partial<Record<number, string>>>;
}

/** One kind of terminal. */
export interface Model<V extends CommonSwitches = CommonSwitches> extends Spec, Storing {
  /** The names of the keys that are not characters. */
  keys: readonly string[];
  /** The control functions that it obeys in each of its modes. */
  modes: Readonly<Record<string, { controls: readonly ControlLabel[] }>>;
  /** How each mode's data is cut into sequences, for the inspector. */
  readers: Readonly<Record<string, ReaderMaker>>;
  terms?: Terms;
  /** How each mode is told to draw, for the xterm dialect. */
  languages: Readonly<Record<string, Language>>;
  /** The xterm's names for those of its keys that are named otherwise. */
  pcKeys?: Readonly<Record<string, string | undefined>>;
  /** Every character that it has a glyph for. */
  repertoire: ReadonlySet<number>;
  boot(machine: Machine<V>): Firmware;
}
