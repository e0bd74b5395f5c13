import { block, lampRow, series, type Layout, type Setting } from '../../components/vdt-keyboard/layout.js';
import { composedAccentsFor, rowsFor } from '../dec/national-layouts.js';

/** TI 924 3.3.2 and 3.5. */
export function layout(setting: Setting): Layout {
  const language = setting('keyboardLanguage');
  const [digits, top, home, bottom] = rowsFor(language);
  return {
    width: 24.7,
    height: 8.4,
    finish: { case: '#c9c8c2', key: '#e9e8e3', specialKey: '#a9abab', lamp: '#ff3b25' },
    badge: { x: 0.7, y: 0.4, text: 'Texas Instruments' },
    caps: [
      ...block(
        0.6,
        1.3,
        `${series('F', 1, 4)} *0.5 ${series('F', 5, 8)} *0.5 ${series('F', 9, 12)} *0.5 Backspace Escape ` +
          '*0.5 Cmd*1.5 Attn*1.5 *0.5 Ins Del Break Print',
      ),
      ...block(
        0.6,
        2.8,
        `${digits} Acute Delete*1.5`,
        `Tab*1.5 ${top} Umlaut Return*1*2`,
        `Ctrl Lock*1.5 ${home}`,
        `Alt Shift*1.25 ${bottom} Shift*2.25`,
        '*1 Compose*2.25 Space*9',
      ),
      ...block(16.6, 2.8, '*1 Send', '*1 Up', 'Left Home Right', '*1 Down'),
      ...block(
        20.1,
        2.8,
        'KeypadEquals KeypadPlus KeypadSpace KeypadTab',
        `${series('Keypad', 7, 9)} KeypadMinus`,
        `${series('Keypad', 4, 6)} KeypadComma`,
        `${series('Keypad', 1, 3)} Enter*1*2`,
        'Keypad0*2 KeypadPeriod',
      ),
    ],
    lamps: lampRow(20, 0.45, 1, { l1: 'L1', l2: 'L2', l3: 'L3', l4: 'L4' }),
    legends: { Lock: 'Caps Lock', Break: 'Break Id', Delete: '⌫', Acute: '´', Umlaut: '°\n¨' },
    latches: { Lock: 'lock', Compose: 'compose' },
    accents: composedAccentsFor(language),
    spares: ['SetUp'],
  };
}
