import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Gives the page's words for an English phrase, with each `{name}` filled in. */
export type Say = (phrase: string, values?: Readonly<Record<string, string | number>>) => string;

export const WORD_LISTS = 'script[type="text/vdt-words" i]';

/** A list's lines, each cut at its first equals sign. A line without one has no translation. */
export const linesOf = (list: Element): [phrase: string, translation: string][] =>
  Array.from(list.textContent.matchAll(/^\s*([^=\s][^=\n]*)=?(.*)$/gm), ([, phrase, translation]) => [
    phrase.trim(),
    translation.trim(),
  ]);

/** Whether what is written in `lang` serves a reader of `wanted`: `nb` serves `nb-NO`, and no language serves all. */
export const serves = (lang: string, wanted: string): boolean =>
  !lang || `${wanted}-`.toLowerCase().startsWith(`${lang}-`.toLowerCase());

/** The kit's words in an element's language, from the lists in its document or shadow root. */
export class Words implements ReactiveController {
  private table: Map<string, string> | undefined;
  private observer: MutationObserver | undefined;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  readonly say: Say = (phrase, values = {}) =>
    ((this.table ??= this.read()).get(phrase) ?? phrase).replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    );

  /** Reads the lists again when a word is next needed. */
  readonly refresh = (): void => {
    this.table = undefined;
    this.host.requestUpdate();
  };

  hostConnected(): void {
    const { host } = this;
    this.observer = new MutationObserver(this.refresh);
    this.observer.observe(host.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    // A list may come later in the page.
    if (host.ownerDocument.readyState === 'loading')
      host.ownerDocument.addEventListener('DOMContentLoaded', this.refresh, { once: true });
    this.refresh();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
  }

  private read(): Map<string, string> {
    const { host } = this;
    const language = (host.closest<HTMLElement>('[lang]') ?? host.ownerDocument.documentElement).lang;
    const lists = [...(host.getRootNode() as Document).querySelectorAll<HTMLElement>(WORD_LISTS)];
    return new Map(
      lists
        .filter(({ lang }) => serves(lang, language))
        .sort((one, other) => one.lang.length - other.lang.length)
        .flatMap(linesOf)
        .filter(([, translation]) => translation),
    );
  }
}
