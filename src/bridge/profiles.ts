import { presetValues } from '../core/setup/settings.js';
import { modeOf, type HostProfile, type Spec } from '../core/spec.js';
import { models } from '../terminals/index.js';

const SPECS = new Map<string, Spec>(Object.entries(models));

export const MODELS = [...SPECS.keys()];
export const [DEFAULT_MODEL] = MODELS;

export const ENCODINGS = ['8-bit', 'utf-8'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const DIALECTS = ['native', 'xterm'] as const;
export type Dialect = (typeof DIALECTS)[number];

export const CONTROL_BITS = [7, 8] as const;
export type ControlBits = (typeof CONTROL_BITS)[number];

const widthsOf = ({ geometry, switches }: Spec) =>
  ('columns' in switches && switches.columns.values?.map(Number)) || [geometry.columns];

/** Every width that some model has. A client need not name its model, so it may give any of them. */
export const WIDTHS = [...new Set([...SPECS.values()].flatMap(widthsOf))];

/** What a host has to be told about a terminal. */
export interface Profile extends Pick<HostProfile, 'term' | 'erase'> {
  dialect: Dialect;
  controlBits: ControlBits;
  columns: number;
  rows: number;
}

/** A name from outside, made safe to print on the terminal that shows the log. */
export const quote = (text: string): string => `"${text.slice(0, 100).replace(/[^ -~]/g, '?')}"`;

/** What a terminal's switches may change in its profile. */
export interface Variation {
  dialect?: Dialect;
  controlBits?: ControlBits;
  columns?: number;
}

/** Without a mode, gives the profile of the one that the model powers on in. */
export function profileOf(model: string, mode?: string, variation: Variation = {}): Profile {
  const spec = SPECS.get(model);
  if (!spec) throw new RangeError(`unknown model ${quote(model)}; use one of: ${MODELS.join(', ')}`);
  const modes = 'mode' in spec.switches ? Object.keys(spec.profiles) : [];
  if (mode !== undefined && !modes.includes(mode))
    throw new RangeError(`${model} has no mode ${quote(mode)}; it has: ${modes.join(', ') || 'none'}`);
  const own = spec.profiles[mode ?? modeOf(spec, presetValues(spec))];
  const { dialect = 'native', controlBits, columns = spec.geometry.columns } = variation;
  const common = { dialect, columns: own.columns ?? columns, rows: spec.geometry.rows };
  if (dialect === 'xterm') return { ...common, term: 'xterm-256color', erase: 'DEL', controlBits: 7 };
  const eightBitTerm = controlBits === 8 ? own.eightBitTerm : undefined;
  return { ...common, term: eightBitTerm ?? own.term, erase: own.erase, controlBits: eightBitTerm ? 8 : 7 };
}

/** Finds a value by its name, in any case. */
export function parseChoice<Value extends string | number>(
  what: string,
  values: readonly Value[],
  name: string,
): Value {
  const value = values.find((known) => String(known) === name.toLowerCase());
  if (value === undefined)
    throw new RangeError(`unknown ${what} ${quote(name)}; use one of: ${values.join(', ')}`);
  return value;
}

export const parseEncoding = (name: string): Encoding => parseChoice('encoding', ENCODINGS, name);
export const parseDialect = (name: string): Dialect => parseChoice('dialect', DIALECTS, name);
