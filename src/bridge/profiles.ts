import { presetValues } from '../core/setup/settings.js';
import { modeOf, type HostProfile, type Spec } from '../core/spec.js';
import { models } from '../terminals/index.js';

/** What a host has to be told about a terminal. */
export interface Profile extends HostProfile {
  columns: number;
  rows: number;
}

const SPECS = new Map<string, Spec>(Object.entries(models));

export const MODELS = [...SPECS.keys()];
export const [DEFAULT_MODEL] = MODELS;

export const ENCODINGS = ['8-bit', 'utf-8'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** A name from outside, made safe to print on the terminal that shows the log. */
export const quote = (text: string): string => `"${text.slice(0, 100).replace(/[^ -~]/g, '?')}"`;

/** Without a mode, gives the profile of the one that the model powers on in. */
export function profileOf(model: string, mode?: string): Profile {
  const spec = SPECS.get(model);
  if (!spec) throw new RangeError(`unknown model ${quote(model)}; use one of: ${MODELS.join(', ')}`);
  const modes = 'mode' in spec.switches ? Object.keys(spec.profiles) : [];
  if (mode !== undefined && !modes.includes(mode))
    throw new RangeError(`${model} has no mode ${quote(mode)}; it has: ${modes.join(', ') || 'none'}`);
  const { columns, rows } = spec.geometry;
  return { ...spec.profiles[mode ?? modeOf(spec, presetValues(spec))], columns, rows };
}

export function parseEncoding(name: string): Encoding {
  const encoding = ENCODINGS.find((known) => known === name.toLowerCase());
  if (!encoding) throw new RangeError(`unknown encoding "${name}"; use one of: ${ENCODINGS.join(', ')}`);
  return encoding;
}
