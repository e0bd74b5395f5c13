import { DEL, SPACE } from '../../../../core/codes.js';
import type { Modifiers } from '../../../../core/machine.js';
import { controlPicture, REVERSE, UNDERLINE } from '../../../../core/screen/cell.js';
import type { CharacterSet } from '../../../../core/screen/character-sets.js';
import { moved, within, type Menu } from '../../../../core/setup/menu.js';
import { PUSH_NUMBERS, pushCapacity, UNSTORABLE } from '../../switches.js';
import { storePushKey } from '../device-strings.js';
import { ownSet } from '../generators.js';
import { internalCode } from '../key-codes.js';
import type { Tdv } from '../machine.js';
import { centre, spaced } from './layout.js';

const TOP = 3;
const FIELD_COLUMN = 18;

/** What a character key sends. */
export type Coder = (key: string, modifiers: Modifiers) => string;

/** TDV 2230 5.3.1: the codes 20 to 7F show as themselves, and the others as full blocks. */
function cellFor(set: CharacterSet, code: number): number {
  if (code < SPACE || code > DEL) return SPACE | REVERSE;
  return (code === DEL ? controlPicture(DEL) : set[code]) | UNDERLINE;
}

/** TDV 2230 5.3. Each code goes straight to the non-volatile memory. */
export function pushMenu(machine: Tdv, characterCode: Coder, back: () => void): Menu {
  const textOf = (at: number) =>
    machine.switches[`push${PUSH_NUMBERS[at]}`].padEnd(pushCapacity(PUSH_NUMBERS[at]));
  let field = 0;
  let position = 0;
  /** The digits typed since SO. */
  let hex: string | undefined;
  /** SI has been pressed. */
  let literal = false;

  function put(code: string): void {
    if (!code || UNSTORABLE.test(code)) return;
    const text = textOf(field);
    const edited = text.slice(0, position) + code + text.slice(position + 1);
    storePushKey(machine, PUSH_NUMBERS[field], edited.replace(/ +$/, ''));
    position = within(position + 1, text.length);
  }

  /** 5.3.2. Returns whether `key` is one of the editor's own. */
  function control(key: string, shift = false): boolean {
    const to = moved(key, field, PUSH_NUMBERS.length, 'Up', 'Down');
    if (to !== undefined) {
      if (to !== field || key === 'Home') [field, position] = [to, 0];
    } else if (key === 'Left' || key === 'Right') {
      position = within(position + (key === 'Left' ? -1 : 1), textOf(field).length);
    } else if (key === 'ShiftOut') {
      if (shift) literal = true;
      else hex = '';
    } else if (key === 'Escape') back();
    else return false;
    return true;
  }

  return {
    press(key, modifiers) {
      if (hex !== undefined) {
        const digits = hex + key.replace('Keypad', '');
        hex = /^[\da-f]$/i.test(digits) ? digits : undefined;
        if (/^[\da-f]{2}$/i.test(digits)) put(String.fromCharCode(parseInt(digits, 16)));
      } else if (literal || !control(key, modifiers.shift)) {
        literal = false;
        put(key.length === 1 ? characterCode(key, modifiers) : internalCode(key, modifiers.shift));
      }
    },
    draw(rows) {
      const set = ownSet(machine.switches);
      centre(rows[1], spaced('PUSH-keys'));
      PUSH_NUMBERS.forEach((number, at) => {
        rows[TOP + at].write(FIELD_COLUMN - 5, `P${number}`);
        Array.from(textOf(at)).forEach((byte, column) => {
          rows[TOP + at].cells[FIELD_COLUMN + column] = cellFor(set, byte.charCodeAt(0));
        });
      });
      const code = textOf(field).charCodeAt(position).toString(16).padStart(2, '0');
      centre(rows[21], `Hex code: <${(hex ?? code).toUpperCase().padEnd(2)}>`);
      const highlight = `P${PUSH_NUMBERS[field]}, position ${position + 1}, hex code ${hex ?? code}`;
      return { row: TOP + field, column: FIELD_COLUMN + position, visible: true, style: 'block', highlight };
    },
  };
}
