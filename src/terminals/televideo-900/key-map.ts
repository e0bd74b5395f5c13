import { COMMON_KEYS, KEYPAD } from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';

export const tvi912KeyMap: KeyMap = {
  plain: {
    ...COMMON_KEYS,
    'Shift+Enter': 'NewLine',
    'Shift+Tab': 'BackTab',
    Backspace: 'Delete',
    'Shift+Backspace': 'Backspace',
    Delete: 'Delete',
    Home: 'Home',
    Pause: 'Break',
    ContextMenu: 'Funct',
  },
  chords: {
    b: 'Break',
    c: 'ClearSpace',
    f: 'Funct',
    g: 'SelfTest',
    j: 'LineFeed',
    l: 'Lock',
    // Windows keeps Ctrl+Esc for itself.
    m: { key: 'Escape', ctrl: true },
    n: 'NewLine',
    o: { key: 'BlockConv', ctrl: true },
    p: 'PrintScreen',
    r: 'ProtMode',
    t: 'TabSet',
    v: 'BlockConv',
  },
  keypad: KEYPAD,
  // 912/920 3.9. The delay is inferred.
  repeat: [500, 15],
  // 912/920 7.1.1 names ESC. The others are not keys that type.
  unrepeated: ['Escape', 'Break', 'Funct', 'Lock', 'PrintScreen', 'SelfTest'],
};
