import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { raise } from '../terminal/dispatch.js';
import type { VdtEventMap } from '../terminal/events.js';
import type { TerminalElement } from '../terminal/terminal-element.js';

/** Any terminal. A companion has a bundle of its own, so it knows terminals by their public face alone. */
export type AnyTerminal = TerminalElement<Record<string, string | number>>;

export const isTerminal = (element: Element): element is AnyTerminal =>
  'snapshot' in element && 'press' in element;

/**
 * An element that belongs to a terminal in the same document or shadow root. The terminal may come
 * later in the page, be defined later, or be replaced.
 *
 * @fires vdt-error - Something failed: `message` says what, and how to mend it.
 */
export abstract class CompanionElement extends LitElement {
  static override properties: PropertyDeclarations = { for: {} };

  /**
   * The id of the terminal.
   * @attr
   */
  for = '';

  readonly #listeners: [string, (event: Event) => void][] = [];
  #listening: AbortController | undefined;
  #known: AnyTerminal | undefined;

  /** The terminal, once it is in the page and defined. */
  get terminal(): AnyTerminal | undefined {
    const element = this.#target;
    return element && isTerminal(element) ? element : undefined;
  }

  get #target(): Element | undefined {
    return (this.isConnected && (this.getRootNode() as Document).getElementById(this.for)) || undefined;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    const listen = (type: string, listener?: (event: Event) => void) => {
      const heard = (event: Event) => {
        if (event.target !== this.#target) return;
        this.#meet();
        listener?.(event);
      };
      // Capturing hears the events that a page stops on their way up.
      this.getRootNode().addEventListener(type, heard, { signal, capture: true });
    };
    listen('vdt-ready');
    for (const [type, listener] of this.#listeners) listen(type, listener);
    if (this.hasUpdated) void this.#seek();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('for')) void this.#seek();
  }

  /** Listens to whichever terminal `for` names. Call it in the constructor. */
  protected onTerminal<N extends keyof (VdtEventMap & HTMLElementEventMap)>(
    type: N,
    listener: (event: (VdtEventMap & HTMLElementEventMap)[N]) => void,
  ): void {
    this.#listeners.push([type, listener as (event: Event) => void]);
  }

  /** Called once for each terminal that the element comes to belong to. */
  protected abstract attached(terminal: AnyTerminal): void;

  protected fail(message: string): void {
    raise(this, message);
  }

  #meet(): void {
    const { terminal } = this;
    if (!terminal || terminal === this.#known) return;
    this.#known = terminal;
    this.attached(terminal);
  }

  async #seek(): Promise<void> {
    const page = this.ownerDocument;
    await this.updateComplete;
    if (!this.#target && page.readyState === 'loading') {
      await new Promise((parsed) => page.addEventListener('DOMContentLoaded', parsed, { once: true }));
    }
    // A script may add the terminal just after its companion.
    if (!this.#target) await new Promise((turn) => setTimeout(turn));
    const name = this.#target?.localName;
    if (name?.includes('-')) await customElements.whenDefined(name);
    if (this.terminal) this.#meet();
    else if (this.isConnected)
      this.fail(`for="${this.for}" must be the id of a terminal in the same document or shadow root.`);
  }
}
