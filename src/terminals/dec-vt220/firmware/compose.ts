import { codeIn } from '../../../core/screen/character-sets.js';
import { compose } from '../../dec/firmware/compose.js';
import type { Vt220Switches } from '../switches.js';
import { isNational, keyboardSets } from './character-sets.js';

type Pairs = Readonly<Record<string, string | undefined>>;

/** UG table 3-1 has a hyphen where the 9220's table has an underscore. Both serve. */
const ORDINALS: Pairs = { 'a-': 'ª', 'o-': 'º' };

/** UG table 3-2: the pairs that national mode alone has. All but the degree sign's are order sensitive. */
const NATIONAL_PAIRS: Pairs = { 34: '¾', ij: 'ĳ', 'f-': 'ƒ', '^O': '°', 'O^': '°' };

/** What two characters after Compose give. National mode makes only the characters of the keyboard's set. */
export function vt220Compose(switches: Vt220Switches, first: string, second: string): string | undefined {
  const ordinal = ORDINALS[(first + second).toLowerCase()] ?? ORDINALS[(second + first).toLowerCase()];
  if (!isNational(switches)) return ordinal ?? compose(first, second);
  const character = NATIONAL_PAIRS[first + second] ?? compose(first, second);
  return character && codeIn(keyboardSets(switches).lower, character.charCodeAt(0)) >= 0
    ? character
    : undefined;
}
