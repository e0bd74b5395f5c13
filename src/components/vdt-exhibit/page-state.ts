/** What a visitor can change in the page around the terminal, and its return to how it was. */
export class PageState {
  private readonly opened = new Map<HTMLDetailsElement, boolean>();

  constructor(private readonly exhibit: HTMLElement) {}

  /** Notes how things are, before a visitor has touched them. */
  note(): void {
    this.opened.clear();
    for (const details of this.exhibit.querySelectorAll('details')) this.opened.set(details, details.open);
  }

  /** `whole` says that the page is all the exhibit's. */
  restore(whole: boolean): void {
    const { exhibit } = this;
    const page = exhibit.ownerDocument;
    for (const [details, open] of this.opened) details.open = open;
    for (const media of exhibit.querySelectorAll<HTMLMediaElement>('audio, video')) media.load();
    for (const form of exhibit.querySelectorAll('form')) form.reset();
    for (const element of [
      ...(whole ? page : exhibit).querySelectorAll('*'),
      ...(exhibit.shadowRoot?.querySelectorAll('*') ?? []),
    ])
      if (element.scrollTop || element.scrollLeft) element.scrollTo({ top: 0, left: 0, behavior: 'instant' });
    if (!whole) return;
    page.getSelection()?.removeAllRanges();
    page.defaultView?.scrollTo({ top: 0, left: 0, behavior: 'instant' });
  }

  /** Leaves full screen, one element at a time, until it is `kept` that fills it or nothing. */
  async leaveFullScreen(kept?: Element): Promise<void> {
    const root = this.exhibit.getRootNode() as Partial<Document>;
    try {
      while (root.fullscreenElement && root.fullscreenElement !== kept)
        await this.exhibit.ownerDocument.exitFullscreen();
    } catch {
      // The visitor has just left it.
    }
  }

  /** A browser grants this only just after a touch or a key, and some have no full screen. */
  enterFullScreen(): void {
    const { exhibit } = this;
    const page = exhibit.ownerDocument;
    if (page.fullscreenEnabled && !page.fullscreenElement) exhibit.requestFullscreen().catch(() => undefined);
  }
}
