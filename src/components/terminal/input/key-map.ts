import { withControl } from '../../../core/keyboard/modifiers.js';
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
  /** Milliseconds until a held key repeats, and how often it does in a second. */
  repeat: readonly [delay: number, perSecond: number];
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

/** What a key press means. Without a meaning it is left to the browser, and may type text. */
export type Meaning =
  Stroke | 'copy' | 'keypad-next' | 'alt-next' | 'release-tab' | 'full-screen' | undefined;

const isApple = () => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The name of the keys that start a chord here. */
export const chordName = (): string => (isApple() ? 'Control+Option' : 'Alt');

/** WebKit on Linux has no name for Tab under Shift. */
export const keyOf = ({ key, code }: KeyboardEvent): string =>
  key === 'Unidentified' && code === 'Tab' ? code : key;

/** The Latin letter or the digit of a key, whatever the layout and the modifiers make of it. */
const legendOf = ({ key, code }: KeyboardEvent): string =>
  /^[a-z]$/i.test(key) && !code.startsWith('Digit')
    ? key.toLowerCase()
    : (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? '').toLowerCase();

const NUMPAD: Readonly<Record<string, string | undefined>> = { NumpadAdd: ',', NumpadDecimal: '.' };

const strokeOf = (target: string | Stroke | undefined, modifiers: Modifiers): Stroke | undefined =>
  typeof target === 'string' ? { key: target, ...modifiers } : target;

/** `keypadNext` says that the chord for the keypad came just before. */
export function meaningOf(event: KeyboardEvent, map: KeyMap, keypadNext: boolean): Meaning {
  const key = keyOf(event);
  const { code, shiftKey: shift, ctrlKey: ctrl, altKey, metaKey } = event;
  const legend = legendOf(event);
  if (metaKey) return legend === 'c' ? 'copy' : undefined;
  if (event.getModifierState('AltGraph') && !(isApple() && ctrl)) return undefined;
  if (altKey) {
    // The other combination types characters: Option on a Mac, and Ctrl+Alt as AltGr on Windows.
    if (ctrl !== isApple()) return undefined;
    if (key === 'Enter') return 'full-screen';
    if (legend === map.altChord) return 'alt-next';
    if (legend === 'k') return 'keypad-next';
    return legend === 'q'
      ? 'release-tab'
      : strokeOf(map.chords[key === 'Backspace' ? key : legend], { shift });
  }
  if (key === 'Insert' && shift !== ctrl) return ctrl ? 'copy' : undefined;

  // Without Num Lock the PC's keypad has cursor keys, and is taken at its word.
  if (keypadNext || (code.startsWith('Numpad') && (key.length === 1 || key === 'Enter'))) {
    const onKeypad = map.keypad[NUMPAD[code] ?? key];
    if (onKeypad) return { key: onKeypad, shift, ctrl };
  }
  if (shift && `Shift+${key}` in map.plain) return strokeOf(map.plain[`Shift+${key}`], { ctrl });
  if (key.length > 1 || !ctrl) return strokeOf(map.plain[key], { shift, ctrl });

  // Ctrl+Shift with a letter stays the browser's: paste, the inspector, and so on.
  if (shift && /[a-z]/.test(legend)) return legend === 'c' ? 'copy' : undefined;
  const character = key > '\x7f' ? legend : key.toLowerCase();
  return character && withControl(character) !== character ? { key: character, ctrl } : undefined;
}

/** What a key press means after the chord that stands for the model's Alt key. */
export function withAlt({ key, ctrlKey: ctrl }: KeyboardEvent, meaning: Meaning): Meaning {
  if (typeof meaning === 'object') return { ...meaning, alt: true };
  return meaning ?? (key.length === 1 ? { key: key === ' ' ? 'Space' : key, ctrl, alt: true } : undefined);
}
