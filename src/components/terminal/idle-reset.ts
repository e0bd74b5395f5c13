import type { KeyCommand } from '../../worker/messages.js';
import type { EventDispatcher } from './event-dispatcher.js';
import type { HostLine } from './host/host-line.js';
import type { Content } from './playback/content.js';
import type { TappedTerminal } from './playback/tapped-terminal.js';
import type { TerminalView } from './view/terminal-view.js';

/** How long a program's last words stand alone before it starts again, in milliseconds. */
const FAREWELL = 2000;

type Timer = ReturnType<typeof setTimeout> | undefined;

/** Takes the keys of an exhibit's visitor, and starts the terminal afresh once the visitor has left it alone. */
export class IdleReset {
  /** Set by a player whose recording is the attract recording. It takes that off the terminal. */
  stopPlayer: (() => void) | undefined;
  private timer: Timer;
  private farewell: Timer;
  private visiting = false;
  /** A key has reached the host since it was started. A program that ends unasked is not started over and over. */
  private answered = false;
  /** The non-volatile memory as the visitor found it. */
  private memory: { saved?: string } | undefined;

  constructor(
    private readonly element: HTMLElement & {
      host: string;
      idleReset: number;
      loop: boolean;
      persist: string;
    },
    private readonly terminal: TappedTerminal,
    private readonly view: TerminalView,
    private readonly line: HostLine,
    private readonly content: Content,
    private readonly events: EventDispatcher,
  ) {
    line.isCovered = () => this.attracting;
    // A selection, or the first half of a chord, is left behind without a key that the terminal hears of.
    for (const type of ['keydown', 'pointerdown']) element.addEventListener(type, () => this.wait());
    element.addEventListener('vdt-disconnect', () => {
      clearTimeout(this.farewell);
      if (this.answered) this.farewell = setTimeout(() => this.restartHost(), FAREWELL);
    });
    terminal.taps.add(({ type }) =>
      type === 'import-settings' ? () => (this.memory = undefined) : undefined,
    );
  }

  /** Gives the terminal a key, unless that only wakes it. */
  send(key: KeyCommand): void {
    const isNamed = key.type === 'press' && (key.key.length > 1 || key.modifiers.ctrl || key.modifiers.alt);
    // Such a key would answer a question that nobody has seen, or keep it off the screen.
    const wakes = isNamed && this.attracting && this.line.hasHost;
    this.view.liveRegion.noteKey(key.type === 'press' ? '' : key.text);
    if (this.noteKey() || wakes) return;
    this.answered = this.visiting;
    this.terminal.command(key);
  }

  /** In an exhibit, a key begins the visit and starts the wait again. Returns whether it has started the host again. */
  noteKey(): boolean {
    const { element, line, attracting } = this;
    this.memory ??= { saved: this.terminal.switches.saved };
    if (!element.idleReset) return false;
    this.wait();
    this.visiting = true;
    this.content.stop();
    // A picture that neither loops nor hides a host is there to be typed on.
    if (attracting && (element.loop || line.hasHost)) {
      this.stopPlayer?.();
      // What the host wrote before there was a recording has been erased, so it is called again.
      if (line.hasShown && line.renews) line.hangUp();
      this.terminal.powerCycle();
    }
    if (this.restartHost()) return true;
    line.greeting.show();
    return false;
  }

  /** For an element that has left the page, or has been given another time. */
  cancel(): void {
    clearTimeout(this.timer);
    clearTimeout(this.farewell);
    this.timer = undefined;
    this.answered = false;
    if (!this.visiting) this.memory = undefined;
    if (!this.element.idleReset) this.line.greeting.show();
  }

  /** Leaves an empty screen, and nothing of a visitor, a host or the content. An exhibit does this between entries too. */
  wipe(): void {
    const { element, terminal, line, memory } = this;
    this.content.stop();
    this.stopPlayer?.();
    this.view.text.clear();
    if (element.host) line.release();
    else if (line.renews) line.hangUp();
    line.greeting.drop();
    // With `persist`, the page has asked for what is saved to be kept.
    if (memory && !element.persist) terminal.switches.saved = memory.saved;
    this.memory = { saved: terminal.switches.saved };
    terminal.powerCycle();
  }

  /** An exhibit, which keeps the time itself, calls this even where `idle-reset` is 0. */
  startAfresh(): void {
    this.answered = false;
    this.wipe();
    this.visiting = false;
    this.cancel();
    this.content.restart();
    this.line.dial(this.element.host);
    this.restartHost();
    this.events.emit('idle-reset');
  }

  private get attracting(): boolean {
    const exists = this.content.exists || (this.stopPlayer !== undefined && this.line.hasHost);
    return this.element.idleReset > 0 && !this.visiting && exists;
  }

  /** Starts the wait for the reset again. */
  wait(): void {
    const { element, line } = this;
    // Nothing can be done with a host that is gone for good, so keys do not put the reset off.
    if (!element.idleReset || (this.timer && line.ended && !line.renews)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.startAfresh(), 1000 * element.idleReset);
  }

  private restartHost(): boolean {
    const { line } = this;
    if (!line.ended || !line.renews) return false;
    this.answered = false;
    this.events.attempt(() => line.renew());
    return true;
  }
}
