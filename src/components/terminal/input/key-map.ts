import type { Modifiers } from '../../../core/machine.js';
import { functionKeys } from './common-keys.js';

export interface Stroke extends Modifiers {
  key: string;
}

/** How a PC or Mac keyboard reaches a model's keys. A target is a key's name, or a whole stroke. */
export interface KeyMap {
  /** By `KeyboardEvent.key`. An entry such as `Shift+Tab` goes before the plain one. */
  plain: Readonly<Record<string, string | Stroke | undefined>>;
  /** By the letter, digit or `Backspace` that is pressed with Alt, or on a Mac with Control and Option. */
  chords: Readonly<Record<string, string | Stroke | undefined>>;
  /** For a model with an Alt key: the letter of the chord that holds it down for the next stroke. */
  altChord?: string;
  /** The keys of the keypad, by the character on them; `Enter` for that key. */
  keypad: Readonly<Record<string, string | undefined>>;
  /** The terminal's keys that none of these reach, and that `key-map` may name. */
  others?: readonly string[];
  /** Milliseconds until a held key repeats, and how often it does in a second. */
  repeat: readonly [delay: number, perSecond: number];
  /** How often a key repeats in a second, if that depends on the key and on the line. */
  repeatRate?: (key: string, switches: { baud?: unknown; line?: unknown }) => number;
  /** The keys that never repeat. */
  unrepeated: readonly string[];
  /** Nothing repeats while Ctrl is held. */
  ctrlStopsRepeat?: true;
}

/** A key map under the xterm dialect: each of a PC's keys is itself, and the chords stay the terminal's. */
export const withXtermKeys = (map: KeyMap): KeyMap => ({
  ...map,
  plain: {
    ...Object.fromEntries(Object.entries(map.plain).filter(([key]) => !key.startsWith('Shift+'))),
    ...Object.fromEntries(['Home', 'End', 'Insert', 'PageUp', 'PageDown'].map((key) => [key, key])),
    ...functionKeys(1, 20),
    Delete: 'ForwardDelete',
  },
});
