/** Finds the terminals that an example names. */
import { terminalTags } from 'virtual:terminal-tags';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Description } from '../terminal/description.js';
import { noSuchTerminal } from './attributes.js';

/** A script may be fetched by another. So long after the page has loaded, a terminal counts as missing. */
const GRACE_MILLISECONDS = 3000;

export interface TerminalClass {
  new (): AnyTerminal;
  description: Description;
}

export const classOf = (tag: string) => customElements.get(tag) as TerminalClass | undefined;

/** What is wrong with a list of tags, however long the page waits. */
export function faultOf(tags: string[]): string | undefined {
  const unknown = tags.length > 0 ? tags.find((tag) => !terminalTags.includes(tag)) : '';
  return unknown === undefined ? undefined : noSuchTerminal(unknown, terminalTags);
}

export const notLoaded = (tag: string): string =>
  `<${tag}> has not loaded. The page must import vdt-elements/${tag}, or load dist/${tag}.js.`;

/** Calls back once a terminal that is still to come is overdue. */
export function whenOverdue(overdue: () => void): void {
  const wait = () => setTimeout(overdue, GRACE_MILLISECONDS);
  if (document.readyState === 'complete') wait();
  else addEventListener('load', wait, { once: true });
}
