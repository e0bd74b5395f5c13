import { shifted, withControl } from '../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../core/machine.js';
import { CURSOR_KEYS, returnCode } from '../../dec/firmware/key-codes.js';
import { CODED_KEYS, FUNCTION_KEYS, SINGLE_CODES } from './keys-924.js';
import type { Ti924 } from './machine.js';

type Table = Readonly<Record<string, string | undefined>>;

/** Table D-1: what follows ESC. */
const PLAIN: Table = {
  ...CURSOR_KEYS,
  Home: 'H',
  Cmd: 'h',
  Attn: 'g',
  Ins: 'P',
  Del: 'Q',
  Break: 'N',
  Print: 'W',
  Enter: 'iq',
};
const WITH_SHIFT: Table = { Escape: 'f', Cmd: 'L', Attn: 'e', Del: 'K', Tab: '2', KeypadTab: '2' };
const WITH_ALT: Table = {
  Cmd: 'd',
  Attn: 'c',
  Del: 'K',
  Tab: '+',
  Left: 't',
  Right: 'io',
  KeypadEquals: 's',
  KeypadPlus: '=',
  3: '*',
};

/** The letters that move the cursor with Alt, unless the keyboard is protected (table D-2). */
const ALT_MOTIONS: Table = { i: 'A', h: 't', j: 'D', k: 'B', l: 'C', ';': 'io', m: 'H' };

/** Where Ctrl differs from 924 mode, by the character that the key would type. */
const WITH_CTRL: Table = { 2: '', 6: '', 7: '', 8: '\x1f', ' ': '', '|': '\x1c' };

/** The only keys that keep their control code when Alt is held too. */
const WITH_ALT_AND_CTRL = 'uip[adfghj';

const escaped = (body: string | undefined) => body && `\x1b${body}`;

function withAlt({ switches, ti931 }: Ti924, key: string): string {
  const guarded = switches.keyboardProtection.includes('alt');
  if (key === '1') return '\x7f';
  if (key !== '9' || guarded) return escaped(WITH_ALT[key] ?? (guarded ? undefined : ALT_MOTIONS[key])) ?? '';
  ti931.shiftedOut = !ti931.shiftedOut;
  return ti931.shiftedOut ? '\x0e' : '\x0f';
}

/** What a key sends in 931 mode. Undefined for one that types its character. */
export function codeOf931(
  machine: Ti924,
  given: string,
  { shift, ctrl, alt }: Modifiers,
  capsLock: boolean,
): string | undefined {
  const protection = machine.switches.keyboardProtection;
  const key = given === 'Space' ? ' ' : given.length === 1 ? given.toLowerCase() : given;
  if (alt && ctrl) return key.length === 1 && WITH_ALT_AND_CTRL.includes(key) ? withControl(key) : '';
  if (alt) return withAlt(machine, key);
  if (key === 'Acute') return shift ? '<' : capsLock ? '' : ',';
  if (key === 'Umlaut') return shift ? '>' : capsLock ? '' : '.';
  if (key !== 'Break' && !CODED_KEYS.includes(key))
    return ctrl ? WITH_CTRL[shift ? shifted(key) : key] : undefined;
  if (key === 'Send' || (ctrl && ['Escape', 'Tab', 'KeypadTab'].includes(key))) return '';
  if (key === 'Escape' && protection !== 'none') return protection === 'alt' ? '' : '\x1bf';
  const at = FUNCTION_KEYS.indexOf(key);
  if (at >= 0) return `\x1bi${String.fromCharCode(0x31 + at + (shift ? FUNCTION_KEYS.length : 0))}`;
  return (
    escaped((shift ? WITH_SHIFT[key] : undefined) ?? PLAIN[key]) ?? SINGLE_CODES[key] ?? returnCode(machine)
  );
}
