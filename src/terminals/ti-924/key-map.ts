import { COMMON_KEYS, functionKeys, KEYPAD } from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';

const FUNCTION_KEYS = functionKeys(1, 12);

export const keyMap: KeyMap = {
  plain: {
    ...COMMON_KEYS,
    'Shift+Enter': 'Enter',
    Backspace: 'Backspace',
    'Shift+Backspace': 'Delete',
    Home: 'Home',
    End: 'Send',
    Insert: 'Ins',
    Delete: 'Del',
    PageUp: 'Cmd',
    PageDown: 'Attn',
    ...FUNCTION_KEYS,
    ScrollLock: { key: 'Attn', alt: true },
    Pause: { key: 'Attn', alt: true },
    ContextMenu: 'Compose',
  },
  chords: {
    1: 'F11',
    2: 'F12',
    Backspace: { key: 'SetUp' },
    b: 'Break',
    c: 'Compose',
    g: 'Acute',
    h: { key: 'Attn', alt: true },
    i: 'Ins',
    l: 'Lock',
    m: 'Cmd',
    n: 'Attn',
    p: 'Print',
    s: 'Send',
    t: 'KeypadTab',
    u: 'Umlaut',
    x: 'KeypadSpace',
  },
  altChord: 'a',
  keypad: { ...KEYPAD, '+': 'KeypadPlus', '=': 'KeypadEquals' },
  // TI 924 7.5.4; the delay is given with Auto Repeat mode.
  repeat: [500, 10],
  unrepeated: [
    ...Object.keys(FUNCTION_KEYS),
    'Attn',
    'Break',
    'Print',
    'Send',
    'Lock',
    'Enter',
    'Compose',
    'Umlaut',
    'SetUp',
  ],
};
