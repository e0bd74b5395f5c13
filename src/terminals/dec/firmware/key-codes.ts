import { c1, type Ansi } from '../../../core/ansi/ansi-machine.js';
import { CSI } from '../../../core/codes.js';
import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import type { OnOff } from '../../../core/setup/switch.js';

export const SS3 = 0x8f;

/** The keys that send one control code, in every mode. */
export const CONTROL_KEYS: Readonly<Record<string, string>> = {
  Tab: '\t',
  Delete: '\x7f',
  Escape: '\x1b',
  Backspace: '\b',
  LineFeed: '\n',
};

/** The finals of the cursor keys. */
export const CURSOR_KEYS: Readonly<Record<string, string>> = { Up: 'A', Down: 'B', Right: 'C', Left: 'D' };

export const PF_KEYS: Readonly<Record<string, string>> = { PF1: 'P', PF2: 'Q', PF3: 'R', PF4: 'S' };

export const PF_AS_PC_KEYS = { PF1: 'F1', PF2: 'F2', PF3: 'F3', PF4: 'F4' };

/** The keys of an LK201 that an xterm names otherwise. */
export const LK201_AS_PC_KEYS = {
  ...PF_AS_PC_KEYS,
  Find: 'Home',
  Select: 'End',
  InsertHere: 'Insert',
  Remove: 'ForwardDelete',
  PrevScreen: 'PageUp',
  NextScreen: 'PageDown',
  Help: 'F15',
  Do: 'F16',
};

/** The numbers in the sequences of the editing keys. */
export const EDITING_KEY_NUMBERS: Readonly<Record<string, number>> = {
  Find: 1,
  InsertHere: 2,
  Remove: 3,
  Select: 4,
  PrevScreen: 5,
  NextScreen: 6,
};

/** The numbers in the sequences of the function keys, which are also their numbers in DECUDK. */
export const FUNCTION_KEY_NUMBERS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(
    [17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map((number, at) => [`F${at + 6}`, number]),
  ),
  Help: 28,
  Do: 29,
};

type Keyed = Ansi<{
  mode: string;
  newLine: OnOff;
  keypad: 'numeric' | 'application';
  cursorKeys: 'normal' | 'application';
}>;

export const returnCode = ({ switches }: Ansi<{ newLine: OnOff }>): string =>
  switches.newLine === 'on' ? '\r\n' : '\r';

/** What a cursor key or a key of the keypad sends, as on a VT100. Undefined for any other key. */
export function vt100KeyCode(machine: Keyed, key: string): string | undefined {
  const { mode, keypad, cursorKeys } = machine.switches;
  const introducer = (control: number) => (mode === 'vt52' ? '\x1b' : c1(machine, control));
  if (key in CURSOR_KEYS) return introducer(cursorKeys === 'application' ? SS3 : CSI) + CURSOR_KEYS[key];
  if (key in PF_KEYS) return introducer(SS3) + PF_KEYS[key];
  if (!(key in KEYPAD_KEYS)) return undefined;
  if (keypad === 'numeric') return key === 'Enter' ? returnCode(machine) : KEYPAD_KEYS[key];
  return (
    (mode === 'vt52' ? '\x1b?' : c1(machine, SS3)) +
    String.fromCharCode(KEYPAD_KEYS[key].charCodeAt(0) + 0x40)
  );
}
