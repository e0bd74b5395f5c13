import { latin1AsText, plainText } from '../../../bytes.js';

const ESCAPES: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '\n': '',
};
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'" };

/** The text of an element's `<script type="text/vdt">` children, without its indentation. */
export function inlineText(element: Element): string {
  const text = [...element.querySelectorAll('script[type="text/vdt" i]')]
    .map(({ textContent }) => {
      const block = textContent.replace(/\r\n/g, '\n').replace(/\n[ \t]*$/, '');
      // What follows the tag on its own line has no indentation to go by.
      const indents = block.match(/\n[ \t]*(?=\S)/g) ?? [];
      const indent = indents.reduce((least, { length }) => Math.min(least, length - 1), 999);
      return block.replace(RegExp(`\n[ \t]{0,${indent}}`, 'g'), '\n').replace(/^[ \t]*\n/, '');
    })
    .join('');
  // Markdown makes a paragraph of tags that share a line, and escapes the text between them.
  return element.closest('p')
    ? text.replace(/&(lt|gt|quot|amp|#39);/g, (_, name: string) => ENTITIES[name])
    : text;
}

/** Reads backslash escapes, and ends each line with CR LF. What is no escape stays as it is. Only `\x` and octal give bytes. */
export const unescape = (text: string): string =>
  latin1AsText(plainText(text)).replace(
    /\n|\\(?:([0-3][0-7]{0,2})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,5})\}|([^]))/g,
    (match, octal?: string, byte?: string, unit?: string, point?: string, letter?: string) => {
      const digits = octal ?? byte ?? unit ?? point;
      if (digits) {
        const code = String.fromCodePoint(parseInt(digits, octal ? 8 : 16));
        return (unit ?? point) ? latin1AsText(code) : code;
      }
      return letter ? (ESCAPES[letter] ?? match) : '\r\n';
    },
  );
