import { KEYPAD_KEYS } from '../../../core/keyboard/keypad.js';
import type { Modifiers } from '../../../core/machine.js';
import type { Tvi912Switches } from '../switches.js';

/** What pressing a key comes to. */
export type Action =
  /** The key of a character, to which Shift, Ctrl and Alpha Lock apply. */
  | { character: string }
  /** A control code, which goes wherever typed characters go. */
  | { code: string }
  /** What follows ESC in a command that the terminal obeys itself. Nothing is sent (912/920 7.8). */
  | { command: string }
  /** The middle character of a function sequence (912/920 7.2). */
  | { function: string }
  | { special: 'break' | 'funct' | 'lock' | 'self-test' };

/** A key gives no action if the keyboard that is fitted lacks it. */
export type Key = (modifiers: Modifiers, switches: Readonly<Tvi912Switches>) => Action | undefined;
export type Keys = Readonly<Record<string, Key>>;

const always =
  (action: Action): Key =>
  () =>
    action;

const code = (code: string) => always({ code });

export const command =
  (plain: string, shifted = plain): Key =>
  ({ shift }) => ({ command: shift ? shifted : plain });

const only =
  (keyboard: Tvi912Switches['keyboard'], key: Key): Key =>
  (modifiers, switches) =>
    switches.keyboard === keyboard ? key(modifiers, switches) : undefined;

/** The keys of 912/920 7.1.1 that both models have. */
export const tvi912Keys: Keys = {
  Return: code('\r'),
  LineFeed: code('\n'),
  Space: always({ character: ' ' }),
  Tab: code('\t'),
  // 912/920 7.1.1: the key is idle in conversation mode.
  BackTab: (_, { line }) => (line === 'online' ? undefined : { command: 'I' }),
  Escape: ({ ctrl }, { keyboard }) => (ctrl && keyboard === 'b' ? { command: 'B' } : { code: '\x1b' }),
  Delete: code('\x7f'),
  Backspace: code('\b'),
  Up: code('\v'),
  Down: code('\n'),
  Right: code('\f'),
  Left: code('\b'),
  Home: code('\x1e'),
  ClearSpace: code('\x1a'),
  NewLine: only('b', ({ shift }) => (shift ? { command: 'K' } : { code: '\x1f' })),
  TabSet: only('b', command('1')),
  ProtMode: only('b', command("'", '&')),
  PrintScreen: only('b', command('P')),
  BlockConv: only('c', ({ shift, ctrl }) => (ctrl ? { command: 'C' } : shift ? { command: 'B' } : undefined)),
  Funct: always({ special: 'funct' }),
  Lock: always({ special: 'lock' }),
  Break: always({ special: 'break' }),
  // 912/920 7.9: not a key, but two pins on the keyboard.
  SelfTest: always({ special: 'self-test' }),
  // 912/920 7.3: Shift works on the keypad as on the main keys.
  ...Object.fromEntries(
    Object.entries(KEYPAD_KEYS).map(([name, character]) => [name, always({ character })]),
  ),
};
