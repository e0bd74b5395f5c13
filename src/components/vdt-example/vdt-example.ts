import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { messageOf } from '../../worker/messages.js';
import type { AnyTerminal } from '../companion/companion-element.js';
import { raise } from '../terminal/dispatch.js';
import { unescape } from '../terminal/playback/inline.js';
import { share, type Attributes } from './attributes.js';
import { keepKey, passTab } from './keys.js';
import { Screen } from './screen.js';
import { badEscapeIn, placeIn, sourceOf, withLineFeeds } from './source.js';
import type { Step } from './steps.js';
import { styles } from './styles.js';
import { button, mirror, result } from './templates.js';
import { classOf, faultOf, notLoaded, whenOverdue } from './terminals.js';

/**
 * Editable source beside what terminals make of it. The source is the text of its `<pre>`, and it takes the
 * terminals' attributes.
 *
 * @tag vdt-example
 * @attr crop - Shows only so many rows, or columns and rows, of each terminal.
 * @attr phosphor - The colour of each terminal's tube.
 * @fires vdt-error - Something failed: `message` says what, and how to mend it.
 * @slot picture - An image that stands for the result until the terminal has loaded.
 * @slot caption - Words under the example.
 * @csspart frame - The whole example.
 * @csspart source - The box of the source.
 * @csspart toolbar - The row of buttons.
 * @csspart button - One of them.
 * @csspart result - A terminal, with what is said of it.
 * @csspart title - Its name, where there are several.
 * @csspart terminal - The terminal itself.
 * @csspart player - The controls of a recording.
 * @csspart step - The name of the present step.
 * @csspart sent - What the terminal has sent back.
 * @csspart message - What is wrong.
 * @cssprop --vdt-example-accent - The colour that marks the present step and the focus.
 * @cssprop --vdt-example-font - The font family of the source.
 */
