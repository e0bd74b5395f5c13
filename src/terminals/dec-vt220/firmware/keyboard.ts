import { c1 } from '../../../core/ansi/ansi-machine.js';
import { CSI } from '../../../core/codes.js';
import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import type { Modifiers } from '../../../core/machine.js';
import { DEAD_KEYS } from '../../dec/firmware/compose.js';
import {
  CONTROL_KEYS,
  CURSOR_KEYS,
  EDITING_KEY_NUMBERS,
  FUNCTION_KEY_NUMBERS,
  PF_KEYS,
  returnCode,
  vt100KeyCode,
} from '../../dec/firmware/key-codes.js';
import { DecKeyboard, pressBreak, pressPrint, sendKeys } from '../../dec/firmware/keyboard.js';
import { canHoldScreen } from '../../dec/firmware/machine.js';
import { vt220Compose } from './compose.js';
import type { Vt220 } from './machine.js';

/** The only function keys that send anything in VT100 and VT52 modes. */
const LEVEL_1_FUNCTION_KEYS: Readonly<Record<string, string | undefined>> = {
  F11: '\x1b',
  F12: '\b',
  F13: '\n',
};

/** Escape, Backspace and LineFeed have no key caps: they are Ctrl-[, -H and -J. */
export const vt220Keys = [
  ...['Return', 'Space', 'Compose', 'Lock', 'HoldScreen', 'PrintScreen', 'Break', 'SetUp'],
  ...[
    CONTROL_KEYS,
    CURSOR_KEYS,
    EDITING_KEY_NUMBERS,
    PF_KEYS,
    KEYPAD_KEYS,
    FUNCTION_KEY_NUMBERS,
    DEAD_KEYS,
  ].flatMap(Object.keys),
];

function codeOf(machine: Vt220, key: string, { shift, ctrl }: Modifiers): string {
  if (key === 'Return') return returnCode(machine);
  // UG 2: with Shift. Ctrl serves too, as a PC's Shift+Backspace is taken for BS.
  if (key === 'Delete' && (shift || ctrl)) return '\x18';
  if (key in CONTROL_KEYS) return CONTROL_KEYS[key];
  const code = vt100KeyCode(machine, key);
  if (code !== undefined) return code;
  if (machine.switches.mode !== 'vt220') return LEVEL_1_FUNCTION_KEYS[key] ?? '';
  if (key in EDITING_KEY_NUMBERS) return `${c1(machine, CSI)}${EDITING_KEY_NUMBERS[key]}~`;
  const number = FUNCTION_KEY_NUMBERS[key];
  return shift ? machine.userKeys.get(number) : `${c1(machine, CSI)}${number}~`;
}

/** The LK201 keyboard. */
export const vt220Keyboard = (machine: Vt220): DecKeyboard =>
  new DecKeyboard(machine, {
    local(key, modifiers) {
      if (key === 'HoldScreen') machine.holdScreen = !machine.holdScreen && canHoldScreen(machine);
      else if (key === 'PrintScreen') pressPrint(machine, modifiers.ctrl);
      else if (key === 'Break') pressBreak(machine, modifiers);
      else return false;
      return true;
    },
    meaning(key, modifiers, { characterKeys }) {
      if (key === 'Compose') return () => (characterKeys.composed = '');
      // UG table 4-9: Shift ends a shift lock.
      if (modifiers.shift && machine.switches.lockKey === 'shift') characterKeys.lock = false;
      // UG 3: the North American keyboard has no two-stroke sequences.
      if (key in DEAD_KEYS)
        return () => {
          if (machine.switches.keyboardLanguage !== 'north-american') characterKeys.pressDead(DEAD_KEYS[key]);
        };
      // RM table 3-5: while XOFF is in use, Ctrl-S and Ctrl-Q hold and release the screen, and send nothing.
      if (modifiers.ctrl && /^[sq]$/i.test(key) && machine.switches.strict === 'on' && machine.obeysXoff())
        return () => (machine.holdScreen = key.toLowerCase() === 's');
      return key === 'Space' || !vt220Keys.includes(key) ? undefined : codeOf(machine, key, modifiers);
    },
    // UG 3: function keys end a sequence quietly, and RM 3 counts Tab, Return and Delete as such.
    cancelsCompose: (key) => !key.startsWith('Keypad'),
    compose: (first, second) => vt220Compose(machine.switches, first, second),
    send: (bytes) => sendKeys(machine, bytes),
  });
