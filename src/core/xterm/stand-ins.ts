/** What a terminal shows for a character that its font lacks. */
import { nearest } from '../line/near-characters.js';
import { ERROR_CHARACTER } from '../screen/cell.js';

/** Each group is a stand-in, then what it stands for. A stand-in that a font lacks has one in turn. */
const GROUPS = (
  '<←⇐◀◄◂❮«≤\ue0b2\ue0b3\ue0b6 >→⇒➜➔➤▶►▸▷❯»≥⏩\ue0b0\ue0b1\ue0b4 ^↑⇡▲△▴⬆ v↓⇣▼▽▾⬇ +✓✔✅☑√± x✗✘✖✕❌❎☒⛔× ' +
  '!⚠⚡❗¡ ?❓¿ *◆★☆⭐✨✱✳✦ ◆●■▪◉◼⬤⏺♦ o○◯□▫◇◻☐°ø .· ·░ #▒ _▁▂▃⎽ -─⎺⎻⎼▔ ─┄┅┈┉╌╍╴╶╸╺ |│ │┆┇┊┋╎╏╵╷▏▎▕ ' +
  '/╱ \\╲ =≠≡☰ Y\ue0a0 c©¢ç R® E€ L£ OØ sß aæ AÆ uµ'
).split(' ');

const STAND_INS = new Map(
  GROUPS.flatMap(([standIn, ...others]) => others.map((each) => [each.charCodeAt(0), standIn.charCodeAt(0)])),
);

function nextTo(character: number): number {
  const near = STAND_INS.get(character) ?? nearest(character) ?? character;
  if (near !== character) return near;
  const text = String.fromCharCode(character);
  const inBlock = (first: string, last: string) => text >= first && text <= last;
  // Braille and quarters of a circle are the frames of spinners, so they become frames of the oldest one.
  const spins = inBlock('⠁', '⣿') || inBlock('◐', '◓') || inBlock('◴', '◷');
  if (spins) return '|/-\\'.charCodeAt(character % 4);
  const other =
    text === '⠀' ? ' ' : inBlock('─', '╿') ? '+' : inBlock('▀', '▟') ? '▒' : text.normalize('NFKD');
  return other.charCodeAt(0);
}

/** Makes a function that gives the nearest character of a repertoire, or else the error character. */
export function standInsFor(repertoire: ReadonlySet<number>): (character: number) => number {
  const known = new Map<number, number>();
  const find = (character: number): number => {
    if (repertoire.has(character)) return character;
    const next = nextTo(character);
    return next === character ? ERROR_CHARACTER : find(next);
  };
  return (character) => {
    const shown = known.get(character) ?? find(character);
    known.set(character, shown);
    return shown;
  };
}