export class VdtExample extends LitElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    terminal: {},
    src: {},
    source: { attribute: false, noAccessor: true },
  };

  /**
   * The tag of the terminal, or several with spaces between.
   * @attr
   */
  terminal = '';

  /**
   * The URL of a recording, which is played in place of a source.
   * @attr
   */
  src = '';

  /** The text of the `<pre>`, and what a reader or a script has made of it. */
  #original: string | undefined;
  #edited: string | undefined;
  #screens: Screen[] = [];
  #player: Attributes = {};
  /** All that the screens were made from, to tell a change that matters. */
  #madeFrom = '';
  /** The screens do not show the present source. */
  #stale = true;
  /** A reader has done something, so a bell is no surprise. */
  #used = false;
  /** While a reader steps, `done` of the steps have been written. */
  #stepping: { steps: Step[]; done: number } | undefined;
  #overdue = false;
  /** What the author must mend, and what could not be downloaded. */
  #faults: string[] = [];
  #failure = '';
  #notice = '';

  constructor() {
    super();
    // The page owns the attributes and the children. They are only ever read, so a framework can hydrate them.
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      attributes: true,
      childList: true,
      subtree: true,
      characterData: true,
    });
  }

  /** The source as it stands. Setting it runs it. */
  get source(): string {
    return this.#edited ?? this.#written;
  }

  set source(text: string | null | undefined) {
    this.#readOriginal();
    this.#edited = typeof text === 'string' ? withLineFeeds(text) : undefined;
    this.#rerun();
  }

  /** The terminals of the present run. Each run has new ones. */
  get terminals(): AnyTerminal[] {
    if (this.isConnected) this.performUpdate();
    return this.#screens.flatMap(({ terminal }) => terminal ?? []);
  }

  /** Goes back to the source of the `<pre>`, and runs all of it. */
  reset(): void {
    this.source = undefined;
  }

  /** Writes the next function, or goes back for a negative count. The first step starts on an empty screen. */
  async step(count = 1): Promise<void> {
    if (!Number.isInteger(count)) throw new TypeError('step() takes a whole number.');
    const steps = await this.#loadSteps();
    if (!steps?.length) return;
    const before = this.#stepping?.done;
    const from = count > 0 ? (before ?? 0) % steps.length : (before ?? steps.length);
    const done = Math.max(0, Math.min(steps.length, from + count));
    const data = unescape(this.source);
    const endOf = (taken: number) => (taken > 0 ? steps[taken - 1].end : 0);
    this.#stepping = { steps, done };
    this.#notice = '';
    this.requestUpdate();
    for (const screen of this.#screens) {
      if (from === before && done >= from) void screen.write(data.slice(endOf(from), endOf(done)));
      else screen.run(data.slice(0, endOf(done)), count < 0);
    }
  }

  /** Puts the source on the clipboard. */
  async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.source);
      this.#notice = 'Copied.';
    } catch {
      // A page on plain HTTP has no clipboard.
      const field = this.renderRoot.querySelector('textarea');
      field?.focus();
      field?.select();
      this.#notice = 'Selected. Press Ctrl+C or ⌘C to copy it.';
    }
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    this.#readOriginal();
    this.#makeScreens();
    if (!this.#stale) return;
    this.#stale = false;
    this.#stepping = undefined;
    const { src, source } = this;
    if (src) import('../vdt-player/index.js').catch((error: unknown) => this.#fail('The player', error));
    for (const screen of this.#screens) {
      if (src) screen.play({ ...this.#player, src });
      else screen.run(unescape(source), !this.#used);
    }
  }

  protected override render(): TemplateResult {
    const { src, source } = this;
    const { steps = [], done = 0 } = this.#stepping ?? {};
    const step = done > 0 ? steps[done - 1] : undefined;
    const bad = src ? undefined : badEscapeIn(source);
    const message = [...this.#faults, this.#failure, bad ? `Line ${bad.line}: ${bad.message}` : '']
      .join(' ')
      .trim();
    const screens = this.#screens;
    const results = screens.map((screen, at) => result(screen, screens.length > 1, step?.names[at]));
    return html`<div class="container">
      <div class="frame ${src ? '' : 'editable'}" part="frame">
        ${src ? nothing : this.#sourceTemplate(step, Boolean(bad))}
        <div class="results" @keydown=${passTab}>
          ${screens.length > 0 ? results : html`<slot name="picture"></slot>`}
        </div>
        <slot name="caption"></slot>
        <p id="message" class="message ${message ? 'said' : ''}" part="message" role="status">${message}</p>
      </div>
    </div>`;
  }

  #sourceTemplate(step: Step | undefined, invalid: boolean): TemplateResult {
    const { source } = this;
    const stepping = this.#stepping;
    const runs = this.#screens.length > 0 && source !== '';
    const status = this.#notice || (stepping ? `Step ${stepping.done} of ${stepping.steps.length}` : '');
    const edit = ({ target }: Event) => {
      this.#used = true;
      this.source = (target as HTMLTextAreaElement).value;
    };
    return html`<div class="source">
      <div class="bar" part="toolbar">
        ${button('Back', runs && stepping?.done !== 0, () => this.step(-1))}
        ${button('Step', runs, () => this.step())} ${button('Reset', true, () => this.reset())}
        ${button('Copy', true, () => this.copy())}
      </div>
      <div class="editor" part="source">
        ${mirror(source, step && placeIn(source, step.start, step.end))}
        <textarea
          aria-label="Source of the example"
          aria-describedby="message"
          aria-invalid=${invalid}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck="false"
          .value=${live(source)}
          @input=${edit}
          @keydown=${keepKey}
        ></textarea>
      </div>
      <output class=${status ? 'said' : ''}>${status}</output>
    </div>`;
  }

  get #written(): string {
    return sourceOf(withLineFeeds(this.querySelector('pre')?.textContent ?? ''));
  }

  #readOriginal(): void {
    const written = this.#written;
    if (written === this.#original) return;
    if (this.#original) this.#edited = undefined;
    this.#original = written;
    this.#rerun();
  }

  #rerun(): void {
    this.#stale = true;
    this.#notice = '';
    this.requestUpdate();
  }

  /** Makes a screen for each terminal, once all of them have loaded. */
  #makeScreens(): void {
    const tags = (this.terminal as string | null)?.toLowerCase().match(/[^\s,]+/g) ?? [];
    const fault = faultOf(tags);
    const missing = fault ? [] : tags.filter((tag) => !classOf(tag));
    const types = fault || missing.length > 0 ? [] : tags.flatMap((tag) => classOf(tag) ?? []);
    const given = Object.fromEntries(Array.from(this.attributes, ({ name, value }) => [name, value]));
    const { terminals, player, errors } = share(
      given,
      types.map(({ description }) => description),
    );
    const faults = fault ? [fault] : [...(this.#overdue ? missing.map(notLoaded) : []), ...errors];
    const madeFrom = JSON.stringify([tags, missing, terminals, player, faults, this.src]);
    if (madeFrom === this.#madeFrom) return;
    this.#madeFrom = madeFrom;
    for (const each of faults.filter((one) => !this.#faults.includes(one)))
      queueMicrotask(() => this.isConnected && raise(this, each));
    this.#faults = faults;
    this.#player = player;
    this.#screens = types.map(
      (type, at) => new Screen(type, terminals[at], `terminal-${at}`, () => this.requestUpdate()),
    );
    this.#stale = true;
    if (missing.length === 0) return;
    void customElements.whenDefined(missing[0]).then(() => this.requestUpdate());
    whenOverdue(() => {
      this.#overdue = true;
      this.requestUpdate();
    });
  }

  /** The steps of the source, or nothing if it has changed while they were loading. */
  async #loadSteps(): Promise<Step[] | undefined> {
    const { terminals, source } = this;
    const screens = this.#screens;
    if (terminals.length === 0 || this.src) return undefined;
    if (this.#stepping) return this.#stepping.steps;
    try {
      const [{ stepsOf }, ...hardware] = await Promise.all([
        import('./steps.js'),
        ...terminals.map(async (terminal) => terminal.loadHardware()),
      ]);
      if (source !== this.source || screens !== this.#screens) return undefined;
      this.#failure = '';
      const models = screens.map(({ attributes }, at) => ({ model: hardware[at].model, attributes }));
      return stepsOf(unescape(source), models);
    } catch (error) {
      this.#fail('The names of the steps', error);
      return undefined;
    }
  }

  #fail(what: string, error: unknown): void {
    raise(this, (this.#failure = `${what} could not be loaded: ${messageOf(error)}`));
    this.requestUpdate();
  }
}
