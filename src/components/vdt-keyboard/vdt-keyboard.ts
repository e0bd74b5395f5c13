import {
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type ReactiveController,
  type TemplateResult,
} from 'lit';
import { layouts } from 'virtual:keyboard-layouts';
import { capital } from '../../core/keyboard/modifiers.js';
import { CompanionElement, type AnyTerminal } from '../companion/companion-element.js';
import { neighbour, type Cap, type Finish, type Layout, type Page, type Place } from './layout.js';
import { CapInput, descriptionOf, MODIFIERS } from './cap-input.js';
import { compactOf, PAGES } from './compact.js';
import { DipPanel } from './dip-panel.js';
import { labelOf, legendOf } from './legends.js';
import { Narrowness } from './narrowness.js';
import { RealKeys } from './real-keys.js';
import { styles } from './styles.js';

const DIRECTIONS: Readonly<Record<string, number[] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Given to the `style` property, which a strict CSP allows where it forbids the attribute. */
const placed = ({ x, y }: Place) => `--x:${x};--y:${y};`;

const sized = (cap: Cap) => `${placed(cap)}--width:${cap.width};--height:${cap.height}`;

/** A finish as the variables of the style sheet. */
const colours = ({ key, specialKey, legend, keyDown, lamp, ...finish }: Finish) =>
  Object.entries({ case: finish.case, key, special: specialKey, ink: legend, down: keyDown, led: lamp })
    .map(([name, colour]) => (colour ? `--${name}:${colour};` : ''))
    .join('');

/** Keeps the focus where it is, and a long touch from opening a menu. */
const prevent = (event: Event) => event.preventDefault();

/**
 * A terminal's own keyboard, for mouse and touch.
 *
 * @tag vdt-keyboard
 * @csspart case - The keyboard's body.
 * @csspart badge - The name on it.
 * @csspart key - A key cap.
 * @csspart down - A key cap that is down.
 * @csspart tab - In the compact form, the tab of a page of keys.
 * @csspart lamp - A lamp.
 * @csspart lit - A lamp that is lit.
 * @csspart switches - The board with the DIP switches of a 912 or 920.
 * @csspart switch - One switch or jumper on it.
 * @cssprop --vdt-keyboard-case - The colour of the body.
 * @cssprop --vdt-key - The colour of the character keys.
 * @cssprop --vdt-special-key - The colour of the other keys.
 * @cssprop --vdt-key-height - The height of a row of keys in the compact form.
 * @cssprop --vdt-legend - The colour of the legends.
 * @cssprop --vdt-key-down - The colour of a key that is down.
 * @cssprop --vdt-lamp - The colour of a lit lamp.
 * @cssprop --vdt-focus-ring - The colour of the outline of the key that has the focus.
 */
