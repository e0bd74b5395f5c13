import { SPACE } from '../../../core/codes.js';
import { BLINK, CHARACTER, DIM, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import { addressBytes, ATTRIBUTE_CELL, type Language } from '../../../core/xterm/language.js';

/** The renditions that take a cell, each with the commands that start and end it. */
const FIELDS = [
  [REVERSE, 'j', 'k'],
  [UNDERLINE, 'l', 'm'],
  [BLINK, '^', 'q'],
] as const;
const FIELD = REVERSE | UNDERLINE | BLINK;

const isText = (cell: number) => (cell & CHARACTER) > SPACE;

/** The renditions that at least half of the word at `start` has. */
function fieldOfWord(cells: Uint32Array, start: number): number {
  let end = start;
  let differing = 0;
  for (; end < cells.length && isText(cells[end]); end++) differing |= cells[end] ^ cells[start];
  if (!(differing & FIELD)) return cells[start] & FIELD;
  const word = cells.subarray(start, end);
  const isCommon = (flag: number) => 2 * word.filter((cell) => cell & flag).length >= word.length;
  return FIELDS.reduce((field, [flag]) => (isCommon(flag) ? field | flag : field), 0);
}

/**
 * An attribute can only take the place of a blank, so a word has one throughout. Those of its
 * characters that should have had another are set off by half intensity, which takes no cell.
 */
function arrange(cells: Uint32Array): void {
  let current = 0;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const own = cell & FIELD;
    if (isText(cell)) {
      cells[at] = (cell & ~FIELD) | (own === current ? 0 : DIM);
      continue;
    }
    const next = at + 1 < cells.length ? cells[at + 1] : cell;
    // An attribute starts after its cell and ends in it.
    const wanted = isText(next) ? fieldOfWord(cells, at + 1) : next & FIELD & ~own ? next & FIELD : own;
    cells[at] = wanted === current ? 0 : ATTRIBUTE_CELL | wanted;
    current = wanted;
  }
}

export const tvi912Language: Language = {
  // No protect mode, no auto flip and full intensity.
  clear: "\x1b'\x1bw\x1b(\x1b*",
  move: (row, column) => `\x1b=${addressBytes(row, column)}`,
  eraseLine: '\x1bt',
  renditions: FIELD | DIM,
  pen: (flags) => (flags & DIM ? '\x1b)' : '\x1b('),
  insertCell: '\x1bQ',
  attributeCells: {
    arrange,
    write: (flags, back) => FIELDS.map(([flag, on, off]) => `\x1b${flags & flag ? on : off}`).join(back),
  },
};
