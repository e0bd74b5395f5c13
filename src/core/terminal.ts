import type { EventName, TerminalEvents } from './events.js';
import type { InputSignals, LineFault, OutputSignals } from './line/signals.js';
import type { Modifiers } from './machine.js';
import type { Snapshot } from './screen/snapshot.js';

/** What may be given for switches whose values are `V`. Case and surrounding space do not matter. */
export type SwitchInput<V> = {
  [N in keyof V]?:
    V[N] | ('on' extends V[N] ? boolean | `${boolean}` : V[N] extends number ? `${V[N]}` : never);
};

/**
 * A terminal without a page. Events fire before the call that caused them returns; those of a call
 * made by a listener fire once that listener has returned.
 */
export interface Terminal<V = Record<string, string | number>> {
  /** The current value of every switch. */
  readonly switches: Readonly<V>;
  /** The state of every lamp. */
  readonly indicators: Readonly<Record<string, boolean>>;
  /** The modem lines that the terminal drives. */
  readonly signals: Readonly<OutputSignals>;
  /** While true, set-up does not open and nothing is saved. */
  locked: boolean;
  /** Takes data from the host. In a string, code points up to 0xFF are bytes. */
  write(data: Uint8Array | string): void;
  /** Takes bytes from the device on the printer port. A model that does not read that port ignores them. */
  writeFromPrinter(data: Uint8Array | string): void;
  /** Sets the modem lines that the terminal reads. Throws, and sets none, if one is wrong. */
  setSignals(signals: InputSignals): void;
  /** Receives a damaged character, after all earlier writes. Throws a `RangeError` for an unknown kind. */
  lineError(kind: LineFault): void;
  /** Types characters. Throws a `RangeError`, and types nothing, if the keyboard lacks one. */
  type(text: string): void;
  /** Types pasted text, and waits after the host's XOFF. Throws a `RangeError`, and types nothing, if a character would be changed. */
  paste(text: string): void;
  /** Presses a key, by its name or its character. Throws a `RangeError` if there is no such key. */
  press(key: string, modifiers?: Modifiers): void;
  /** Sets switches and saves them. Throws a `RangeError`, and sets none, if one is wrong. */
  configure(switches: SwitchInput<V>): void;
  /** Switches the terminal off and on again. */
  reset(): void;
  /** The non-volatile memory, as JSON. */
  exportSettings(): string;
  /** Replaces the non-volatile memory, and recalls it. Throws a `RangeError`, and changes nothing, if any is wrong. */
  importSettings(json: string): void;
  snapshot(): Snapshot;
  /** Listens for an event. Returns a function that stops listening. */
  on<N extends EventName>(type: N, listener: (detail: TerminalEvents[N]) => void): () => void;
}
