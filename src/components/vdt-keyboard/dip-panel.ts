import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { AnyTerminal } from '../companion/companion-element.js';
import type { Bank, Dip, Layout } from './layout.js';

const labelOf = ({ name }: Bank, { mark, label }: Dip) => `${name ? `${name}-` : ''}${mark}: ${label}`;

const USABLE = 'button:enabled';

/** Left and Right go from switch to switch, and Up and Down from bank to bank. */
function moveFocus(event: KeyboardEvent): void {
  const [board, lever] = [event.currentTarget, event.target] as HTMLElement[];
  const levers = [...board.querySelectorAll<HTMLElement>(USABLE)];
  const bank = lever.closest('.board > *');
  const targets: Record<string, HTMLElement | null | undefined> = {
    ArrowLeft: levers[levers.indexOf(lever) - 1],
    ArrowRight: levers[levers.indexOf(lever) + 1],
    ArrowUp: bank?.previousElementSibling?.querySelector<HTMLElement>(USABLE),
    ArrowDown: bank?.nextElementSibling?.querySelector<HTMLElement>(USABLE),
  };
  if (event.key in targets) event.preventDefault();
  targets[event.key]?.focus();
}

/** The switches of a terminal that has no set-up screens. */
export class DipPanel {
  private unread: Record<string, string> = {};
  /** What the switches that were flipped here had been. */
  private before: Record<string, string | number> = {};
  /** The label of the switch that the Tab key stops at. */
  private tabStop = '';

  constructor(private readonly host: ReactiveControllerHost) {}

  render(terminal: AnyTerminal, banks: NonNullable<Layout['switchBanks']>): TemplateResult {
    const shown = banks(this.unread);
    const usable = shown.flatMap((bank) =>
      bank.dips.filter(({ flip }) => flip).map((dip) => labelOf(bank, dip)),
    );
    const tabStop = usable.includes(this.tabStop) ? this.tabStop : usable[0];
    const lever = (bank: Bank, dip: Dip) => {
      const label = labelOf(bank, dip);
      return html`<button
        part="switch"
        role="switch"
        aria-checked=${dip.on}
        aria-label=${label}
        title=${label}
        tabindex=${label === tabStop ? 0 : -1}
        ?disabled=${terminal.locked || terminal.readonly || !dip.flip}
        @click=${() => this.flip(terminal, dip)}
        @focus=${() => {
          this.tabStop = label;
          this.host.requestUpdate();
        }}
      >
        <i></i>${dip.mark}
      </button>`;
    };
    return html`<div
      class="board"
      part="switches"
      ?hidden=${terminal.locked}
      role="toolbar"
      aria-label="Switches and jumpers"
      @keydown=${moveFocus}
    >
      ${shown.map(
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
    [this.before, this.unread, this.tabStop] = [{}, {}, ''];
  }

  private flip(terminal: AnyTerminal, { flip }: Dip): void {
    const switches = flip?.() ?? {};
    for (const name in switches) this.before[name] ??= Reflect.get(terminal, name) as string | number;
    terminal.visit.noteKey();
    terminal.configure(switches);
    this.host.requestUpdate();
  }
}
