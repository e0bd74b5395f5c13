import { CROP_ALLOWED, parseCrop } from '../../../render/crop.js';
import type { Look } from '../../../worker/messages.js';

const EFFECTS: Look['effects'] = ['glow', 'persistence', 'curvature'];

/** An attribute that belongs to the element, and not to the terminal that it shows. */
export interface Option<V> {
  label: string;
  initial: V;
  /** What may be given, in words. */
  allowed: string;
  parse(text: string): V | undefined;
}

const flag = (label: string): Option<boolean> => ({
  label,
  initial: false,
  allowed: 'no value, on, off',
  // Frameworks write "true" and "false", and XHTML repeats the attribute's name.
  parse: (text) =>
    /^(off|false)$/.test(text)
      ? false
      : /^(|on|true|muted|readonly|locked|cabinet|loop|confirm-leave)$/.test(text) || undefined,
});

const amount = (label: string, most: number, initial: number): Option<number> => ({
  label,
  initial,
  allowed: `a number from 0 to ${most}`,
  parse: (text) => (/^[\d.]+$/.test(text) && Number(text) <= most ? Number(text) : undefined),
});

export const OPTIONS = {
  muted: flag('Silences the bell and the key click'),
  volume: amount('How loud the bell and the key click are', 1, 0.5),
  brightness: amount('The brightness knob', 100, 50),
  contrast: amount('The contrast knob', 100, 50),
  crt: {
    label: 'The effects of a real tube; all of them if none is named',
    initial: 'off',
    allowed: `no value, off, or any of ${EFFECTS.join(', ')}`,
    parse(text) {
      const words = /^(|on|true)$/.test(text) ? EFFECTS : text.split(/[\s,]+/);
      const named = EFFECTS.filter((effect) => words.includes(effect));
      return /^(off|false)$/.test(text) ? 'off' : named.length === words.length ? named.join(' ') : undefined;
    },
  } as Option<string>,
  crop: {
    label: 'Shows only so many rows, or columns and rows, from the top left: 5, 40x5, auto or "5 status"',
    initial: 'off',
    allowed: CROP_ALLOWED,
    parse: parseCrop,
  } as Option<string>,
  cabinet: flag("Puts the tube in the model's cabinet"),
  readonly: flag('Ignores the keyboard and paste; selecting and copying still work'),
  keyMap: {
    label: "Gives keys of the PC, by their codes, to the terminal's keys or to none: NumLock:PF1 F5:none",
    initial: '',
    allowed: 'pairs such as F5:none',
    // Its names depend on the terminal, which checks them itself.
    parse: (text) => text,
  } as Option<string>,
  altKey: {
    label: 'With meta, Alt and a character send ESC first; with chords, Alt reaches the keys that a PC lacks',
    initial: 'chords',
    allowed: 'chords, meta',
    parse: (text) => (/^(chords|meta)$/.test(text) ? text : undefined),
  } as Option<string>,
  confirmLeave: flag('Asks before the page is closed or left while a host is connected'),
  pasteDelay: {
    label:
      'Milliseconds to wait after each pasted character, and after each line; none does not even keep to baud',
    initial: '0 0',
    allowed: 'one or two numbers of milliseconds, or none',
    parse: (text) => /^(none|\d{1,5}([\s,]+\d{1,5})?)$/.exec(text)?.[0].replace(/[\s,]+/, ' '),
  } as Option<string>,
  locked: flag('Keeps set-up shut, and saves nothing'),
  loop: flag('Plays the recording of src, or the inline content, over and over'),
  idleReset: amount('Seconds without a visitor until the terminal starts afresh; 0 for never', 86400, 0),
};

export type Options = { -readonly [N in keyof typeof OPTIONS]: (typeof OPTIONS)[N]['initial'] };

export const initialOptions = (): Options =>
  Object.fromEntries(Object.entries(OPTIONS).map(([name, { initial }]) => [name, initial])) as Options;

/** The value that a user means; the initial one for null. Throws a `RangeError` that names the allowed ones. */
export function parseOption<V>(
  attribute: string,
  option: Option<V>,
  given: string | number | boolean | null | undefined,
): V {
  const value =
    given === null || given === undefined ? option.initial : option.parse(String(given).trim().toLowerCase());
  if (value !== undefined) return value;
  throw new RangeError(`${attribute} cannot be "${String(given)}". Allowed: ${option.allowed}.`);
}

export const volumeOf = ({ muted, volume }: Pick<Options, 'muted' | 'volume'>): number =>
  muted ? 0 : volume;

/** What the options and the visitor's preferences make of the tube. */
export const tubeOf = ({ brightness, contrast, crt, crop }: Options) => ({
  crop,
  ...(matchMedia('(forced-colors: active)').matches
    ? { brightness: 50, contrast: 100, effects: [] }
    : { brightness, contrast, effects: EFFECTS.filter((effect) => crt.includes(effect)) }),
  still: matchMedia('(prefers-reduced-motion: reduce)').matches,
});
