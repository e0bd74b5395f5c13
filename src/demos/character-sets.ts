import type { Say } from '../components/companion/words.js';
import type { CharacterSet } from './demo.js';

const ASCII: CharacterSet = { name: 'Letters, digits and signs', first: 0x21, select: ['', ''] };
const LAST = 0x7e;

/** A page of all the characters that a terminal has. It needs an empty screen, and no control but CR and LF. */
export function characterSets(sets: readonly CharacterSet[], say: Say): string {
  const pages = [ASCII, ...sets].map(({ name, first, select: [before, after] }) => {
    const codes = Array.from({ length: LAST + 1 - first }, (_, at) => String.fromCharCode(first + at));
    const rows = codes.join('').match(/.{1,32}/g) ?? [];
    return [
      `  ${say(name)}`,
      '',
      ...rows.map((row) => `      ${[...row].map((code) => before + code + after).join(' ')}`),
      '',
    ];
  });
  return ['', ...pages.flat()].join('\r\n');
}
