/** What the demos share. */
import type { PageHost } from '../connect/index.js';

export const CSI = '\x1b[';
export const at = (row: number, column: number): string => `${CSI}${row};${column}H`;
export const styled = (rendition: number, text: string): string => `${CSI}${rendition}m${text}${CSI}m`;
export const money = (cents: number): string => (cents / 100).toFixed(2);
export const clamp = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));

/** A clear screen, with a title in double height. */
export const heading = (title: string): string =>
  `${CSI}m${CSI}2J${at(1, 1)}\x1b#3  ${title}${at(2, 1)}\x1b#4  ${title}`;

export const lines = (row: number, column: number, texts: readonly string[]): string =>
  texts.map((text, index) => at(row + index, column) + text).join('');

/** A frame around `height` rows of `width` columns. The row and column are those of its inside. */
export function box(row: number, column: number, height: number, width: number): string {
  const rule = 'q'.repeat(width);
  const sides = Array<string>(height).fill(`x${CSI}${width}Cx`);
  return `\x1b(0${lines(row - 1, column - 1, [`l${rule}k`, ...sides, `m${rule}j`])}\x1b(B`;
}

export const ARROWS = new Map(
  Object.entries({ A: [-1, 0], B: [1, 0], C: [0, 1], D: [0, -1] }).map(([final, by]) => [CSI + final, by]),
);

/** A control sequence, a control string, or one character. */
const ANSI_INPUT = /^(\x1b\[[0-?]*[@-~]|\x1b[PX].*?\x1b\\|\x1bO.|\x1b(?=[^[OPX])|[^\x1b])/s;
const LONGEST_INPUT = 1 << 14;

/** What the terminal sends, a piece at a time, however the line cuts it. */
export async function* inputOf({ read }: PageHost, piece = ANSI_INPUT): AsyncGenerator<string> {
  let text = '';
  for (;;) {
    for (const byte of await read()) if (byte !== 0x11 && byte !== 0x13) text += String.fromCharCode(byte);
    for (let match; (match = piece.exec(text)); text = text.slice(match[0].length)) yield match[0];
    if (text.length > LONGEST_INPUT) text = '';
  }
}
