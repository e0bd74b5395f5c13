import { serves } from '../companion/words.js';

/**
 * Of some nodes, those for a reader of `language`: the ones in it, and the ones in none. Where others have a
 * language but not this one, the first of those languages stands in.
 */
export function inLanguage<N extends Node>(nodes: readonly N[], language: string): N[] {
  const languageOf = (node: Node) => (node instanceof HTMLElement ? node.lang : '');
  const given = nodes.map(languageOf).filter(Boolean);
  const wanted = given.some((lang) => serves(lang, language)) ? language : (given.at(0) ?? '');
  return nodes.filter((node) => serves(languageOf(node), wanted));
}

/** What a language calls itself. Throws a `RangeError` for what is no language's code. */
export function nameOfLanguage(code: string): string {
  const name = new Intl.DisplayNames([code], { type: 'language' }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
}

/** Text on one line, without any control character. */
export const plain = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
