/** An example's source, which has the escapes of inline content. The Markdown plug-ins use this too. */
import { withLatin1 } from '../../bytes.js';
import { unescape } from '../terminal/playback/inline.js';

/** An escape, or what begins like one; or else one code unit. */
const TOKEN = /\\(?:[0-3][0-7]{0,2}|x[\da-fA-F]{0,2}|u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{0,4}|[^])?|[^]/g;

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The text of a `<pre>` without its last line break, and without the indentation of its closing tag. */
export function sourceOf(text: string): string {
  const ending = /\n([ \t]*)$/.exec(text);
  if (!ending) return text;
  const lines = text.slice(0, ending.index);
  if (!ending[1]) return lines;
  const indents = lines.match(/^[ \t]*(?=\S)/gm) ?? [];
  const indent = indents.reduce((least, { length }) => Math.min(least, length), 999);
  return lines.replace(RegExp(`^[ \t]{0,${indent}}`, 'gm'), '');
}

/** The first backslash that starts no escape, with its line counted from 1. */
export function badEscapeIn(source: string): { line: number; message: string } | undefined {
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (!token.startsWith('\\') || withLatin1(unescape(token)) !== token) continue;
    const advice = token.startsWith('\\x')
      ? 'A byte has two hexadecimal digits, as in \\x1b.'
      : token.startsWith('\\u')
        ? 'A character has four hexadecimal digits, as in \\u2500.'
        : 'Write \\e for ESC, \\x07 for a byte, or \\\\ for a backslash.';
    const shown = token === '\\' ? 'A \\ at the end' : token.replace(/[\ud800-\udbff]/, '');
    return {
      line: source.slice(0, index).split('\n').length,
      message: `${shown} is not an escape, so it is sent as it stands. ${advice}`,
    };
  }
  return undefined;
}

/** Where in the source the data from `start` to `end` is written. */
export function placeIn(source: string, start: number, end: number): [from: number, to: number] {
  let [from, sent] = [0, 0];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (sent <= start) from = index;
    sent += unescape(token).length;
    if (sent >= end) return [from, index + token.length];
  }
  return [from, source.length];
}
