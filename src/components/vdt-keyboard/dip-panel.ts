import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Bank, Dip, Layout } from './layout.js';

/** The switches of a terminal that has no set-up screens. */
export class DipPanel {
  private readonly unread: Record<string, string> = {};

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
    return html`<div class="board" part="switches" role="group" aria-label="Switches and jumpers">
      ${banks(this.unread).map(
        (bank) =>
          html`<div>
            <p>${bank.name ? html`<b>${bank.name}</b>` : ''} ${bank.title}</p>
            <div class=${bank.name ? 'bank' : 'jumpers'}>${bank.dips.map((dip) => lever(bank, dip))}</div>
          </div>`,
      )}
    </div>`;
  }

  private flip(terminal: AnyTerminal, { flip }: Dip): void {
    terminal.configure(flip?.() ?? {});
    this.host.requestUpdate();
  }
}
