/** Reads the values of options, from a program or from the command line. Each error names what is allowed. */
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Colour } from '../../render/phosphor.js';

extend([names]);

export const refusal = (name: string, given: unknown, allowed: string): RangeError =>
  new RangeError(`${name} cannot be "${String(given)}". Allowed: ${allowed}.`);

export function numberOf(name: string, given: unknown, least: number, most: number): number | undefined {
  if (given === undefined) return undefined;
  const value = typeof given === 'string' && given.trim() ? Number(given) : given;
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw refusal(name, given, `a number from ${least} to ${most}`);
}

/** In seconds. The end is `Infinity`. */
export function momentOf(name: string, given: number | string | undefined): number | undefined {
  if (given === undefined || (typeof given === 'number' && given >= 0)) return given;
  const text = String(given).trim().toLowerCase();
  if (text === 'end') return Infinity;
  if (!/^(\d+:){0,2}(\d+\.?|\d*\.\d+)$/.test(text)) throw refusal(name, given, 'seconds, m:ss, end');
  return text.split(':').reduce((sum, part) => 60 * sum + Number(part), 0);
}

/** As in a page, the glass is opaque, and what is transparent shows as black. */
export function colourOf(name: string, given: string, allowed = ''): Colour {
  const colour = colord(given);
  if (typeof given !== 'string' || !colour.isValid())
    throw refusal(name, given, `${allowed}a CSS colour by its name, in hex, or as rgb() or hsl()`);
  const { r, g, b, a } = colour.toRgb();
  return [r, g, b].map((part) => Math.round(part * a));
}
