import { withControl } from '../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../core/machine.js';
import type { KeyMap, Stroke } from './key-map.js';
import { isApple, keyOf, legendOf } from './pc-keys.js';
import type { Remapping } from './remapping.js';

/** What a key press means. Without a meaning it is left to the browser, and may type text. */
export type Meaning =
  /** With `escaped`, ESC is sent first. */
  | (Stroke & { escaped?: boolean })
  | 'copy'
  | 'full-screen'
  | 'nothing'
  // These change what the next key means.
  | 'chord-next'
  | 'keypad-next'
  | 'alt-next'
  | 'quote-next'
  | undefined;

/** What the meaning of a key depends on. */
export interface Context {
  map: KeyMap;
  remapping: Remapping;
  /** What the key before this one meant. */
  after: Meaning;
  altIsMeta: boolean;
  xterm: boolean;
  /** Whether the keypad is in numeric mode. */
  keypadTypes: boolean;
}

/** The keys of the keypad that stand for others in application mode, whatever the layout prints on them. */
const NUMPAD: Readonly<Record<string, string | undefined>> = { NumpadAdd: ',', NumpadDecimal: '.' };

const strokeOf = (target: string | Stroke | undefined, modifiers: Modifiers): Stroke | undefined =>
  typeof target === 'string' ? { key: target, ...modifiers } : target;

export function meaningOf(event: KeyboardEvent, context: Context): Meaning {
  const { key, ctrlKey: ctrl, altKey } = event;
  const { map, after, altIsMeta } = context;
  const [legend, apple] = [legendOf(event), isApple()];
  if (event.metaKey) return legend === 'c' ? 'copy' : undefined;
  // Firefox takes a Mac's Option for AltGr.
  if (event.getModifierState('AltGraph') && !(apple && (ctrl || altIsMeta))) return undefined;
  if (ctrl && !altKey && (key > '\x7f' ? legend : key) === ',') return 'chord-next';
  if (after === 'chord-next') return chordOf(event, map) ?? 'nothing';
  // These are the letters that a browser keeps for itself under Ctrl.
  if (after === 'quote-next' && !altKey && /[wtnq]/.test(legend)) return { key: legend, ctrl: true };
  if (!altKey) return withoutAlt(event, context);
  // The other combination types characters: Option on a Mac, and Ctrl+Alt as AltGr on Windows.
  const isChord = ctrl === apple;
  if (isChord && (apple || !altIsMeta || key === 'Enter')) return chordOf(event, map);
  // A layout that needs those keys for a sign, such as @, keeps them for it.
  const types = !isChord && (apple ? /^[!-~]$/ : /^[^a-z]$/i).test(key);
  return altIsMeta && !types ? withMeta(event, context) : undefined;
}

function chordOf(event: KeyboardEvent, map: KeyMap): Meaning {
  const { key, shiftKey: shift } = event;
  const legend = legendOf(event);
  if (key === 'Enter') return 'full-screen';
  if (legend === map.altChord) return 'alt-next';
  if (legend === 'k') return 'keypad-next';
  if (legend === 'q') return 'quote-next';
  return strokeOf(map.chords[key === 'Backspace' ? key : legend], { shift });
}

/** An xterm has codes for its named keys under Alt. A terminal has none, but ESC and the rub-out key erase a word. */
function withMeta(event: KeyboardEvent, { map, xterm }: Context): Meaning {
  const { key, shiftKey: shift, ctrlKey: ctrl } = event;
  const legend = legendOf(event);
  const modifiers = { ctrl, alt: xterm, escaped: !xterm };
  if (/^[ -~]$/.test(key)) return { key, ...modifiers };
  return strokeOf(legend || (xterm || key === 'Backspace' ? map.plain[key] : undefined), {
    shift,
    ...modifiers,
  });
}

function withoutAlt(event: KeyboardEvent, context: Context): Meaning {
  const { code, shiftKey: shift, ctrlKey: ctrl } = event;
  const { map, remapping } = context;
  const [key, legend] = [keyOf(event), legendOf(event)];
  const remapped = remapping[code];
  if (remapped) return remapped === 'none' ? undefined : { key: remapped, shift, ctrl };
  const onKeypad = map.keypad[keypadSignOf(event, context)];
  if (onKeypad) return { key: onKeypad, shift, ctrl };
  if (key === 'Insert' && shift !== ctrl) return ctrl ? 'copy' : undefined;
  if (shift && `Shift+${key}` in map.plain) return strokeOf(map.plain[`Shift+${key}`], { ctrl });
  if (key.length > 1 || !ctrl) return strokeOf(map.plain[key], { shift, ctrl });

  const character = key > '\x7f' ? legend : key.toLowerCase();
  // Ctrl+Shift with a letter stays the browser's: paste, the inspector, and so on.
  if (shift && /[a-z]/.test(character)) return character === 'c' ? 'copy' : undefined;
  return character && withControl(character) !== character ? { key: character, ctrl } : undefined;
}

/** The sign on the key of the terminal's keypad that a key stands for. Empty if it stands for none. */
function keypadSignOf(
  { key, code }: KeyboardEvent,
  { after, remapping, xterm, keypadTypes }: Context,
): string {
  if (after === 'keypad-next') return key;
  if (!code.startsWith('Numpad')) return '';
  const sign = (keypadTypes ? undefined : NUMPAD[code]) ?? key;
  // A Num Lock that is one of the terminal's keys still switches the PC's keypad, so what that says is ignored.
  if (remapping.NumLock) return /\d/.exec(code)?.[0] ?? (sign === 'Delete' ? '.' : sign);
  // Without Num Lock the keypad has cursor keys. With it, an xterm's types its characters in either mode.
  return key === 'Enter' || (key.length === 1 && !xterm) ? sign : '';
}

/** What a key press means after the chord that stands for the model's Alt key. */
export function withAlt({ key, ctrlKey: ctrl }: KeyboardEvent, meaning: Meaning): Meaning {
  if (typeof meaning === 'object') return { ...meaning, alt: true };
  return meaning ?? (key.length === 1 ? { key: key === ' ' ? 'Space' : key, ctrl, alt: true } : undefined);
}
