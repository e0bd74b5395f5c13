import type { OutputSignals } from './line/signals.js';
import type { Origin } from './origin.js';

/** Why bytes go to the host. */
export type TransmitSource = 'keyboard' | 'report' | 'block' | 'flow' | 'printer';

/** What each kind of report says. Rows and columns count from 0, as in a snapshot. */
export interface Reports {
  answerback: { text: string };
  'cursor-position': { row: number; column: number; page?: number };
  'device-attributes': { attributes: number[] };
  'secondary-device-attributes': { type: number; version: number; options: number };
  identify: unknown;
  'device-status': { ok: boolean };
  'printer-status': { status: 'ready' | 'not-ready' | 'none' };
  'user-keys-status': { locked: boolean };
  'keyboard-language': { language: string };
  /** One of the answers that only the xterm dialect gives. */
  xterm: unknown;
}

export type ReportValues = { [K in keyof Reports]: { kind: K } & Reports[K] }[keyof Reports];

/** Each event's name and detail. */
export interface TerminalEvents {
  /** Bytes for the host. */
  transmit: { data: Uint8Array; source: TransmitSource };
  /** Bytes for the printer port. */
  print: { data: Uint8Array };
  /** The terminal answers the host. The bytes are transmitted too. */
  report: ReportValues & { data: Uint8Array };
  bell: { kind: 'warning' | 'margin' };
  /** The line is held at space for `duration` milliseconds. */
  break: { duration: number };
  /** The terminal ends its call, by dropping DTR under modem control. */
  hangup: Record<string, never>;
  /** The terminal has changed a modem line. */
  signals: OutputSignals;
  /** A lamp changed. Holds every lamp of the model. */
  indicators: Readonly<Record<string, boolean>>;
  /** The host or the operator changed a switch. */
  'switch-change': { name: string; attribute: string; value: string | number };
  /** The non-volatile memory was written. `settings` is what `exportSettings()` now gives. */
  save: { settings: string };
}

export type EventName = keyof TerminalEvents;
/** An event, and the origin of the write that caused it, if one did. */
export type TerminalEvent = {
  [N in EventName]: { type: N; detail: TerminalEvents[N]; origin?: Origin };
}[EventName];

export const EVENT_NAMES = Object.keys({
  transmit: 0,
  print: 0,
  report: 0,
  bell: 0,
  break: 0,
  hangup: 0,
  signals: 0,
  indicators: 0,
  'switch-change': 0,
  save: 0,
} satisfies Record<EventName, 0>) as readonly EventName[];

/** Whether an event is for whoever wrote, and not news of the terminal's state, which everyone needs. */
export function isAnswer({ type }: TerminalEvent): boolean {
  switch (type) {
    case 'transmit':
    case 'print':
    case 'report':
    case 'bell':
    case 'break':
    case 'hangup':
      return true;
    case 'signals':
    case 'indicators':
    case 'switch-change':
    case 'save':
      return false;
  }
}

type Listener = (event: TerminalEvent) => void;

/** Holds events back until the parser is at rest, so that a listener may call the terminal. */
export class EventQueue {
  /** Whether a listener is running. */
  delivering = false;
  /** The origin of the data that the terminal is acting on. */
  origin: Origin | undefined = undefined;
  /** Replaced, never changed, so that a listener added during an event does not hear that event. */
  private listeners: readonly Listener[] = [];
  private queued: TerminalEvent[] = [];

  listen(listener: Listener): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((each) => each !== listener);
    };
  }

  emit<N extends EventName>(type: N, detail: TerminalEvents[N]): void {
    this.emitFor(this.origin, type, detail);
  }

  /** For what has waited in a queue, and so has an origin of its own. */
  emitFor<N extends EventName>(origin: Origin | undefined, type: N, detail: TerminalEvents[N]): void {
    if (this.listeners.length > 0) this.queued.push({ type, detail, origin } as TerminalEvent);
  }

  /** Gives an origin to all that `action` causes. */
  actFor<R>(origin: Origin | undefined, action: () => R): R {
    const outer = this.origin;
    this.origin = origin;
    try {
      return action();
    } finally {
      this.origin = outer;
    }
  }

  /**
   * Delivers what is queued. What listeners throw is added to `failures`, and stops nothing. The
   * events that a listener causes wait until it returns, so that all listeners hear one order.
   */
  flush(failures: unknown[]): void {
    if (this.delivering) return;
    this.delivering = true;
    while (this.queued.length > 0) {
      const events = this.queued;
      this.queued = [];
      for (const event of events) this.deliver(event, failures);
    }
    this.delivering = false;
  }

  private deliver(event: TerminalEvent, failures: unknown[]): void {
    for (const listener of this.listeners) {
      try {
        if (this.listeners.includes(listener)) listener(event);
      } catch (error) {
        if (failures.length === 0) failures.push(error);
      }
    }
  }
}
