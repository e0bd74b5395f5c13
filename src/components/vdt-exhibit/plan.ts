/** Reads what a curator has written inside an exhibit. */
import { demos } from 'virtual:demos';
import type { Demo } from '../../demos/demo.js';
import { messageOf } from '../../worker/messages.js';
import { isTerminal, type AnyTerminal } from '../companion/companion-element.js';
import { linesOf, WORD_LISTS } from '../companion/words.js';
import { entryOf, isCustom, missingScript, nameOf, type Entry } from './entries.js';
import { nameOfLanguage } from './languages.js';
import { PHRASES } from './phrases.js';
import { MENU_KEYS } from './programs.js';
import { slipsIn } from './slips.js';

export interface Plan {
  terminal?: AnyTerminal;
  /** The terminal's signature demo. */
  demo?: Demo;
  labels: HTMLElement[];
  /** The labels' languages, by their codes, with their names. */
  languages: Map<string, string>;
  /** The companions that the page has put in. */
  companions: HTMLElement[];
  entries: Entry[];
  /** The curator's mistakes. */
  problems: string[];
}

const TERMINALS = Object.keys(demos);
const COMPANIONS = 'vdt-keyboard, vdt-player, vdt-printer, vdt-inspector';

function terminalIn(children: Element[], problems: string[]): AnyTerminal | undefined {
  const found = children.filter(({ localName }) => TERMINALS.includes(localName));
  const terminal = found.at(0);
  if (found.length > 1) problems.push('An exhibit has one terminal. Remove the others.');
  if (terminal && isTerminal(terminal)) return terminal;
  const stranger = children.find((child) => !child.matches(':defined'));
  problems.push(
    terminal
      ? missingScript(terminal)
      : `${stranger ? `<${stranger.localName}> is not a terminal.` : 'There is no terminal.'} Put one of these directly inside <vdt-exhibit>: ${TERMINALS.map((tag) => `<${tag}></${tag}>`).join(', ')}.`,
  );
  return undefined;
}

function languagesOf(labels: HTMLElement[], problems: string[]): Map<string, string> {
  const languages = new Map<string, string>();
  for (const { lang } of labels.filter((label) => label.lang)) {
    try {
      languages.set(lang, nameOfLanguage(lang));
    } catch {
      problems.push(`lang="${lang}" is not the code of a language. Write a code such as en, de or pt-BR.`);
    }
  }
  return languages;
}

function entriesOf(items: HTMLElement[], demo: Demo | undefined, problems: string[]): Entry[] {
  if (items.length > MENU_KEYS.length) problems.push(`A menu has at most ${MENU_KEYS.length} entries.`);
  return items.slice(0, MENU_KEYS.length).flatMap((item, at) => {
    try {
      return entryOf(item, demo);
    } catch (error) {
      const name = nameOf(item, '');
      problems.push(`Menu entry ${at + 1}${name && `, "${name}"`}: ${messageOf(error)}`);
      return [];
    }
  });
}

const misspeltWords = (exhibit: Element): string[] =>
  [...exhibit.querySelectorAll(WORD_LISTS)].flatMap(linesOf).flatMap(([phrase, translation]) => {
    if (!PHRASES.includes(phrase))
      return `"${phrase}" is not a phrase of the exhibit. Copy the English exactly.`;
    return translation ? [] : `"${phrase}" needs an equals sign, and then its translation.`;
  });

/** `added` are the children that the exhibit has made itself. */
export function planOf(exhibit: Element, added: readonly Element[]): Plan {
  const problems = slipsIn(exhibit, TERMINALS.join());
  const children = [...exhibit.children].filter((child) => !added.includes(child)) as HTMLElement[];
  const terminal = terminalIn(children, problems);
  const demo = terminal && demos[terminal.localName];
  const companions = children.filter((child) => child.matches(COMPANIONS));
  const labels = children.filter(
    (child) =>
      !child.matches(`menu, script, style, template, ${COMPANIONS}, ${TERMINALS.join()}`) &&
      !('createLink' in child),
  );
  const items = [...exhibit.querySelectorAll<HTMLElement>(':scope > menu > *')];
  const entries = terminal ? entriesOf(items, demo, problems) : [];
  if (terminal) {
    problems.push(
      ...children.filter((child) => isCustom(child) && !child.matches(':defined')).map(missingScript),
    );
    for (const { localName } of children.filter((child) => 'createLink' in child))
      problems.push(
        `Put <${localName}> inside an entry of the menu: <li>Its name <${localName}></${localName}></li>.`,
      );
  }
  if (terminal?.host && entries.length > 0)
    problems.push('With a menu, the terminal takes no host. Give an entry data-host instead.');
  problems.push(...misspeltWords(exhibit));
  return { terminal, demo, labels, languages: languagesOf(labels, problems), companions, entries, problems };
}
