import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { speaksUtf8 } from '../../core/setup/common-switches.js';
import { CompanionElement, type AnyTerminal } from '../companion/companion-element.js';
import { download } from '../companion/download.js';
import { Words } from '../companion/words.js';
import { emit } from '../terminal/dispatch.js';
import { pageTemplate } from './page-template.js';
import { Paper } from './paper.js';
import { PrintHead } from './print-head.js';
import { PrinterCable } from './printer-cable.js';
import { styles } from './styles.js';

const MOST_PAGES = 1000;

/**
 * A printer with fanfold paper, on a terminal's printer port.
 *
 * @tag vdt-printer
 * @fires {CustomEvent} vdt-tear-off - The paper is torn off: `text`.
 * @csspart paper - The paper.
 * @csspart page - One page of it.
 * @csspart panel - The printer's body, with its buttons.
 * @csspart download - The button that saves the paper.
 * @cssprop --vdt-ink - The colour of the ribbon.
 * @cssprop --vdt-paper - The colour of the paper.
 * @cssprop --vdt-paper-bars - The colour of its bars.
 */
export class VdtPrinter extends CompanionElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    offline: { type: Boolean, reflect: true },
    maxPages: { attribute: 'max-pages', type: Number },
  };

  /**
   * While it is off line, the terminal finds its printer not ready, and keeps what it has to print.
   * @attr
   */
  offline = false;

  /**
   * How many pages are kept, from 1 to 1000. Older ones are let go, and the panel says so.
   * @attr max-pages
   */
  maxPages = 50;

  readonly #cable = new PrinterCable();
  readonly #words = new Words(this);
  #head = new PrintHead(new Paper());
  /** The page's `offline`, once a visitor has used the switch. */
  #ownOffline: boolean | undefined;
  #tornOff = '';
  #drawing = false;

  constructor() {
    super();
    this.onTerminal('vdt-idle-reset', () => this.#startAfresh());
    this.onTerminal('vdt-print', ({ detail, target }) => {
      const terminal = target as AnyTerminal;
      this.#head.utf8 = speaksUtf8(terminal);
      this.#head.print(detail.data);
      // A flood of output is drawn once a frame.
      if (this.#drawing) return;
      this.#drawing = true;
      requestAnimationFrame(() => {
        this.#drawing = false;
        this.requestUpdate();
      });
    });
  }

  /** What is on the paper, with a form feed between pages. */
  get text(): string {
    return this.#head.paper.text;
  }

  /** Removes the printed paper, and returns its text. */
  tearOff(): string {
    const { text, maxPages } = this.#head.paper;
    this.#tornOff = text || this.#tornOff;
    this.#head.paper = Object.assign(new Paper(), { maxPages });
    this.requestUpdate();
    emit(this, 'tear-off', { text });
    return text;
  }

  /** Saves the paper as a text file; if it is blank, what was last torn off. */
  download(): void {
    download('printout.txt', new Blob([this.text || this.#tornOff], { type: 'text/plain;charset=utf-8' }));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.attached();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A printer that is only being moved must not let the terminal print into the void.
    queueMicrotask(() => this.attached());
  }

  protected override attached(): void {
    this.#cable.plug(this.terminal, this.offline);
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    const { maxPages } = this;
    const { paper } = this.#head;
    this.attached();
    if (!changes.has('maxPages')) return;
    if (Number.isInteger(maxPages) && maxPages >= 1 && maxPages <= MOST_PAGES) paper.maxPages = maxPages;
    else
      this.fail(
        `max-pages cannot be "${this.getAttribute('max-pages') ?? maxPages}". Allowed: 1 to ${MOST_PAGES}.`,
      );
    this.maxPages = paper.maxPages;
  }

  protected override render(): TemplateResult {
    const { pages, wide, lostPages } = this.#head.paper;
    const { say } = this.#words;
    const lost = lostPages === 1 ? 'The first page was let go.' : 'The first {count} pages were let go.';
    const sheets = repeat(
      pages,
      (page) => page,
      (page) => guard([page.version], () => pageTemplate(page)),
    );
    return html`<div class="feed" tabindex="0" role="region" aria-label=${say('Printout')}>
        <div class="paper ${wide ? 'wide' : ''}" part="paper">${sheets}</div>
      </div>
      <div class="panel" part="panel">
        <button role="switch" aria-checked=${!this.offline} @click=${() => this.#flip()}>
          ${say('On line')}
        </button>
        <p role="status">${lostPages > 0 ? say(lost, { count: lostPages }) : ''}</p>
        <button @click=${() => this.tearOff()}>${say('Tear off')}</button>
        <button part="download" @click=${() => this.download()}>${say('Download')}</button>
      </div>`;
  }

  #flip(): void {
    this.#ownOffline ??= this.offline;
    this.offline = !this.offline;
    this.terminal?.visit.noteKey();
  }

  /** Leaves the next visitor nothing to read or to download. */
  #startAfresh(): void {
    this.#head = new PrintHead(Object.assign(new Paper(), { maxPages: this.maxPages }));
    this.#tornOff = '';
    this.offline = this.#ownOffline ?? this.offline;
    this.#ownOffline = undefined;
    this.requestUpdate();
  }
}
