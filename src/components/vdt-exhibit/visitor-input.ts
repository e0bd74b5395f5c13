import { keyOf } from '../terminal/input/pc-keys.js';
import type { Kiosk } from './kiosk.js';

interface Exhibit {
  readonly element: HTMLElement;
  kiosk(): Kiosk | undefined;
  /** A visitor has done something. `granted` says that the browser would now allow full screen. */
  active(by: 'key' | 'pointer', granted: boolean): void;
}

const MODIFIERS = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;
const CONTROLS =
  'a[href], button, input, select, textarea, summary, audio, video, [tabindex], [contenteditable]';
const FIELDS = 'input:not([type=range], [type=checkbox], [type=radio]), select, textarea, [contenteditable]';
/** Controls that have a use for the arrows. */
const STEERED = 'input, [role=toolbar] *, [role=region]';
const EXHIBIT = 'vdt-exhibit';

/** Of the exhibits in a document or shadow root, the one that was touched last. */
const touched = new WeakMap<Node, Element>();

const elementsOn = (event: Event) => event.composedPath().filter((node) => node instanceof Element);

/** Brings a visitor's touches and keys to an exhibit from wherever they land, and keeps the focus within reach. */
export class VisitorInput {
  /** The copy of a key that was last given to the terminal. */
  private passed: Event | undefined;

  constructor(private readonly exhibit: Exhibit) {}

  /** Whether no other exhibit and no other control shares the page. */
  private get alone(): boolean {
    const { element } = this.exhibit;
    const others = element.ownerDocument.querySelectorAll(`${CONTROLS}, ${EXHIBIT}`);
    return (
      element.getRootNode() === element.ownerDocument && [...others].every((each) => element.contains(each))
    );
  }

  listen(signal: AbortSignal): void {
    const root = this.exhibit.element.getRootNode();
    const on = <T extends keyof HTMLElementEventMap>(
      type: T,
      listener: (event: HTMLElementEventMap[T]) => void,
    ) =>
      root.addEventListener(
        type,
        (event) => this.concerns(event) && listener(event as HTMLElementEventMap[T]),
        {
          signal,
          capture: true,
          passive: type === 'wheel',
        },
      );
    on('keydown', (event) => this.onKey(event));
    on('pointerdown', (event) => this.onPointer(event));
    on('click', (event) => this.onClick(event));
    on('wheel', () => this.begin('pointer', false));
    // A script, or a phone's own keyboard, may type without any key going down.
    on('vdt-transmit', ({ detail }) => {
      if (detail.source === 'keyboard' && this.exhibit.kiosk()?.visiting === false)
        this.begin('pointer', false);
    });
    // A long touch or a drag would open the browser's own menus, and lead out of the exhibit.
    for (const type of ['contextmenu', 'dragstart'] as const) on(type, (event) => event.preventDefault());
  }

  focusTerminal(): void {
    this.exhibit.kiosk()?.terminal.focus({ preventScroll: true });
  }

  /** Gives the terminal the focus, unless someone is at work elsewhere in the page. */
  claimFocus(): void {
    const { element } = this.exhibit;
    const page = element.ownerDocument;
    const terminal = this.exhibit.kiosk()?.terminal;
    const unclaimed = page.activeElement === page.body && element.getRootNode() === page;
    if (!unclaimed && !element.contains((element.getRootNode() as Document).activeElement)) return;
    // Losing the focus makes the terminal forget a chord that was begun.
    terminal?.blur();
    // These classes are left by someone who has come in by Tab, and by a right click.
    for (const name of ['entered', 'aside'])
      terminal?.shadowRoot?.querySelector(`.${name}`)?.classList.remove(name);
    this.focusTerminal();
  }

  /** Takes the focus round from an end of the exhibit: the terminal comes first, and the keyboard last. */
  wrap({ target }: FocusEvent): void {
    const { element } = this.exhibit;
    const buttons = [...(element.shadowRoot?.querySelectorAll('button') ?? [])];
    const last =
      element.querySelector('vdt-keyboard')?.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"]') ??
      buttons.findLast(({ offsetWidth }) => offsetWidth > 0);
    if (last && !(target as Element).previousElementSibling) last.focus();
    else this.focusTerminal();
  }

