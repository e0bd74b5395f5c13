import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { HOST_TAP, type HostTap } from '../../connect/host-tap.js';
import type { Entry } from '../../core/inspect/entry.js';
import type { LineMonitor } from '../../core/inspect/line-monitor.js';
import { parseNotation } from '../../core/inspect/notation.js';
import { messageOf } from '../../worker/messages.js';
import { CompanionElement, type AnyTerminal } from '../companion/companion-element.js';
import { dataTemplate, entryTemplate } from './entry-template.js';
import { MonitorInput } from './monitor-input.js';
import { styles } from './styles.js';

const MOST_ENTRIES = 5000;
/** A busy line is drawn no more often than this. */
const REST_MILLISECONDS = 100;

/**
 * A line monitor, which names what passes between a terminal and its host.
 *
 * @tag vdt-inspector
 * @csspart toolbar - The model and its mode, and the buttons that pause and clear.
 * @csspart list - The list.
 * @csspart entry - One line of it. Each is also `receive` or `transmit`, and may be `ignored`.
 * @csspart data - An entry's characters.
 * @csspart name - Its mnemonic.
 * @csspart meaning - What it does.
 * @csspart form - The field for a sequence, and its buttons.
 * @cssprop --vdt-receive-color - The colour of what the host sends.
 * @cssprop --vdt-transmit-color - The colour of what the terminal sends.
 */
