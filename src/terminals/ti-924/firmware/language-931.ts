import { BLINK, BOLD, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import { addressBytes, type Language } from '../../../core/xterm/language.js';
import { ATTRIBUTES } from './controls-931.js';

const move = (row: number, column: number) => `\x1bY${addressBytes(row, column)}`;

export const language931: Language = {
  // The text set, plain video, a plain space to fill with, and editing within the row.
  clear: '\x0f\x1b4@\x1b! @\x1b$0\x1bL',
  move,
  eraseLine: '\x1bI',
  renditions: BOLD | UNDERLINE | BLINK | REVERSE,
  pen: (flags) =>
    `\x1b4${String.fromCharCode(ATTRIBUTES.reduce((byte, flag, bit) => (flags & flag ? byte | (1 << bit) : byte), 0x40))}`,
  scroll: (top, bottom, direction, last) =>
    direction > 0 && bottom - top === last ? `${move(last, 0)}\n` : undefined,
  cursor: { hide: '\x1bR', show: '\x1bM' },
  insertCell: '\x1bP',
};
