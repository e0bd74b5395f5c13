interface Reactions {
  /** The exhibit's parts, or its menu, are new. */
  build(): void;
  /** Only text has changed. */
  redraw(): void;
}

/**
 * Says when an exhibit's content has been parsed, when it changes, and when an element in it is defined. `added`
 * gives the children that the exhibit has made itself.
 */
export function watchMarkup(
  exhibit: HTMLElement,
  added: () => readonly Element[],
  signal: AbortSignal,
  reactions: Reactions,
): void {
  const page = exhibit.ownerDocument;
  const awaited = new Set<string>();
  const observer = new MutationObserver((records) => {
    const within = (selector: string, { target }: MutationRecord) =>
      (target instanceof Element ? target : target.parentElement)?.closest(selector);
    const isStructure = (record: MutationRecord) =>
      record.target === exhibit
        ? [...record.addedNodes, ...record.removedNodes].some((node) => node instanceof Element)
        : within('vdt-exhibit > menu', record);
    const ofPage = records.filter(({ target }) => !added().some((each) => each.contains(target)));
    if (ofPage.some(isStructure)) build();
    else if (ofPage.length > 0) reactions.redraw();
  });

  function build(): void {
    if (signal.aborted) return;
    reactions.build();
    // What the exhibit has just done is no news to it.
    observer.takeRecords();
    for (const { localName } of exhibit.querySelectorAll(':not(:defined)')) {
      if (awaited.has(localName)) continue;
      awaited.add(localName);
      void customElements.whenDefined(localName).then(build, () => undefined);
    }
  }

  function start(): void {
    if (signal.aborted) return;
    const attributeFilter = ['data-demo', 'data-src', 'data-host', 'data-tour', 'data-dialect', 'cabinet'];
    observer.observe(exhibit, { subtree: true, childList: true, characterData: true, attributeFilter });
    build();
  }

  signal.addEventListener('abort', () => observer.disconnect());
  // Modules run before DOMContentLoaded, so by then a page's scripts have defined its elements.
  const [navigation] = performance.getEntriesByType('navigation') as (
    PerformanceNavigationTiming | undefined
  )[];
  const parsing =
    page.readyState === 'loading' ||
    (page.readyState === 'interactive' && navigation?.domContentLoadedEventStart === 0);
  if (parsing) page.addEventListener('DOMContentLoaded', start, { once: true });
  else queueMicrotask(start);
}
