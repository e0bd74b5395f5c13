import {
  COMMON_KEYS,
  functionKeys,
  KEYPAD,
  numbered,
  PF_KEYS,
} from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';

/** How a PC reaches the keys of the LK201, the VT220's keyboard. */
export const lk201KeyMap: KeyMap = {
  plain: {
    ...COMMON_KEYS,
    // The VT220 has no back tab, so this one moves the focus.
    'Shift+Tab': undefined,
    Backspace: 'Delete',
    'Shift+Backspace': 'Backspace',
    Home: 'Find',
    Insert: 'InsertHere',
    Delete: 'Remove',
    End: 'Select',
    PageUp: 'PrevScreen',
    PageDown: 'NextScreen',
    ...PF_KEYS,
    F5: 'Break',
    ...functionKeys(6, 20),
    Help: 'Help',
    ScrollLock: 'HoldScreen',
    Pause: 'HoldScreen',
    ContextMenu: 'Compose',
  },
  chords: {
    ...numbered(11, 20, (number) => [String(number % 10), `F${number}`]),
    Backspace: { key: 'SetUp' },
    a: { key: 'PrintScreen', ctrl: true },
    b: 'Break',
    c: 'Compose',
    h: 'HoldScreen',
    i: 'InsertHere',
    l: 'Lock',
    p: 'PrintScreen',
  },
  keypad: KEYPAD,
  others: [
    'Do',
    'LineFeed',
    'DeadGrave',
    'DeadAcute',
    'DeadCircumflex',
    'DeadTilde',
    'DeadUmlaut',
    'DeadRing',
  ],
  // VT220 RM 3, auto repeat.
  repeat: [500, 30],
  unrepeated: ['HoldScreen', 'PrintScreen', 'SetUp', 'Break', 'Return', 'Compose', 'Lock'],
};
