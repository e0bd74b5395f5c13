import {
  ASCII,
  NATIONAL,
  repertoireOf,
  setName,
  SOFT,
  SPECIAL_GRAPHICS,
  SUPPLEMENTAL,
  type CharacterSet,
} from '../../../core/screen/character-sets.js';
import type { SoftFont } from '../../../core/screen/soft-font.js';
import { KEYBOARD_LANGUAGES } from '../switches.js';

const BY_FINALS = {
  B: ASCII,
  0: SPECIAL_GRAPHICS,
  '<': SUPPLEMENTAL,
  A: NATIONAL.british,
  4: NATIONAL.dutch,
  C5: NATIONAL.finnish,
  R: NATIONAL.french,
  Q: NATIONAL.frenchCanadian,
  K: NATIONAL.german,
  Y: NATIONAL.italian,
  E6: NATIONAL.norwegianDanish,
  Z: NATIONAL.spanish,
  H7: NATIONAL.swedish,
  '=': NATIONAL.swiss,
};

/** DEC's sets, by name. */
export const DEC_SETS = new Map(
  Object.entries(BY_FINALS).flatMap(([finals, set]) => [...finals].map((final) => [setName(final), set])),
);

/** The final of each keyboard's national set, in the order of the languages. */
const KEYBOARD_FINALS = 'BARQECK4Y==HERZ';

export const decRepertoire = repertoireOf(Object.values(BY_FINALS));

/** The name of the national set that goes with a keyboard. */
export const nationalSetName = (language: (typeof KEYBOARD_LANGUAGES)[number]): number =>
  setName(KEYBOARD_FINALS[KEYBOARD_LANGUAGES.indexOf(language)]);

/**
 * VT220 4.4.2: a soft font with the name of a hard set replaces it until the font is cleared.
 * `softFont` is false in a mode that has none.
 */
export function setNamed(
  hardSets: ReadonlyMap<number, CharacterSet>,
  softFont: SoftFont | false,
  name: number,
): CharacterSet {
  const replaced = softFont && name === softFont.name && !softFont.empty;
  return (replaced ? undefined : hardSets.get(name)) ?? SOFT;
}
