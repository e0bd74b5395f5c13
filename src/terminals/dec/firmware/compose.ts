import { codeIn, SUPPLEMENTAL } from '../../../core/screen/character-sets.js';

/** Each entry is a character, then the pairs that compose it in either order and either case. */
const SYMBOLS = (
  '#++ @aa [(( \\///< ])) {(- |/^ })- ¡!! ¢c/c| £l-l= ¥y-y= §sos!s0 ¤xox0 ©coc0 ªa_ «<< °0^ ±+- ²2^ ³3^ ' +
  '¶p! ·.^ ¹1^ ºo_ »>> ¿??'
).split(' ');

/** Pairs whose order or case matters. */
const EXACT: Readonly<Record<string, string | undefined>> = {
  14: '¼',
  12: '½',
  AE: 'Æ',
  ae: 'æ',
  OE: 'Œ',
  oe: 'œ',
  ss: 'ß',
  '/u': 'µ',
  '/U': 'µ',
  'O/': 'Ø',
  '/O': 'Ø',
  'o/': 'ø',
  '/o': 'ø',
};

/** The combining mark that a character stands for beside a letter. */
const MARKS: Readonly<Record<string, string | undefined>> = {
  '`': '\u0300',
  "'": '\u0301',
  '´': '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '"': '\u0308',
  '¨': '\u0308',
  '*': '\u030a',
  '°': '\u030a',
  ',': '\u0327',
};

/** What a mark gives beside a space. */
const SPACED: Readonly<Record<string, string | undefined>> = {
  '`': '`',
  "'": "'",
  '´': "'",
  '^': '^',
  '~': '~',
  '"': '"',
  '¨': '"',
  '*': '°',
  '°': '°',
};

/** The nonspacing marks of the national keyboards, which start a two-stroke sequence, by the names of their keys. */
export const DEAD_KEYS: Readonly<Record<string, string>> = {
  DeadGrave: '`',
  DeadAcute: '´',
  DeadCircumflex: '^',
  DeadTilde: '~',
  DeadUmlaut: '¨',
  DeadRing: '°',
};

/** What a character and the mark after it give: an accented letter, or with a space the mark alone. */
export function accented(character: string, mark: string): string | undefined {
  if (character === ' ') return SPACED[mark];
  const letter = (character + (MARKS[mark] ?? mark)).normalize();
  return letter.length === 1 && codeIn(SUPPLEMENTAL, letter.charCodeAt(0)) >= 0 ? letter : undefined;
}

/** What a letter and then its mark give, or the pair of a symbol in the order of the tables. */
export function inOrder(first: string, second: string): string | undefined {
  const pair = (first + second).toLowerCase();
  return accented(first, second) ?? SYMBOLS.find((entry) => entry.slice(1).match(/../g)?.includes(pair))?.[0];
}

/** The character that two others compose, if any (VT220 UG table 3-1, 9220 table 3-4). */
export const compose = (first: string, second: string): string | undefined =>
  EXACT[first + second] ?? inOrder(first, second) ?? inOrder(second, first);
