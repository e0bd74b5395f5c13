import { functionKeys } from '../../components/terminal/input/common-keys.js';
import type { KeyMap } from '../../components/terminal/input/key-map.js';
import { tvi912KeyMap } from '../televideo-900/key-map.js';

const { plain, chords, keypad, repeat, unrepeated } = tvi912KeyMap;

export const keyMap: KeyMap = {
  plain: {
    ...plain,
    ...functionKeys(1, 11),
    Insert: 'CharInsert',
    Delete: 'CharDelete',
    End: 'LineErase',
    PageUp: 'SendLine',
    PageDown: 'SendPage',
  },
  chords: {
    ...chords,
    // Some browsers keep F11 for full screen.
    1: 'F11',
    a: 'SendLine',
    e: 'LineInsert',
    i: 'CharInsert',
    s: 'SendPage',
    u: 'LineErase',
    x: 'LineDelete',
    y: 'PageErase',
  },
  keypad,
  repeat,
  unrepeated: [...unrepeated, 'SendLine', 'SendPage'],
};
