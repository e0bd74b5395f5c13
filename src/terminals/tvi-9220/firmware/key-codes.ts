import { c1 } from '../../../core/ansi/ansi-machine.js';
import { CSI } from '../../../core/codes.js';
import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import {
  CURSOR_KEYS,
  EDITING_KEY_NUMBERS,
  FUNCTION_KEY_NUMBERS,
  PF_KEYS,
  returnCode,
  SS3,
  vt100KeyCode,
} from '../../dec/firmware/key-codes.js';
import { isLevel2, type Tvi9220 } from './machine.js';

/** Table G-1: each key's code unshifted and shifted, and then the same in VT52 mode where they differ. */
const EDITING: Readonly<Record<string, readonly string[] | undefined>> = {
  Tab: ['\t', '\x1bH', '\t', '\t'],
  KeypadTab: ['\t', '\x1b[I', '\t', '\t'],
  BackTab: ['\x1b[Z', '\x1b[3g'],
  ClearEntry: ['\x1b[2N', '\x1b[2J'],
  Home: ['\x1b[H', '\x1b[H', '\x1bH', '\x1bH'],
  Send: ['\x1b5', '\x1b5'],
  LineFeed: ['\n', '\n'],
  Delete: ['\x7f', '\x7f'],
  Escape: ['\x1b', '\x1b'],
};

const SHIFTED_ARROWS: Readonly<Record<string, string>> = {
  Up: '\x1bM',
  Down: '\x1bD',
  Right: '\x1b[E',
  Left: '\x1b[F',
};

/** Table 3-3: what the function keys are in VT100 and VT52 modes. */
const LEVEL_1_ARROWS: Readonly<Record<string, string | undefined>> = {
  F11: 'Up',
  F12: 'Down',
  F13: 'Left',
  F14: 'Right',
};

/** The keys that send a code. */
export const CODED_KEYS = [
  ...['Return', 'Backspace', 'Keypad00'],
  ...[EDITING, CURSOR_KEYS, EDITING_KEY_NUMBERS, PF_KEYS, KEYPAD_KEYS, FUNCTION_KEY_NUMBERS].flatMap(
    Object.keys,
  ),
];

/** A code with its escape sequence as a C1 control, if it is one and those are being sent. */
function inControlBits(machine: Tvi9220, code: string): string {
  const final = code.charCodeAt(1);
  return final >= 0x40 ? c1(machine, final + 0x40) + code.slice(2) : code;
}

/** What a key sends while it is not programmed (appendix G). */
export function codeOf(machine: Tvi9220, key: string, shift = false): string {
  const { switches } = machine;
  const vt52 = switches.mode === 'vt52';
  if (key === 'Return') return returnCode(machine);
  if (key === 'Backspace') return switches.backspaceKey === 'delete' ? '\x7f' : '\b';
  if (key === 'BackTab' && switches.mode !== 'tvs9220') return '';
  if (key === 'Keypad00')
    return switches.keypad === 'numeric' ? '00' : `${vt52 ? '\x1b?' : c1(machine, SS3)}o`;
  const codes = EDITING[key];
  if (codes) return inControlBits(machine, codes[(vt52 && codes.length > 2 ? 2 : 0) + Number(shift)]);
  if (shift && key in SHIFTED_ARROWS) {
    return vt52
      ? `\x1b${key === 'Up' ? 'I' : CURSOR_KEYS[key]}`
      : inControlBits(machine, SHIFTED_ARROWS[key]);
  }
  const code = vt100KeyCode(machine, isLevel2(switches) ? key : (LEVEL_1_ARROWS[key] ?? key));
  if (code !== undefined || !isLevel2(switches)) return code ?? '';
  if (key in EDITING_KEY_NUMBERS) return `${c1(machine, CSI)}${EDITING_KEY_NUMBERS[key]}~`;
  return shift ? '' : `${c1(machine, CSI)}${FUNCTION_KEY_NUMBERS[key]}~`;
}
