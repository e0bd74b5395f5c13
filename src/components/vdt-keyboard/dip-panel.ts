import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Bank, Dip, Layout } from './layout.js';

/** The switches of a terminal that has no set-up screens. */
export class DipPanel {
  private unread: Record<string, string> = {};
  /** What the switches that were flipped here had been. */
  private before: Record<string, string | number> = {};

  constructor(private readonly host: ReactiveControllerHost) {}

  render(terminal: AnyTerminal, banks: NonNullable<Layout['switchBanks']>): TemplateResult {
    const lever = ({ name }: Bank, dip: Dip) => {
      const label = `${name ? `${name}-` : ''}${dip.mark}: ${dip.label}`;
      return html`<button
        part="switch"
        role="switch"
        aria-checked=${dip.on}
        aria-label=${label}
        title=${label}
        ?disabled=${terminal.locked || terminal.readonly || !dip.flip}
        @click=${() => this.flip(terminal, dip)}
      >
        <i></i>${dip.mark}
      </button>`;
    };
    return html`<div
      class="board"
      part="switches"
      ?hidden=${terminal.locked}
      role="group"
      aria-label="Switches and jumpers"
    >
      ${banks(this.unread).map(
        (bank) =>
          html`<div>
            <p>${bank.name ? html`<b>${bank.name}</b>` : ''} ${bank.title}</p>
            <div class=${bank.name ? 'bank' : 'jumpers'}>${bank.dips.map((dip) => lever(bank, dip))}</div>
          </div>`,
      )}
    </div>`;
  }

  /** Puts back what visitors have flipped. */
  restore(terminal: AnyTerminal): void {
    terminal.configure(this.before);
    [this.before, this.unread] = [{}, {}];
  }

  private flip(terminal: AnyTerminal, { flip }: Dip): void {
    const switches = flip?.() ?? {};
    for (const name in switches) this.before[name] ??= Reflect.get(terminal, name) as string | number;
    terminal.visit.noteKey();
    terminal.configure(switches);
    this.host.requestUpdate();
  }
}
