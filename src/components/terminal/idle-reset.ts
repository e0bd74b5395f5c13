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

  private startAfresh(): void {
    const { element, line } = this;
    this.text.clear();
    if (element.host) line.release();
    element.reset().catch(() => undefined);
    this.content.restart();
    line.dial(element.host);
    this.events.emit('idle-reset');
  }
}
