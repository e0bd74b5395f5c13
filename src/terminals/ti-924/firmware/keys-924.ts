import { c1 } from '../../../core/ansi/ansi-machine.js';
import { CSI, SPACE } from '../../../core/codes.js';
import { withControl } from '../../../core/keyboard/modifiers.js';
import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import type { Modifiers } from '../../../core/machine.js';
import { CURSOR_KEYS, returnCode, SS3, vt100KeyCode } from '../../dec/firmware/key-codes.js';
import type { Ti924 } from './machine.js';

type Table<V> = Readonly<Record<string, V | undefined>>;

/** For F1 to F12: the numbers in their sequences, unshifted and shifted, and in a definition (table 7-21). */
const UNSHIFTED = [0, 0, 0, 0, 16, 17, 18, 19, 20, 21, 23, 24];
const SHIFTED = [25, 26, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49];
const DEFINED_AS = [17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31];
const OTHERS_DEFINED_AS: Table<number> = { Attn: 32, Enter: 33, Send: 34 };

export const FUNCTION_KEYS = UNSHIFTED.map((_, at) => `F${at + 1}`);

/** Table A-1: what follows CSI. */
const PLAIN: Table<string> = {
  ...CURSOR_KEYS,
  Home: 'H',
  Cmd: '29~',
  Attn: '28~',
  Ins: '@',
  Del: 'P',
  Print: '34~',
  Send: '4~',
  Enter: '1~',
};
const WITH_SHIFT: Table<string> = { Escape: '31~', Ins: 'L', Del: 'M', Tab: 'Z', KeypadTab: 'Z' };
const WITH_CTRL: Table<string> = { Tab: 'I', KeypadTab: 'I' };
const WITH_ALT: Table<string> = {
  Return: '1~',
  Del: '3~',
  Left: '5~',
  Right: '6~',
  KeypadPlus: '7~',
  KeypadEquals: '32~',
};

/** The keys that send one code, in 931 mode too. `Delete` is the rub-out key. */
export const SINGLE_CODES: Table<string> = {
  ...KEYPAD_KEYS,
  KeypadEquals: '=',
  KeypadPlus: '+',
  KeypadSpace: ' ',
  KeypadTab: '\t',
  Tab: '\t',
  Backspace: '\b',
  Delete: '\x7f',
  Escape: '\x1b',
};

export const CODED_KEYS = [
  ...new Set(['Return', ...FUNCTION_KEYS, ...Object.keys(PLAIN), ...Object.keys(SINGLE_CODES)]),
];

/** The character of the upper half that a key types, if any (tables ). */
export function upperCharacter(
  { switches }: Ti924,
  key: string,
  { shift, ctrl, alt = false }: Modifiers,
): string | undefined {
  const calculates = alt !== (switches.mode === 'ti924' && switches.calculatorKeypad === 'on') && !ctrl;
  if (key === 'KeypadSpace' && calculates) return '×';
  if (key === 'KeypadTab' && calculates && !shift) return '÷';
  if (key === 'Space' && alt && !ctrl) return '\xa0';
  if (key === 'Acute') return '´';
  return key === 'Umlaut' ? (shift ? '°' : '¨') : undefined;
}

/** What a key sends in 924 and VT100 modes. Undefined for one that types its character. */
export function codeOf924(machine: Ti924, key: string, { shift, ctrl, alt }: Modifiers): string | undefined {
  const native = machine.switches.mode === 'ti924';
  if (!CODED_KEYS.includes(key)) {
    if (!alt) return undefined;
    // Table 7-8: Alt and Ctrl give the C1 control above the key's C0 control.
    const code = ctrl && key.length === 1 ? withControl(key).charCodeAt(0) : SPACE;
    return code < SPACE ? c1(machine, code + 0x80) : '';
  }
  // Table A-1: this stroke is for set-up, and has no code.
  if (key === 'Backspace' && alt) return '';
  const at = FUNCTION_KEYS.indexOf(key);
  const definedAs = at >= 0 && shift ? DEFINED_AS[at] : OTHERS_DEFINED_AS[key];
  const defined = native && definedAs && machine.userKeys.get(definedAs);
  if (defined) return defined;
  if (at >= 0) {
    const number = (shift ? SHIFTED : UNSHIFTED)[at];
    return number ? `${c1(machine, CSI)}${number}~` : c1(machine, SS3) + 'PQRS'[at];
  }
  const modified = alt ? WITH_ALT[key] : ctrl ? WITH_CTRL[key] : shift ? WITH_SHIFT[key] : undefined;
  const asVt100 = native || modified ? undefined : vt100KeyCode(machine, key);
  const body = modified ?? PLAIN[key];
  return asVt100 ?? (body ? c1(machine, CSI) + body : (SINGLE_CODES[key] ?? returnCode(machine)));
}