export class VdtInspector extends CompanionElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    paused: { type: Boolean, reflect: true },
    maxEntries: { attribute: 'max-entries', type: Number },
    sequence: {},
  };

  /**
   * While it is paused, nothing is added to the list.
   * @attr
   */
  paused = false;

  /**
   * How many entries are kept, from 1 to 5000.
   * @attr max-entries
   */
  maxEntries = 200;

  /**
   * What is in the field, such as `\e[7m` or `CSI 7 m`.
   * @attr
   */
  sequence = '';

  #input: MonitorInput | undefined;
  #limit = this.maxEntries;
  /** The steps that remain of the sequence `of`. */
  #plan = { of: '', steps: [] as string[], count: 0 };
  #mistake = '';
  #drawing = false;
  #watching: AbortController | undefined;

  constructor() {
    super();
    this.onTerminal('vdt-receive', ({ detail }) => this.#heard()?.receive(detail.data));
    this.onTerminal('vdt-transmit', ({ detail }) =>
      this.#heard()?.pass((monitor) => monitor.transmit(detail), detail.data.length),
    );
    this.onTerminal('vdt-report', ({ detail }) => this.#heard()?.pass((monitor) => monitor.report(detail)));
    this.onTerminal('vdt-break', ({ detail }) => this.#heard()?.pass((monitor) => monitor.break(detail)));
    this.onTerminal('vdt-indicators', ({ detail }) =>
      this.#heard()?.pass((monitor) => monitor.indicators(detail)),
    );
    this.onTerminal('vdt-switch-change', ({ detail }) => this.#heard()?.switchChanged(detail));
  }

  /** The list, oldest first. */
  get entries(): readonly Entry[] {
    return [...(this.#monitor?.flush() ?? [])];
  }

  /** Empties the list. */
  clear(): void {
    this.#input?.run((monitor) => monitor.flush().splice(0));
    this.requestUpdate();
  }

  /** Writes the next function of `sequence` to the terminal. After the last it starts again. */
  step(): Promise<void> {
    return this.#write(1);
  }

  /** Writes `sequence` to the terminal, or what stepping has left of it. */
  send(): Promise<void> {
    return this.#write(Infinity);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watching?.abort();
  }

  protected override attached(terminal: AnyTerminal): void {
    this.#watch();
    this.#input = new MonitorInput(terminal);
    this.#input.loaded.then(
      () => this.requestUpdate(),
      (error: unknown) => this.fail(`The terminal's model could not be loaded: ${messageOf(error)}`),
    );
    this.#plan.steps = [];
    this.#adjust();
    this.requestUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    const { maxEntries } = this;
    if (Number.isInteger(maxEntries) && maxEntries >= 1 && maxEntries <= MOST_ENTRIES)
      this.#limit = maxEntries;
    else {
      const given = this.getAttribute('max-entries') ?? maxEntries;
      this.fail(`max-entries cannot be "${given}". Allowed: 1 to ${MOST_ENTRIES}.`);
    }
    this.maxEntries = this.#limit;
    if (changes.has('sequence') && this.#plan.of !== this.sequence) this.#mistake = '';
    this.#adjust();
  }

  protected override render(): TemplateResult {
    const rows = repeat(
      this.entries,
      (entry) => entry,
      (entry) => guard([entry], () => entryTemplate(entry)),
    );
    const { of, steps, count } = this.#plan;
    const progress =
      of === this.sequence && steps.length > 0
        ? html`${count - steps.length} of ${count} sent. Next: <code>${dataTemplate(steps[0])}</code>`
        : 'The terminal takes it as if from the host.';
    const submit = (event: Event) => {
      event.preventDefault();
      void this.send();
    };
    return html`<div class="bar" part="toolbar">
        <p>${this.#input?.title ?? 'Line monitor'} <strong>${this.terminal && this.#input?.mode}</strong></p>
        <button aria-pressed=${this.paused} @click=${() => (this.paused = !this.paused)}>Pause</button>
        <button @click=${() => this.clear()}>Clear</button>
      </div>
      <div class="log" part="list" tabindex="0" role="region" aria-label="Traffic">
        <ol>
          ${rows}
        </ol>
      </div>
      <form class="bar" part="form" @submit=${submit}>
        <input
          aria-label="Sequence"
          placeholder=${'\\e[7m, ^[[7m or CSI 7 m'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          .value=${this.sequence}
          @input=${({ target }: Event) => (this.sequence = (target as HTMLInputElement).value)}
        />
        <button type="button" @click=${() => this.step()}>Step</button>
        <button>Send</button>
        <p role="status">${this.#mistake || progress}</p>
      </form>`;
  }

  get #monitor(): LineMonitor | undefined {
    return this.#input?.monitor;
  }

  /** A switch that the page sets fires no `vdt-switch-change`, but the host line is told of it. */
  #watch(): void {
    this.#watching?.abort();
    const { signal } = (this.#watching = new AbortController());
    const tap = this.terminal && (Reflect.get(this.terminal, HOST_TAP) as HostTap | undefined);
    tap?.port.addEventListener('switch-change', () => this.#draw(), { signal });
    this.requestUpdate();
  }

  #adjust(): void {
    const [paused, maxEntries] = [this.paused, this.#limit];
    this.#input?.run((monitor) => {
      if (monitor.paused !== paused) monitor.flush();
      Object.assign(monitor, { paused, maxEntries });
    });
  }

  /** Where an event goes. The list is drawn again soon. */
  #heard(): MonitorInput | undefined {
    this.#adjust();
    this.#draw();
    return this.#input;
  }

  #draw(): void {
    if (this.#drawing) return;
    this.#drawing = true;
    setTimeout(() => {
      requestAnimationFrame(() => {
        this.#drawing = false;
        this.requestUpdate();
      });
    }, REST_MILLISECONDS);
  }

  async #write(count: number): Promise<void> {
    const { sequence, terminal } = this;
    if (terminal && !this.#input) this.attached(terminal);
    if (this.#input && !this.#monitor) await this.#input.loaded;
    // The page may have changed the mode since the last event.
    this.#heard()?.pass(() => undefined);
    const monitor = terminal && this.#monitor;
    this.#mistake = monitor ? '' : 'There is no terminal to send it to.';
    this.requestUpdate();
    if (!monitor) return;
    if (this.#plan.of !== sequence || this.#plan.steps.length === 0) {
      this.#plan = { of: sequence, steps: [], count: 0 };
      try {
        this.#plan.count = (this.#plan.steps = monitor.steps(parseNotation(sequence))).length;
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        this.#mistake = error.message;
      }
    }
    const data = this.#plan.steps.splice(0, count).join('');
    if (data) await terminal.write(data);
  }
}
