/** What an xterm's keys send. */
import { utf8BytesOf } from '../../bytes.js';
import { shifted, withControl } from '../keyboard/modifiers.js';
import { KEYPAD_KEYS } from '../keyboard/keypad.js';
import type { Modifiers } from '../machine.js';
import type { HiddenTerminal } from './hidden-terminal.js';

type Table<V> = Readonly<Record<string, V | undefined>>;

const FINALS: Table<string> = {
  ...{ Up: 'A', Down: 'B', Right: 'C', Left: 'D', Home: 'H', End: 'F' },
  ...{ F1: 'P', F2: 'Q', F3: 'R', F4: 'S' },
};

const NUMBERS: Table<number> = {
  ...{ Insert: 2, ForwardDelete: 3, PageUp: 5, PageDown: 6 },
  ...Object.fromEntries(
    [15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].map((number, at) => [
      `F${at + 5}`,
      number,
    ]),
  ),
};

/** Both of a terminal's rub-out keys are the PC's one. */
const CONTROLS: Table<string> = {
  Return: '\r',
  Tab: '\t',
  BackTab: '\x1b[Z',
  Escape: '\x1b',
  LineFeed: '\n',
  Backspace: '\x7f',
  Delete: '\x7f',
};

const KEYPAD: Table<string> = { ...KEYPAD_KEYS, KeypadPlus: '+', KeypadEquals: '=' };

/** The named keys of an xterm. */
export const XTERM_KEYS = [FINALS, NUMBERS, CONTROLS, KEYPAD].flatMap(Object.keys);

/** The bytes for a key. Undefined for one that an xterm lacks, or that just types its character. */
export function xtermKeyCode(hidden: HiddenTerminal, key: string, modifiers: Modifiers): string | undefined {
  const { shift = false, ctrl = false, alt = false } = modifiers;
  const held = +shift + 2 * +alt + 4 * +ctrl;
  const suffix = held ? `;${held + 1}` : '';
  const [final, number, onKeypad] = [FINALS[key], NUMBERS[key], KEYPAD[key]];
  if (number) return `\x1b[${number}${suffix}~`;
  if (final && held) return `\x1b[1${suffix}${final}`;
  if (final) return `\x1b${key.startsWith('F') || hidden.applicationCursorKeys ? 'O' : '['}${final}`;
  if (onKeypad && hidden.applicationKeypad)
    return `\x1bO${onKeypad === '=' ? 'X' : String.fromCharCode(onKeypad.charCodeAt(0) + 0x40)}`;

  let text = onKeypad ?? CONTROLS[key === 'Tab' && shift ? 'BackTab' : key];
  if (text === '\r' && hidden.newLine) text = '\r\n';
  if (text === '\x7f' && ctrl) text = '\b';
  const character = key === 'Space' ? ' ' : key;
  if (text === undefined && /^.$/su.test(character) && (ctrl || alt || character < ' ')) {
    text = shift ? shifted(character) : character;
    text = utf8BytesOf(ctrl ? withControl(text) : text);
  }
  return text && alt ? `\x1b${text}` : text;
}
