import type { KeyboardSets } from '../../../core/keyboard/characters.js';
import {
  ASCII,
  NATIONAL,
  setName,
  SPECIAL_GRAPHICS,
  SUPPLEMENTAL,
} from '../../../core/screen/character-sets.js';
import type { ShiftState } from '../../../core/screen/graphic-sets.js';
import type { SoftFont } from '../../../core/screen/soft-font.js';
import { DEC_SETS, nationalSetName } from '../../dec/firmware/character-sets.js';
import type { Vt220Switches } from '../switches.js';

/** The name of the 7-bit set that the keyboard sends and the screen starts with. */
function ownSetName({ mode, characterSet, keyboardLanguage, vt100Charset }: Vt220Switches): number {
  if (characterSet === 'national') return nationalSetName(keyboardLanguage);
  return setName(mode !== 'vt220' && vt100Charset === 'uk' ? 'A' : 'B');
}

const isMultinational = ({ mode, characterSet }: Vt220Switches) =>
  mode === 'vt220' && characterSet === 'multinational';

export function keyboardSets(switches: Vt220Switches): KeyboardSets {
  const lower = DEC_SETS.get(ownSetName(switches)) ?? ASCII;
  return isMultinational(switches) ? { lower, upper: SUPPLEMENTAL } : { lower };
}

export function defaultShifts(switches: Vt220Switches): ShiftState {
  const own = ownSetName(switches);
  const upper = isMultinational(switches) ? setName('<') : own;
  return { designated: [own, own, upper, upper], left: 0, right: 2 };
}

/** VT220 4.4: which sets each level and character set mode accepts. */
export function knowsSet(switches: Vt220Switches, softFont: SoftFont, name: number): boolean {
  const level2 = switches.mode === 'vt220';
  const set = DEC_SETS.get(name);
  if (set === ASCII || set === SPECIAL_GRAPHICS || (level2 && name === softFont.name)) return true;
  if (set === SUPPLEMENTAL) return level2;
  return set !== undefined && (switches.characterSet === 'national' || (set === NATIONAL.british && !level2));
}
