/** The settings that `cpmLink()` and `<vdt-cpm>` share. */
import { characterTime } from '../core/line/pacer.js';
import type { CommonSwitches } from '../core/setup/common-switches.js';
import { LONGEST_LINE } from './system/prompt.js';

export const DEFAULT_MHZ = 4;

/** Throws a `RangeError` unless it is a speed. */
export function parseMhz(given: unknown): number {
  const mhz = given === 'max' ? Infinity : Number(given);
  if (mhz >= 0.1) return mhz;
  throw new RangeError(`mhz cannot be "${String(given)}". Allowed: a number from 0.1 up, or max.`);
}

/** The lines of a `command`. Throws a `RangeError` if one could not be typed. */
export function parseCommands(command: string): string[] {
  const lines = command.split(/[!\n]/).map((line) => line.trim());
  const wrong = lines.find((line) => line.length > LONGEST_LINE || /[^\t -~]/.test(line));
  if (wrong === undefined) return lines.filter(Boolean);
  throw new RangeError(
    `command cannot be "${wrong}". A command has up to ${LONGEST_LINE} characters, all ASCII.`,
  );
}

/** The milliseconds that a terminal with these switches takes to receive a character. */
export function receiveTime(given: object): number {
  const switches = given as CommonSwitches & { receiveBaud?: number | string };
  if (switches.timing !== 'authentic') return 0;
  return characterTime(switches, Number(switches.receiveBaud) || switches.baud);
}
