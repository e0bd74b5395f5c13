import { codeIn, SUPPLEMENTAL } from '../../../core/screen/character-sets.js';

/** Each entry is a character, then the pairs that compose it in either order and either case. */
const SYMBOLS = (
  '#++ @aa [(( \\///< ])) {(- |/^ })- ¡!! ¢c/c| £l-l= ¥y-y= §sos!s0 ¤xox0 ©coc0 ªa_ «<< °0^ ±+- ²2^ ³3^ µ/u ' +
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

function inOrder(first: string, second: string): string | undefined {
  if (second === ' ') return SPACED[first];
  const accented = (first + (MARKS[second] ?? second)).normalize();
  if (accented.length === 1 && codeIn(SUPPLEMENTAL, accented.charCodeAt(0)) >= 0) return accented;
  const pair = (first + second).toLowerCase();
  return SYMBOLS.find((entry) => entry.slice(1).match(/../g)?.includes(pair))?.[0];
}

/** The character that two others compose, if any (9220 table 3-4). */
export const compose = (first: string, second: string): string | undefined =>
  EXACT[first + second] ?? inOrder(first, second) ?? inOrder(second, first);
