import type { RemoteTerminal } from '../../worker/client/remote-terminal.js';
import { messageOf } from '../../worker/messages.js';
import { emit, raise } from './dispatch.js';

/** Dispatches an element's events and errors. */
export class EventDispatcher {
  /** Errors wait for the terminal to start, so that a page has had the time to listen for them. */
  private earlyErrors: string[] | undefined = [];

  constructor(
    private readonly element: Element,
    private readonly terminal: RemoteTerminal,
  ) {
    terminal.on('error', (message) => raise(element, message));
    terminal.on('ready', () => {
      const errors = this.earlyErrors ?? [];
      this.earlyErrors = undefined;
      for (const message of errors) raise(element, message);
      this.emit('ready');
    });
  }

  /** Returns false if a listener cancelled the event. */
  emit(name: string, detail?: unknown): boolean {
    return emit(this.element, name, detail);
  }

  /** Turns what an action throws into an error event. */
  attempt(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.fail(messageOf(error));
    }
  }

  fail(message: string): void {
    if (this.earlyErrors) this.earlyErrors.push(message);
    else queueMicrotask(() => raise(this.element, message));
    // An attribute's error may come while its fellows are still being set, and they belong to the start too.
    queueMicrotask(() => this.terminal.start());
  }
}
