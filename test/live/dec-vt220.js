// What the VT220's tests share.
import { characters } from './screen.js';
import { startVttest } from './vttest.js';

export const VT220 = { model: 'dec-vt220', term: 'vt220' };

export const vttest = (t, path, options) => startVttest(t, path, { ...VT220, ...options });

/** The path to the VT220's own menu. */
export const VT220_MENU = ['non-VT100', 'VT220 features'];

export const ESC = '\x1b';
export const CSI = `${ESC}[`;

/** The character sets, each as what it shows for the codes 2/0 to 7/14. */
export const ASCII = characters(0x20, 0x7e);

/** `set`, with the characters at `positions` replaced. */
const replace = (set, positions, replacements) =>
  Array.from(set, (character) => replacements[positions.indexOf(character)] ?? character).join('');

const SHAPES = {
  ...{ _: ' ', '`': '◆', a: '▒', f: '°', g: '±', y: '≤', z: '≥', '{': 'π', '|': '≠', '}': '£', '~': '·' },
  ...{ b: '␉', c: '␌', d: '␍', e: '␊', h: '␤', i: '␋' },
  ...{ l: '┌', w: '┬', k: '┐', t: '├', n: '┼', u: '┤', m: '└', v: '┴', j: '┘', x: '│' },
  ...{ o: '⎺', p: '⎻', q: '─', r: '⎼', s: '⎽' },
};
export const GRAPHICS = replace(ASCII, Object.keys(SHAPES), Object.values(SHAPES));

/** Latin-1 but for five characters, and for the reserved codes, which show the error character. */
export const SUPPLEMENTAL = replace(
  replace(characters(0xa0, 0xfe), '¤¦¬\xad®¯´¸¾ÐÞðþ', '⸮'.repeat(13)),
  '\xa0¨×Ý÷ý',
  ' ¤ŒŸœÿ',
);

/** By vttest's names. Most are national variants of ISO 646. */
export const NATIONAL = {
  British: replace(ASCII, '#', '£'),
  Dutch: replace(ASCII, '#@[\\]{|}~', '£¾ĳ½|¨ƒ¼´'),
  Finnish: replace(ASCII, '[\\]^`{|}~', 'ÄÖÅÜéäöåü'),
  French: replace(ASCII, '#@[\\]{|}~', '£à°ç§éùè¨'),
  'French Canadian': replace(ASCII, '@[\\]^`{|}~', 'àâçêîôéùèû'),
  German: replace(ASCII, '@[\\]{|}~', '§ÄÖÜäöüß'),
  Italian: replace(ASCII, '#@[\\]`{|}~', '£§°çéùàòèì'),
  'Norwegian/Danish': replace(ASCII, '@[\\]^`{|}~', 'ÄÆØÅÜäæøåü'),
  Spanish: replace(ASCII, '#@[\\]{|}', '£§¡Ñ¿°ñç'),
  Swedish: replace(ASCII, '@[\\]^`{|}~', 'ÉÄÖÅÜéäöåü'),
  Swiss: replace(ASCII, '#@[\\]^_`{|}~', 'ùàéçêîèôäöüû'),
};