export class VdtKeyboard extends CompanionElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = { compact: {} };

  /**
   * Whether the keys are arranged for a phone: `on`, `off`, or `auto` for whenever the element is under 560 pixels wide.
   * @attr
   */
  compact = 'auto';

  readonly #input = new CapInput();
  readonly #realKeys = new RealKeys();
  readonly #panel = new DipPanel(this);
  readonly #narrowness = new Narrowness(this);
  readonly #refresh = () => this.requestUpdate();
  readonly #follower: ReactiveController = { hostUpdated: this.#refresh };
  #unfollow: (() => void) | undefined;
  /** Which cap the Tab key stops at. */
  #tabStop = 0;
  /** The page of the compact form that is open. */
  #page: Page | undefined = 'letters';
  /** What `compact` last said that made sense. Undefined leaves it to the width. */
  #forced: boolean | undefined;

  constructor() {
    super();
    for (const type of ['vdt-ready', 'vdt-indicators', 'vdt-switch-change'] as const)
      this.onTerminal(type, this.#refresh);
    this.onTerminal('keydown', (event) => {
      const terminal = event.target as AnyTerminal;
      if (!terminal.readonly) this.#realKeys.down(event, terminal);
      this.requestUpdate();
    });
    this.onTerminal('keyup', (event) => {
      this.#realKeys.up(event);
      this.requestUpdate();
    });
    this.onTerminal('focusout', () => {
      this.#realKeys.clear();
      this.requestUpdate();
    });
    this.onTerminal('vdt-idle-reset', ({ target }) => {
      this.#panel.restore(target as AnyTerminal);
      this.#tabStop = 0;
      this.#page = 'letters';
      this.#lift();
    });
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.terminal) this.attached(this.terminal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unfollow?.();
    this.#lift();
  }

  /** What the page sets on a terminal fires no event, so its attributes and updates are watched. */
  protected override attached(terminal: AnyTerminal): void {
    this.#unfollow?.();
    const observer = new MutationObserver(this.#refresh);
    observer.observe(terminal, { attributes: true });
    terminal.addController(this.#follower);
    const modify = (text: string) => {
      const taken = this.#input.modify(terminal, text);
      if (taken) this.requestUpdate();
      return taken;
    };
    terminal.input.takers.add(modify);
    this.#unfollow = () => {
      terminal.input.takers.delete(modify);
      observer.disconnect();
      terminal.removeController(this.#follower);
    };
    this.#lift();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    if (!changes.has('compact')) return;
    // A removed attribute gives null, and a framework may give a boolean.
    const given = String((this.compact as string | boolean | null) ?? 'auto');
    const word = given.trim().toLowerCase();
    if (word === 'auto') this.#forced = undefined;
    else if (/^(|on|true|compact|off|false)$/.test(word)) this.#forced = !/^(off|false)$/.test(word);
    else this.fail(`compact cannot be "${given}". Allowed: auto, on, off.`);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { terminal } = this;
    if (!terminal) return nothing;
    const { title, name, keys } = descriptionOf(terminal);
    const whole = layouts[name]((each) => Reflect.get(terminal, each));
    const compact = this.#forced ?? this.#narrowness.narrow;
    const unlocked = terminal.locked ? { ...whole, switchBanks: undefined } : whole;
    const layout = compact ? compactOf(unlocked, keys.plain.Backspace as string, this.#page) : whole;
    const { width, height, badge, spares } = layout;
    const caps: Cap[] = [
      ...layout.caps,
      ...spares.map((key, at) => ({
        key,
        x: width - 0.6 - 1.8 * (spares.length - at),
        y: height - 0.52,
        width: 1.8,
        height: 0.82,
      })),
    ];
    if (this.#tabStop >= caps.length) this.#tabStop = 0;
    const lamps = layout.lamps.map((lamp) => {
      const lit = terminal.indicators[lamp.name];
      const blinks = lit && lamp.name === 'wait' && terminal.indicators.lost;
      return html`<span
        class="indicator"
        role="img"
        aria-label="${lamp.legend}: ${lit ? 'on' : 'off'}"
        .style=${placed(lamp)}
      >
        <i part="lamp ${lit ? 'lit' : ''}" class=${blinks ? 'blinks' : ''}></i>${lamp.legend}
      </span>`;
    });
    return html`<div
      class="desk ${layout.finish.capitals ? 'capitals' : ''} ${compact ? 'compact' : ''}"
      .style=${`${colours(layout.finish)}--columns:${width};--rows:${height + (spares.length > 0 ? 0.4 : 0)}`}
      @mousedown=${prevent}
    >
      <div
        part="case"
        role="toolbar"
        aria-label="${title} keyboard"
        @contextmenu=${prevent}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, caps)}
      >
        <span part="badge" aria-hidden="true" .style=${placed(badge)}>${badge.text}</span>
        ${lamps}
        ${caps.map((cap, at) => (cap.page ? this.#renderTab(cap, cap.page, at) : this.#renderCap(terminal, layout, cap, at)))}
      </div>
      ${layout.switchBanks ? this.#panel.render(terminal, layout.switchBanks) : nothing}
    </div>`;
  }

  #renderTab(cap: Cap, page: Page, at: number): TemplateResult {
    const [legend, label] = PAGES[page];
    const open = page === this.#page;
    return html`<button
      part="tab"
      data-page=${page}
      tabindex=${at === this.#tabStop ? 0 : -1}
      aria-description=${label}
      aria-expanded=${open}
      .style=${sized(cap)}
      @click=${() => {
        this.#page = open ? undefined : page;
        this.terminal?.visit.wait();
        this.requestUpdate();
      }}
      @focus=${() => this.#stopAt(at)}
    >
      ${legend}
    </button>`;
  }

  #renderCap(terminal: AnyTerminal, layout: Layout, cap: Cap, at: number): TemplateResult {
    const { key, upper, x, y, width, height } = cap;
    const input = this.#input;
    const indicator = layout.latches[key];
    const lit = indicator !== undefined && terminal.indicators[indicator];
    const ownLamp = indicator && !layout.lamps.some(({ name }) => name === indicator);
    const latched = lit || input.latched.has(key);
    const held = [...input.held.values()].some((each) => each.x === x && each.y === y);
    const down = latched || held || this.#realKeys.holds(cap, layout);
    const paired = upper !== undefined && upper !== capital(key);
    const legend = upper ? (paired ? `${upper}\n${key}` : upper) : legendOf(layout, key);
    const longest = Math.max(...legend.split(' ').map(({ length }) => length));
    const size = /^.\n.$/.test(legend)
      ? 'pair'
      : legend.length < 2 || key === 'Keypad00'
        ? 'large'
        : longest > 5 * width
          ? 'small'
          : '';
    const plain = upper !== undefined || /^(Space|Keypad\d+|KeypadPeriod)$/.test(key);
    const strike = (event: MouseEvent, pointer?: number) => {
      input.down(terminal, layout, cap, event, pointer);
      this.requestUpdate();
    };
    return html`<button
      part="key ${down ? 'down' : ''}"
      class="${size} ${plain ? '' : 'special'} ${height < 1 ? 'spare' : height > 1 ? 'tall' : ''}"
      data-key=${key}
      tabindex=${at === this.#tabStop ? 0 : -1}
      aria-label=${labelOf(key, legend)}
      aria-pressed=${indicator || MODIFIERS.includes(key) ? latched : nothing}
      aria-disabled=${terminal.readonly}
      .style=${sized(cap)}
      @pointerdown=${(event: PointerEvent) => event.button === 0 && strike(event, event.pointerId)}
      @pointerup=${this.#onPointerEnd}
      @pointerleave=${this.#onPointerEnd}
      @pointercancel=${this.#onPointerEnd}
      @click=${(event: MouseEvent) => event.detail === 0 && strike(event)}
      @focus=${() => this.#stopAt(at)}
    >
      <span>${legend}</span>${ownLamp ? html`<i part="lamp ${lit ? 'lit' : ''}"></i>` : nothing}
    </button>`;
  }

  #stopAt(at: number): void {
    this.#tabStop = at;
    this.requestUpdate();
  }

  #onPointerEnd({ pointerId }: PointerEvent): void {
    this.#input.up(pointerId);
    this.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent, caps: readonly Cap[]): void {
    const direction = DIRECTIONS[event.key];
    // A held Enter would click again and again, even on a key that never repeats.
    if (direction || (event.repeat && event.key === 'Enter')) event.preventDefault();
    const next = direction && neighbour(caps, caps[this.#tabStop], direction);
    if (next) this.renderRoot.querySelectorAll('button')[caps.indexOf(next)].focus();
  }

  #lift(): void {
    this.#input.lift();
    this.#realKeys.clear();
    this.requestUpdate();
  }
}
