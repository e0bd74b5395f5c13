import type { KeyMap } from '../../components/terminal/input/key-map.js';
import { lk201KeyMap } from '../dec/key-map.js';

/** RM 3, auto repeat: strokes a second for the main keys, for the arrows and the keypad, and for all others. */
const SLOW_RATES: Readonly<Record<number, readonly number[] | undefined>> = {
  1200: [30, 30, 24],
  600: [30, 20, 12],
  300: [30, 12, 12],
  150: [6, 6, 6],
};

const MAIN_KEYS = /^(.|Space|Tab|Delete|Escape|Backspace|LineFeed|Dead.+)$/;
const ARROWS_AND_KEYPAD = /^(Up|Down|Left|Right|Enter|PF.|Keypad.+)$/;

export const keyMap: KeyMap = {
  ...lk201KeyMap,
  repeatRate(key, { baud, line }) {
    const rates = line === 'local' ? undefined : SLOW_RATES[Math.max(Number(baud), 150)];
    return rates?.[MAIN_KEYS.test(key) ? 0 : ARROWS_AND_KEYPAD.test(key) ? 1 : 2] ?? 30;
  },
};
