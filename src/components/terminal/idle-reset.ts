import type { EventDispatcher } from './event-dispatcher.js';
import type { HostLine } from './host/host-line.js';
import type { Content } from './playback/content.js';
import type { ScreenText } from './view/screen-text.js';

/** Starts an exhibit's terminal afresh once its visitor has left it alone. */
export class IdleReset {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly element: { host: string; idleReset: number; reset(): Promise<void> },
    private readonly text: ScreenText,
    private readonly line: HostLine,
    private readonly content: Content,
    private readonly events: EventDispatcher,
  ) {}

  /** In an exhibit, a key ends the attract recording and starts the wait again. */
  noteKey(): void {
    const { idleReset } = this.element;
    this.cancel();
    if (!idleReset) return;
    this.timer = setTimeout(() => this.startAfresh(), 1000 * idleReset);
    this.content.stop();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  /** Leaves an empty screen, and nothing of a visitor, a host or the content. An exhibit does this between entries too. */
  wipe(): void {
    const { element } = this;
    this.content.stop();
    this.text.clear();
    if (element.host) this.line.release();
    element.reset().catch(() => undefined);
  }

  /** An exhibit, which keeps the time itself, calls this even where `idle-reset` is 0. */
  startAfresh(): void {
    this.wipe();
    this.content.restart();
    this.line.dial(this.element.host);
    this.events.emit('idle-reset');
  }
}
