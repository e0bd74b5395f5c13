import { block, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';
import { FUNCTION_KEYS, lamps, pads, shared } from '../dec/keyboard-layout.js';
import { deadKeysFor, rowsFor } from '../dec/national-layouts.js';

/** The LK201. */
export function layout(setting: Setting): Layout {
  const language = setting('keyboardLanguage');
  const [digits, top, home, bottom] = rowsFor(language);
  return {
    ...shared,
    width: 24.7,
    finish: { case: '#d9d2bd', key: '#ece7d6', specialKey: '#c4bca6' },
    badge: { x: 0.7, y: 0.4, text: 'LK201' },
    caps: [
      ...block(0.6, 1.3, FUNCTION_KEYS),
      ...block(
        0.6,
        2.8,
        `*0.75 ${digits} Delete*1.25`,
        // The next row covers a corner of Return, and gives it its shape.
        `*0.75 Tab*1.5 ${top} Return*1.25*2`,
        `Ctrl Lock*1.5 ${home}`,
        `Shift*2 ${bottom} Shift*2.5`,
        '*1 Compose*2.25 Space*9',
      ),
      ...pads(16.6),
      ...block(20.1, 5.8, `${series('Keypad', 1, 3)} Enter*1*2`, 'Keypad0*2 KeypadPeriod'),
    ],
    lamps: lamps(16),
    legends: { Delete: '⌫', DataTalk: 'Data/ Talk', F11: 'F11 (ESC)', F12: 'F12 (BS)', F13: 'F13 (LF)' },
    accents: deadKeysFor(language),
    spares: ['Escape', 'Backspace', 'LineFeed'],
  };
}
