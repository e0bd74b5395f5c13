import {
  attributeOf,
  choice,
  parseValue,
  type Switch,
  type SwitchTable,
  type SwitchValue,
} from './switch.js';

export type Values = Record<string, SwitchValue>;

/** The part of a model that says what can be set. */
export interface SwitchSet {
  name: string;
  switches: SwitchTable;
  /** Presets besides `ready` and `factory`, as their differences from the factory's values. */
  presets?: Readonly<Record<string, Values>>;
}

/** The choice of preset, as a switch of its own. */
export const presetSwitch = ({ presets = {} }: SwitchSet): Switch<string> =>
  choice('The settings to start from', ['ready', 'factory', ...Object.keys(presets)], 'ready');

/** The value of every switch in a preset. */
export function presetValues(board: SwitchSet, given: unknown = 'ready'): Values {
  const preset = parseValue('preset', presetSwitch(board), given);
  const values = Object.entries(board.switches).map(([name, { factory, ready }]) => [
    name,
    (preset === 'ready' ? ready : board.presets?.[preset]?.[name]) ?? factory,
  ]);
  return Object.fromEntries(values) as Values;
}

/** The switch and value that a user means, by the property's name or the attribute's. */
export function parseSetting(board: SwitchSet, given: string, value: unknown): [string, SwitchValue] {
  const names = Object.keys(board.switches);
  const name = names.includes(given) ? given : names.find((each) => attributeOf(each) === given);
  if (!name) throw new RangeError(`${board.name} has no switch "${given}". It has: ${names.join(', ')}.`);
  return [name, parseValue(name, board.switches[name], value)];
}

/** The value that a recording has given a switch, and the one that it had before. */
export interface Loan<V = SwitchValue> {
  value: V;
  before: V;
}

/** A copy of what `Settings` holds, but for the saved values. */
export interface SwitchState {
  current: Values;
  installed: Values;
  loans: Partial<Record<string, Loan>>;
}

/**
 * Each switch has three values: the installer's, the saved one that a hard reset returns to, and
 * the current one. The saved value is the installer's until another is saved over it.
 */
export class Settings<V> {
  readonly values: Readonly<V>;
  readonly saved: V;
  /** The switches whose saved value is not the installer's doing. */
  readonly overridden = new Set<string>();
  /** Set-up does not open, and nothing is saved. */
  locked = false;
  /** Switches have been saved, or keys programmed, since the page was last told. */
  written = false;
  keysChanged = false;
  private readonly loans: { [N in keyof V]?: Loan<V[N]> } = {};

  /** `changed` hears of each change, and whether it was the installer's. */
  constructor(
    private readonly installed: V,
    stored: Partial<V>,
    private readonly changed: (name: string, value: SwitchValue, installed: boolean) => void,
  ) {
    this.saved = { ...installed, ...stored };
    this.values = { ...this.saved };
    for (const name in stored) this.overridden.add(name);
  }

  get state(): SwitchState {
    return {
      current: { ...this.values },
      installed: { ...this.installed },
      loans: { ...this.loans },
    } as SwitchState;
  }

  /** A change by the host or the operator. */
  set<N extends keyof V & string>(name: N, value: V[N], installed = false): void {
    if (this.values[name] === value) return;
    (this.values as V)[name] = value;
    this.changed(name, value as SwitchValue, installed);
  }

  /** A change by the installer, which outlives a hard reset. */
  install<N extends keyof V & string>(name: N, value: V[N]): void {
    this.installed[name] = this.saved[name] = value;
    this.overridden.delete(name);
    this.loans[name] = undefined;
    this.set(name, value, true);
  }

  /** A change for the length of a recording. Meanwhile it outlives a hard reset, and is not saved. */
  lend<N extends keyof V & string>(name: N, value: V[N]): void {
    this.loans[name] = { value, before: this.loans[name]?.before ?? this.values[name] };
    this.set(name, value, true);
  }

  endLoan(name: keyof V & string): void {
    const loan = this.loans[name];
    this.loans[name] = undefined;
    if (loan) this.set(name, loan.before, true);
  }

  /** Makes the current values of switches those that a hard reset returns to. */
  save(...names: (keyof V & string)[]): void {
    if (this.locked) return;
    const differing = names.filter(
      (name) => this.values[name] !== (this.loans[name]?.value ?? this.saved[name]),
    );
    this.load(differing, this.values);
  }

  /** Replaces saved values. Where `values` has none, the installer's comes back. */
  load(names: readonly (keyof V & string)[], values: Partial<V>): void {
    for (const name of names) {
      this.saved[name] = values[name] ?? this.installed[name];
      if (this.saved[name] === this.installed[name]) this.overridden.delete(name);
      else this.overridden.add(name);
    }
    this.written = true;
  }

  recall(names?: readonly string[]): void {
    for (const name in this.saved)
      if (names?.includes(name) ?? true) this.set(name, this.loans[name]?.value ?? this.saved[name]);
  }
}
