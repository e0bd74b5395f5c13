import { functionKeys } from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';
import { lk201KeyMap } from '../dec/key-map.js';

/** The keyboard is a VT220's with more keys. */
export const keyMap: KeyMap = {
  plain: {
    ...lk201KeyMap.plain,
    'Shift+Tab': 'BackTab',
    Backspace: 'Backspace',
    'Shift+Backspace': 'Delete',
    'Shift+Enter': 'LineFeed',
  },
  chords: {
    ...lk201KeyMap.chords,
    e: 'LocalEscape',
    o: 'Home',
    r: { key: 'Reset', ctrl: true },
    s: 'Send',
    t: { key: 'Tab', shift: true },
    x: 'ClearEntry',
    y: 'KeypadTab',
    z: 'Keypad00',
  },
  keypad: lk201KeyMap.keypad,
  others: lk201KeyMap.others,
  repeat: lk201KeyMap.repeat,
  // 9220 tables 3-1 and 3-2; function keys do not repeat either.
  unrepeated: [
    ...lk201KeyMap.unrepeated,
    ...['ClearEntry', 'Send', 'Escape', 'LocalEscape', 'Reset', 'Help', 'Do'],
    ...Object.keys(functionKeys(6, 20)),
  ],
};
