const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead)$/;

/** Whether a key sends just the character that it names. */
const typesItself = ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  /^.$/u.test(key) && !ctrlKey && !altKey && !metaKey;

/** Watches the keys on their way into an element, for `onKey` and a custom key handler. */
export class KeyWatcher {
  handler: ((event: KeyboardEvent) => unknown) | undefined;
  /** Keys that have gone down, and whose codes the worker has yet to send. */
  private pending: KeyboardEvent[] = [];

  /** `answered` settles once the worker has dealt with all keys so far. Without a need for that, it gives nothing. */
  constructor(
    private readonly element: HTMLElement,
    private readonly answered: () => Promise<unknown> | undefined,
    signal: AbortSignal,
  ) {
    const options = { capture: true, signal };
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      element.addEventListener(type, (event) => this.see(event), options);
    element.addEventListener('paste', () => this.pending.pop(), options);
  }

  /** The key that has made the terminal send this, if one has. */
  take(data: string): KeyboardEvent | undefined {
    const at = this.pending.findIndex(
      (event) => event.key === data || (!typesItself(event) && !/^[^\0-\x1f\x7f-\x9f]$/u.test(data)),
    );
    return this.pending.splice(0, at + 1).pop();
  }

  private see(event: KeyboardEvent): void {
    // The copy that `divert` makes starts at the element itself.
    if (event.composedPath()[0] === this.element) return;
    const refused = this.handler?.(event) === false;
    if (event.type === 'keypress') {
      if (refused) event.preventDefault();
      return;
    }
    // A key that sends nothing must not be taken for a later one.
    const earlier = this.pending.slice();
    const forget = () => (this.pending = this.pending.filter((each) => !earlier.includes(each)));
    const answer = this.answered();
    void answer?.then(forget, forget);
    if (event.type !== 'keydown') return;
    if (refused) this.divert(event);
    else if (answer && !MODIFIER.test(event.key)) this.pending.push(event);
  }

  /** Keeps a key from the terminal. The page's own listeners, which it would then miss, get a copy. */
  private divert(event: KeyboardEvent): void {
    event.stopPropagation();
    if (!this.element.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  }
}
