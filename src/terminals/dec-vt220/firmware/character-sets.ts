import type { KeyboardSets } from '../../../core/keyboard/characters.js';
import {
  ASCII,
  NATIONAL,
  setName,
  SPECIAL_GRAPHICS,
  SUPPLEMENTAL,
} from '../../../core/screen/character-sets.js';
import { CODE_PICTURES, ERROR_CHARACTER } from '../../../core/screen/cell.js';
import type { ShiftState } from '../../../core/screen/graphic-sets.js';
import type { SoftFont } from '../../../core/screen/soft-font.js';
import { DEC_SETS, nationalSetName } from '../../dec/firmware/character-sets.js';
import type { Vt220Switches } from '../switches.js';

/** UG table 4-6: the North American keyboard has no national mode. */
export const offersNationalMode = ({ strict, keyboardLanguage }: Vt220Switches): boolean =>
  strict === 'off' || keyboardLanguage !== 'north-american';

export const isNational = (switches: Vt220Switches) =>
  switches.characterSet === 'national' && offersNationalMode(switches);

/** The name of the 7-bit set that the keyboard sends and the screen starts with. */
function ownSetName(switches: Vt220Switches): number {
  const { mode, keyboardLanguage, vt100Charset } = switches;
  if (isNational(switches)) return nationalSetName(keyboardLanguage);
  return setName(mode !== 'vt220' && vt100Charset === 'uk' ? 'A' : 'B');
}

const isMultinational = (switches: Vt220Switches) => switches.mode === 'vt220' && !isNational(switches);

export function keyboardSets(switches: Vt220Switches): KeyboardSets {
  const lower = DEC_SETS.get(ownSetName(switches)) ?? ASCII;
  return isMultinational(switches) ? { lower, upper: SUPPLEMENTAL } : { lower };
}

export function defaultShifts(switches: Vt220Switches): ShiftState {
  const own = ownSetName(switches);
  const upper = isMultinational(switches) ? setName('<') : own;
  return { designated: [own, own, upper, upper], left: 0, right: 2 };
}

/** RM table 2-6: displayed controls come with a fixed font, in which a reserved code shows its number. */
export function displayFont(switches: Vt220Switches, code: number): number {
  if (code < 0x80) return keyboardSets(switches).lower[code];
  const character = SUPPLEMENTAL[code - 0x80];
  return character === ERROR_CHARACTER ? CODE_PICTURES + code : character;
}

/** VT220 4.4: which sets each level and character set mode accepts. */
export function knowsSet(switches: Vt220Switches, softFont: SoftFont, name: number): boolean {
  const level2 = switches.mode === 'vt220';
  const set = DEC_SETS.get(name);
  if (set === ASCII || set === SPECIAL_GRAPHICS || (level2 && name === softFont.name)) return true;
  if (set === SUPPLEMENTAL) return level2;
  if (set === NATIONAL.british && !level2) return true;
  // UG 1, character set modes: the keyboard decides which national set there is.
  const offered = switches.strict === 'off' || set === keyboardSets(switches).lower;
  return set !== undefined && isNational(switches) && offered;
}
