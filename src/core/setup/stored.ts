import { plainText } from '../../bytes.js';
import { pageSwitches } from './common-switches.js';
import { parseSetting, type SwitchSet, type Values } from './settings.js';
import { attributeOf } from './switch.js';

const FORMAT = 'vdt-settings';
const VERSION = 1;

/** A function key's string, by the number and the destination that DECUDK gives it. */
export interface ProgrammedKey {
  key: number;
  text: string;
  destination: number;
}

/** What a terminal's non-volatile memory holds. */
export interface Stored {
  switches: Values;
  /** The switches that the operator or the host has saved over the installer's values. */
  changed: string[];
  keys: ProgrammedKey[];
}

export interface Storing extends SwitchSet {
  /** Whether these keys exist and fit. A model without this keeps none. */
  keepsKeys?(keys: readonly ProgrammedKey[]): boolean;
}

/** How the page is joined to the terminal is not for the terminal to remember. */
export const isStorable = (name: string): boolean => !Object.hasOwn(pageSwitches, name);

/** The values that power-on puts over the installer's. */
export const overridesOf = ({ switches, changed }: Stored): Values =>
  Object.fromEntries(changed.map((name) => [name, switches[name]]));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isKey = (value: unknown): value is ProgrammedKey =>
  isRecord(value) &&
  Number.isInteger(value.key) &&
  Number.isInteger(value.destination) &&
  typeof value.text === 'string' &&
  !/[^\0-\xff]/.test(value.text);

function refuse(cause: string): never {
  throw new RangeError(`The settings ${cause}`);
}

/** The format is in docs/setup.md. Every later release must read what this writes. */
export function writeStored(model: string, { switches, changed, keys }: Stored): string {
  const entries = Object.entries(switches).filter(([name]) => isStorable(name));
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    model,
    switches: Object.fromEntries(entries.map(([name, value]) => [attributeOf(name), value])),
    changed: changed.map(attributeOf).sort(),
    keys,
  });
}

/** Throws an error that names the cause, unless all of `json` suits the model. */
export function readStored(model: Storing, json: string): Stored {
  if (typeof json !== 'string') throw new TypeError('Settings are given as a string of JSON.');
  let data: unknown;
  try {
    data = JSON.parse(plainText(json), (_, value: unknown) =>
      typeof value === 'string' ? plainText(value) : value,
    );
  } catch (error) {
    refuse(`are damaged: they are not JSON. (${(error as Error).message})`);
  }
  if (!isRecord(data) || data.format !== FORMAT) refuse(`are not in the format "${FORMAT}".`);
  const { version, switches, changed = [], keys = [] } = data;
  if (typeof version === 'number' && version > VERSION)
    refuse(`are of version ${version}, which is newer than this release reads (${VERSION}).`);
  if (version !== VERSION) refuse('are damaged: "version" is wrong.');
  if (data.model !== model.name)
    refuse(`are for the model ${JSON.stringify(data.model)}, not "${model.name}".`);
  if (!isRecord(switches)) refuse('are damaged: "switches" is not an object.');
  const parse = (given: string) => {
    const value = switches[given];
    if (typeof value === 'object') refuse(`are damaged: "${given}" is not a string or a number.`);
    try {
      return parseSetting(model, given, value);
    } catch (error) {
      refuse(`cannot be used: ${(error as Error).message}`);
    }
  };
  const entries = Object.keys(switches).map(parse);
  for (const [name] of entries) if (!isStorable(name)) refuse(`cannot hold "${name}", which the page sets.`);
  const isListed = (name: unknown): name is string =>
    typeof name === 'string' && Object.hasOwn(switches, name);
  if (!Array.isArray(changed) || !changed.every(isListed))
    refuse('are damaged: "changed" is not a list of names from "switches".');
  if (!Array.isArray(keys) || !keys.every(isKey) || (keys.length > 0 && !model.keepsKeys?.(keys)))
    refuse('are damaged: "keys" is not a list of keys that the terminal can hold.');
  return {
    switches: Object.fromEntries(entries),
    changed: changed.map((name) => parse(name)[0]),
    keys: keys.map(({ key, text, destination }) => ({ key, text, destination })),
  };
}
