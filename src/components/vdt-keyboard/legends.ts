import type { Layout } from './layout.js';

const LEGENDS: Readonly<Record<string, string | undefined>> = {
  Up: '↑',
  Down: '↓',
  Left: '←',
  Right: '→',
  Space: '',
  Escape: 'Esc',
  Backspace: 'Back Space',
  SetUp: 'Set-Up',
  Compose: 'Compose Character',
  KeypadMinus: '−',
  KeypadComma: ',',
  KeypadPeriod: '.',
  KeypadPlus: '+',
  KeypadEquals: '=',
};

/** A key's name in words. */
const spoken = (key: string): string => key.replace(/([a-z])([A-Z\d])/g, '$1 $2');

/** What is printed on the cap of a named key. */
export const legendOf = ({ legends }: Layout, key: string): string =>
  legends[key] ?? LEGENDS[key] ?? spoken(key.replace('Keypad', ''));

/** What a screen reader calls a cap: its legend, unless that is a mere sign or is on the main keys too. */
export const labelOf = (key: string, legend: string): string =>
  key.length === 1 || (/\w/.test(legend) && !key.startsWith('Keypad'))
    ? legend.replace('\n', ' ')
    : spoken(key);