  /** What happens outside all exhibits is for the one that was touched last, unless a control takes it. */
  private concerns(event: Event): boolean {
    const { element } = this.exhibit;
    const root = element.getRootNode() as Document;
    const path = elementsOn(event);
    if (event === this.passed) return false;
    if (path.includes(element)) {
      touched.set(root, element);
      return true;
    }
    if (path.some((each) => each.matches(`${CONTROLS}, ${EXHIBIT}`))) return false;
    const last = touched.get(root);
    return element === (last?.isConnected ? last : root.querySelector(EXHIBIT));
  }

  private begin(by: 'key' | 'pointer', granted: boolean): void {
    this.exhibit.kiosk()?.begin();
    this.exhibit.active(by, granted);
  }

  private onPointer(event: PointerEvent): void {
    if (!this.takeCap(event)) this.exhibit.kiosk()?.begin();
    this.exhibit.active('pointer', false);
  }

  private onClick(event: MouseEvent): void {
    const kiosk = this.exhibit.kiosk();
    const path = elementsOn(event);
    // Without a pointer, a click is the work of Enter, Space or an assistive tool.
    const byPointer = event.detail > 0;
    if (!byPointer && this.takeCap(event)) this.exhibit.active('key', true);
    else this.begin(byPointer ? 'pointer' : 'key', true);
    if (!byPointer || !kiosk || path.includes(kiosk.terminal) || path.some((each) => each.matches(FIELDS)))
      return;
    this.focusTerminal();
  }

  /** Takes a key of the on-screen keyboard, if it is for the exhibit. */
  private takeCap(event: Event): boolean {
    const kiosk = this.exhibit.kiosk();
    const key = elementsOn(event)
      .find((each) => each.matches('[data-key]'))
      ?.getAttribute('data-key');
    if (!key || !kiosk?.takesKeys) return false;
    event.stopPropagation();
    kiosk.takeKey(key);
    return true;
  }

  private onKey(event: KeyboardEvent): void {
    const kiosk = this.exhibit.kiosk();
    if (!kiosk) return;
    const key = keyOf(event);
    const path = elementsOn(event);
    const inTerminal = path.includes(kiosk.terminal);
    // What lies on a key is no visitor, and would put the reset off for ever.
    if (event.repeat && (kiosk.takesKeys || !kiosk.visiting) && key !== 'Tab') {
      swallow(event);
      return;
    }
    if (MODIFIERS.test(key) || event.metaKey) {
      if (kiosk.visiting && !event.repeat) this.exhibit.active('key', false);
      return;
    }
    if (key === 'Tab' || (!inTerminal && isFor(path[0], key))) {
      // Only a host has a use for Tab.
      if (inTerminal && (kiosk.takesKeys || (kiosk.show && !kiosk.entry))) event.stopPropagation();
      if (key === 'Tab') this.closeRing();
      kiosk.begin();
    } else if (kiosk.takesKeys) {
      swallow(event);
      this.focusTerminal();
      kiosk.takeKey(key);
    } else {
      kiosk.begin();
      if (!inTerminal) this.pass(event, kiosk);
    }
    if (!event.repeat) this.exhibit.active('key', true);
  }

  /** Gives the terminal a key that went down elsewhere. A character follows the focus by itself. */
  private pass(event: KeyboardEvent, { terminal }: Kiosk): void {
    this.focusTerminal();
    event.stopPropagation();
    this.passed = new KeyboardEvent('keydown', event);
    if (terminal.shadowRoot?.activeElement?.dispatchEvent(this.passed) === false) event.preventDefault();
  }

  /**
   * Past the last button, Tab would go to the browser's toolbar, where no key reaches the page. So for the length
   * of this key there is a stop at each end, which sends the focus round.
   */
  private closeRing(): void {
    const ends = this.exhibit.element.shadowRoot?.querySelectorAll<HTMLElement>('.end') ?? [];
    if (!this.alone) return;
    for (const end of ends) end.tabIndex = 0;
    setTimeout(() => ends.forEach((end) => end.removeAttribute('tabindex')));
  }
}

function swallow(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Whether the control that has the focus has a use for a key. */
function isFor(focused: Element, key: string): boolean {
  if (focused.matches(FIELDS)) return true;
  if (key === 'Enter' || key === ' ') return focused.matches('a[href], button, input, summary, audio, video');
  return /^(Arrow|Page|Home|End)/.test(key) && focused.matches(STEERED);
}
