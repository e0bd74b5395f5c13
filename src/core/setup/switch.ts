import { plainText } from '../../bytes.js';

export type SwitchValue = string | number;
export type OnOff = 'on' | 'off';

/** The mode by which a host sets and resets a switch. */
export interface HostMode<V> {
  mnemonic: string;
  /** As in the sequence: `'20'`, `'? 7'`. */
  number: string;
  set: V;
  reset: V;
  /** A user preference feature: the host cannot change it while those are locked. */
  preference?: true;
}

interface Options<V> {
  /** The value in the `ready` preset, where it is not the factory's. */
  ready?: V;
  hostMode?: HostMode<V>;
  /** The switch is kept and reported, but means nothing without real hardware. */
  hardware?: true;
}

/** One setting of a terminal. The attribute, the property, the manifest and the docs come from this. */
export interface Switch<V extends SwitchValue = SwitchValue> extends Options<V> {
  label: string;
  factory: V;
  /** Every value, if they can be listed. */
  values?: readonly V[];
  /** What may be given, in words. */
  allowed: string;
  /** The value that a text stands for, if any. */
  parse(text: string): V | undefined;
}

export type SwitchTable = Readonly<Record<string, Switch>>;
export type ValuesOf<T extends SwitchTable> = { -readonly [N in keyof T]: T[N]['factory'] };

/** A switch with a list of values. */
export function choice<const V extends SwitchValue>(
  label: string,
  values: readonly V[],
  factory: NoInfer<V>,
  options: Options<NoInfer<V>> = {},
): Switch<V> {
  const parse = (text: string) => values.find((value) => String(value) === text.trim().toLowerCase());
  return { label, values, factory, allowed: values.join(', '), parse, ...options };
}

/** A two-state switch. An attribute without a value means `on`, and frameworks write `true` and `false`. */
export function toggle(label: string, factory: OnOff, options: Options<OnOff> = {}): Switch<OnOff> {
  const plain = choice(label, ['on', 'off'], factory, options);
  return { ...plain, parse: (text) => plain.parse(text.replace(/^$|true/i, 'on').replace(/false/i, 'off')) };
}

/** A switch that holds a string of bytes. */
export function message(label: string, length: number): Switch<string> {
  const parse = (text: string) => (text.length <= length && !/[^\0-\xff]/.test(text) ? text : undefined);
  return { label, factory: '', allowed: `up to ${length} characters, none above U+00FF`, parse };
}

/** A switch that holds column numbers, counted from 1, as a sorted list with spaces between. */
export function columnList(label: string, last: number, factory: readonly number[]): Switch<string> {
  function parse(text: string) {
    const columns = (text.match(/[^\s,]+/g) ?? []).map((word) => (/^\d+$/.test(word) ? Number(word) : 0));
    if (columns.some((column) => column < 1 || column > last)) return undefined;
    return [...new Set(columns)].sort((a, b) => a - b).join(' ');
  }
  return { label, factory: factory.join(' '), allowed: `column numbers from 1 to ${last}`, parse };
}

export const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The value that a user means. Throws a `RangeError` that names the allowed ones. */
export function parseValue<V extends SwitchValue>(name: string, declared: Switch<V>, given: unknown): V {
  const text = given === true ? 'on' : given === false ? 'off' : given;
  const value =
    typeof text === 'string' || typeof text === 'number'
      ? declared.parse(plainText(String(text)))
      : undefined;
  if (value !== undefined) return value;
  throw new RangeError(`${attributeOf(name)} cannot be "${String(given)}". Allowed: ${declared.allowed}.`);
}
