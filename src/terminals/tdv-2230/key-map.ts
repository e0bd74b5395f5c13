import { COMMON_KEYS, KEYPAD, numbered, PF_KEYS } from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';

const plain = {
  ...COMMON_KEYS,
  'Shift+Enter': 'LineFeed',
  'Shift+Tab': 'BackTab',
  Backspace: 'Backspace',
  'Shift+Backspace': 'Delete',
  Home: 'Home',
  End: 'EraseLine',
  'Shift+End': 'ErasePage',
  Insert: 'InsertCharacter',
  Delete: 'DeleteCharacter',
  PageUp: 'InsertLine',
  PageDown: 'DeleteLine',
  ...PF_KEYS,
  ...numbered(1, 7, (number) => [`F${number + 4}`, `F${number}`]),
  ScrollLock: 'HoldScreen',
  Pause: 'HoldScreen',
};

const chords = {
  ...numbered(1, 8, (number) => [String(number), `P${number}`]),
  9: 'F7',
  Backspace: { key: 'SetUp' },
  a: { key: 'PrintScreen', ctrl: true },
  b: 'Break',
  c: 'CSI',
  h: 'HoldScreen',
  i: 'InsertCharacter',
  l: 'Lock',
  m: 'Mode',
  n: 'Line',
  o: 'ShiftOut',
  p: { key: 'PrintScreen', shift: true },
  r: 'Clear',
  t: 'TabSet',
  u: 'Caps',
  w: { key: 'Break', ctrl: true },
  x: 'Reset',
};

/** TDV 2230 6.8: besides the typewriter area and the numeric pad, only the arrows repeat. */
const REPEATING = ['Up', 'Down', 'Left', 'Right', 'Backspace', 'Delete'];

export const keyMap: KeyMap = {
  plain,
  chords,
  keypad: KEYPAD,
  others: Array.from({ length: 8 }, (_, at) => `P${at + 9}`),
  // TDV 2230 6.8. The rate is inferred.
  repeat: [800, 15],
  unrepeated: [...Object.values(plain), ...Object.values(chords)]
    .map((target) => (typeof target === 'string' ? target : target.key))
    .filter((key) => !REPEATING.includes(key)),
  // TDV 2230 6.2.1.
  ctrlStopsRepeat: true,
};
