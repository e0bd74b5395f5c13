import { SPACE } from '../codes.js';
import { BLINK, BOLD, DIM, REVERSE, UNDERLINE } from '../screen/cell.js';
import type { LineSize } from '../screen/row.js';
import type { Direction } from '../screen/screen.js';

/** Marks a cell that holds an attribute in place of a character. */
export const ATTRIBUTE_CELL = 1 << 28;

/** How a terminal in one mode is told to draw, as in a terminfo entry. What it cannot do is left out. */
export interface Language {
  /** Ends any mode that would change the meaning of the rest, and erases the screen. */
  clear: string;
  move(row: number, column: number): string;
  eraseLine: string;
  /** The renditions that it has. */
  renditions: number;
  /** Selects just these renditions. */
  pen(flags: number): string;
  /** Scrolls rows by one, so that a smooth scroll shows. `last` is the screen's last row. */
  scroll?(top: number, bottom: number, direction: Direction, last: number): string | undefined;
  lineSizes?: Readonly<Record<LineSize, string>>;
  cursor?: { hide: string; show: string };
  /** For a terminal that scrolls when its last cell is written: opens a cell, to push a character there. */
  insertCell?: string;
  /** For a terminal on which an attribute takes a cell. */
  attributeCells?: {
    /** Turns the renditions of a whole screen into cells marked `ATTRIBUTE_CELL`. */
    arrange(cells: Uint32Array): void;
    /** Writes one at the cursor. `back` brings the cursor there again. */
    write(flags: number, back: string): string;
  };
}

/** A row and a column as the two bytes of a syntax of letters. */
export const addressBytes = (row: number, column: number): string =>
  String.fromCharCode(SPACE + row, SPACE + column);

const SGR = [
  [BOLD, 1],
  [DIM, 2],
  [UNDERLINE, 4],
  [BLINK, 5],
  [REVERSE, 7],
];

/** What every VT100 replacement can do. */
export const vt100Language: Language = {
  clear: '\x0f\x1b(B\x1b[m\x1b[2J',
  move: (row, column) => `\x1b[${row + 1};${column + 1}H`,
  eraseLine: '\x1b[K',
  renditions: BOLD | UNDERLINE | BLINK | REVERSE,
  pen: (flags) =>
    `${SGR.reduce((text, [flag, code]) => (flags & flag ? `${text};${code}` : text), '\x1b[0')}m`,
  scroll: (top, bottom, direction) =>
    `\x1b[${top + 1};${bottom + 1}r${direction > 0 ? `\x1b[${bottom + 1}H\x1bD` : `\x1b[${top + 1}H\x1bM`}\x1b[r`,
  lineSizes: {
    'double-top': '\x1b#3',
    'double-bottom': '\x1b#4',
    single: '\x1b#5',
    'double-width': '\x1b#6',
  },
};

/** An address is one printable byte, so the cursor must step to the columns past this. */
const LAST_ADDRESS = 0x7e - SPACE;

const moveVt52 = (row: number, column: number) =>
  `\x1bY${addressBytes(row, Math.min(column, LAST_ADDRESS))}${'\x1bC'.repeat(Math.max(0, column - LAST_ADDRESS))}`;

export const vt52Language: Language = {
  clear: '\x0f\x1bG\x1bH\x1bJ',
  move: moveVt52,
  eraseLine: '\x1bK',
  renditions: 0,
  pen: () => '',
  scroll(top, bottom, direction, last) {
    if (bottom - top < last) return undefined;
    return direction > 0 ? `${moveVt52(last, 0)}\n` : '\x1bH\x1bI';
  },
};
