import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import { report } from '../../../core/machine.js';
import { CONTROL_KEYS, CURSOR_KEYS, PF_KEYS, vt100KeyCode } from '../../dec/firmware/key-codes.js';
import { PUSH_NUMBERS, type PushNumber } from '../switches.js';
import type { Tdv } from './machine.js';

/** The finals that follow CSI, or ESC in VT52 mode. */
const SCREEN_KEYS: Readonly<Record<string, string>> = { Home: 'H', ErasePage: 'J', EraseLine: 'K' };

/** The finals that follow ESC O, or ESC in VT52 mode. */
const FUNCTION_KEYS: Readonly<Record<string, string>> = Object.fromEntries(
  Array.from('TUVWXYZ', (final, at) => [`F${at + 1}`, final]),
);

/** The keys that send codes. */
export const SENDING_KEYS = [
  ...['Return', 'BackTab', 'TabSet', 'CSI', 'ShiftOut'],
  ...[CONTROL_KEYS, CURSOR_KEYS, SCREEN_KEYS, PF_KEYS, FUNCTION_KEYS, KEYPAD_KEYS].flatMap(Object.keys),
];

/** TDV 2230 6.3.4: the terminal has no back tab, so the key sends a cursor left for each column. */
function backTab({ screen: { tabs, column } }: Tdv): string {
  const stop = tabs.subarray(0, column).lastIndexOf(1);
  return '\x1b[D'.repeat(column - Math.max(0, stop));
}

/** What one of `SENDING_KEYS` sends (TDV 2230 9.2). */
export function keyCode(machine: Tdv, key: string, shift = false): string {
  const { mode, keypad, newLine } = machine.switches;
  const ansi = mode === 'ansi';
  // 9.2.3: New Line does not reach the CR key in VT52 mode.
  if (key === 'Return' || (key === 'Enter' && keypad === 'numeric'))
    return ansi && newLine === 'on' ? '\r\n' : '\r';
  if (key === 'ShiftOut') return shift ? '\x0f' : '\x0e';
  if (key === 'BackTab') return ansi ? backTab(machine) : '';
  if (key === 'TabSet') return ansi ? (shift ? '\x1b[g' : '\x1bH') : '';
  if (key === 'CSI') return ansi ? '\x1b[' : '';
  if (key in CONTROL_KEYS) return CONTROL_KEYS[key];
  if (key in FUNCTION_KEYS) return (ansi ? '\x1bO' : '\x1b') + FUNCTION_KEYS[key];
  if (key in SCREEN_KEYS) return (ansi ? '\x1b[' : '\x1b') + SCREEN_KEYS[key];
  // 4.4.1: cursor key mode counts only in keypad application mode.
  if (key in CURSOR_KEYS && ansi && keypad === 'numeric') return `\x1b[${CURSOR_KEYS[key]}`;
  return vt100KeyCode(machine, key) ?? '';
}

interface Keystroke {
  key: string;
  shift?: boolean;
}

/** TDV 2230 tables 5.1 to 5.3: in a PUSH key these codes are keys, and follow the modes as those do. */
const INTERNAL_CODES: Readonly<Record<number, string | undefined>> = {
  ...Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [0xe0 + digit, `Keypad${digit}`])),
  0xea: 'KeypadMinus',
  0xeb: 'KeypadPeriod',
  0xec: 'KeypadComma',
  0xcd: 'Return',
  0x9a: 'LineFeed',
  0xed: 'Enter',
  0x9b: 'CSI',
  0xf0: 'ErasePage',
  0xf2: 'EraseLine',
  0x99: 'Tab',
  0xee: 'Backspace',
  0xb1: 'Up',
  0xb2: 'Down',
  0xb8: 'Home',
  0xb3: 'Right',
  0xb4: 'Left',
  0xce: 'ShiftOut',
  0xcf: 'ShiftOut',
  0xdb: 'Escape',
};
const INTERNAL_SI = 0xcf;

/** The code that stands for a named key in a PUSH key. Empty if it cannot be stored. */
export function internalCode(key: string, shift = false): string {
  const code = Object.keys(INTERNAL_CODES).find((each) => INTERNAL_CODES[Number(each)] === key);
  if (!code) return CONTROL_KEYS[key] ?? '';
  return String.fromCharCode(key === 'ShiftOut' && shift ? INTERNAL_SI : Number(code));
}

/** What a PUSH key holds: keystrokes, and plain codes. */
export const pushStrokes = ({ switches }: Tdv, number: PushNumber): (Keystroke | string)[] =>
  Array.from(switches[`push${number}`], (byte) => {
    const code = byte.charCodeAt(0);
    const key = INTERNAL_CODES[code];
    return key ? { key, shift: code === INTERNAL_SI } : byte;
  });

/** TDV 2230 4.2.13. */
export function sendAnswerback(machine: Tdv): void {
  const number = PUSH_NUMBERS.find((each) => machine.switches.answerbackKey === `p${each}`);
  if (!number) return;
  const text = pushStrokes(machine, number)
    .map((stroke) => (typeof stroke === 'string' ? stroke : keyCode(machine, stroke.key, stroke.shift)))
    .join('');
  report(machine, { kind: 'answerback', text }, text);
}
