// Builds the screens that tests expect, and reads the ones that they get. Everything counts from 0.
import assert from 'node:assert/strict';

export const ROWS = 24;

/** `count` values, each made from its index. */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The characters from one code to another, both included. */
export const characters = (first, last) =>
  times(last - first + 1, (index) => String.fromCharCode(first + index)).join('');

export const numberedLines = (count) => times(count, (index) => `line ${index + 1}`);

/** Lines as the content of a file. */
export const textOf = (lines) => lines.map((line) => `${line}\n`).join('');

/** A whole screen's rows, blank but for those given by number. */
export const blankBut = (rows) => times(ROWS, (row) => rows[row] ?? '');

/** The rows of a box round `inside`. `parts` has the top, the sides and the bottom, left to right. */
export function boxed(inside, parts) {
  const [topLeft, top, topRight, left, right, bottomLeft, bottom, bottomRight] =
    parts.length === 1 ? parts.repeat(8) : parts;
  const width = inside[0].length;
  return [
    topLeft + top.repeat(width) + topRight,
    ...inside.map((row) => left + row + right),
    bottomLeft + bottom.repeat(width) + bottomRight,
  ];
}

export const LINES = '┌─┐││└─┘';

/** `inside` in the middle of a blank area. An odd row goes below it, and an odd column to its right. */
export function centred(inside, width, height) {
  const top = Math.floor((height - inside.length) / 2);
  const margin = ' '.repeat(Math.floor((width - inside[0].length) / 2));
  return times(height, (row) => (margin + (inside[row - top] ?? '')).padEnd(width));
}

/** Where `text` first stands. */
export function find({ lines }, text) {
  const row = lines.findIndex((line) => line.text.includes(text));
  assert.ok(row >= 0, `The screen does not show ${text}`);
  return { row, column: lines[row].text.indexOf(text) };
}

/** A rectangle of the screen, as rows. */
export const area = ({ lines }, { row, column }, width, height) =>
  lines.slice(row, row + height).map(({ text }) => text.slice(column, column + width));

/** The names of a cell's attributes in alphabetical order, as in 'bold reverse', or 'plain'. */
function renditionAt({ lines }, row, column) {
  const span = lines[row].spans.find(({ start, end }) => start <= column && column < end) ?? {};
  const names = Object.keys(span).filter((name) => span[name] === true);
  return names.sort().join(' ') || 'plain';
}

/** The rendition of `text` where it first stands. If its cells differ, all are listed. */
export function renditionOf(screen, text, { row, column } = find(screen, text)) {
  return [...new Set(times(text.length, (at) => renditionAt(screen, row, column + at)))].join(', ');
}

/** Each run of cells that has an attribute, from the top of the screen. */
export const marked = ({ lines }, attribute) =>
  lines.flatMap(({ text, spans }) =>
    spans.filter((span) => span[attribute]).map(({ start, end }) => text.slice(start, end)),
  );

export const beforeCursor = ({ lines, cursor }) => lines[cursor.row].text.slice(0, cursor.column);

/** A program's snapshot, with `rows`, each line's text without trailing spaces, and `text`, all of them. */
export function screenOf({ terminal }) {
  const snapshot = terminal.snapshot();
  const rows = snapshot.lines.map(({ text }) => text.replace(/ +$/, ''));
  return { ...snapshot, rows, text: rows.join('\n') };
}

/** Waits until a program's screen passes `check`, a function that asserts, and returns that screen. */
export async function screenWhen(session, check) {
  let screen;
  await session.waitFor(async () => void (await check((screen = screenOf(session)))));
  return screen;
}

/** Waits until a program shows a string, or what a regular expression matches, and returns the screen. */
export async function screenWith(session, expected) {
  await session.waitFor(expected);
  return screenOf(session);
}
