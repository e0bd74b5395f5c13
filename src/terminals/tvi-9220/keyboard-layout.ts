import { block, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';
import { FUNCTION_KEYS, lamps, pads, shared } from '../dec/keyboard-layout.js';
import { deadKeysFor, rowsFor } from '../dec/national-layouts.js';

/** An LK201 with the keys of 9220 tables 3-1 and 3-2 added. */
export function layout(setting: Setting): Layout {
  const language = setting('keyboardLanguage');
  const [digits, top, home, bottom] = rowsFor(language);
  return {
    ...shared,
    width: 25.7,
    finish: { case: '#d5d0c4', key: '#eeebe2', specialKey: '#b3b0a8' },
    badge: { x: 0.7, y: 0.4, text: 'TeleVideo' },
    caps: [
      ...block(0.6, 1.3, `${FUNCTION_KEYS} Reset`),
      ...block(
        0.6,
        2.8,
        `Escape ${digits} Backspace*1.5 Delete`,
        `BackTab Tab*1.5 ${top} LineFeed*2`,
        `Ctrl*1.5 Lock*1.5 ${home} Return*1.5`,
        `Shift*2.5 ${bottom} Shift*2 Send`,
        '*1 Compose*2.25 Space*9 Home*1.25',
      ),
      ...pads(17.6),
      ...block(21.1, 5.8, `${series('Keypad', 1, 3)} Enter*1*2`, 'Keypad0 Keypad00 KeypadPeriod'),
      ...block(17.6, 6.8, 'ClearEntry*1.5 KeypadTab*1.5'),
    ],
    lamps: lamps(17),
    legends: { DataTalk: 'F4', ClearEntry: 'CE', Delete: 'Del' },
    withShift: { Escape: 'LocalEscape' },
    accents: deadKeysFor(language),
    spares: [],
  };
}
