import type { AnyTerminal } from '../companion/companion-element.js';
import { descriptionOf } from './cap-input.js';
import type { Cap, Layout } from './layout.js';

const NAMES: Readonly<Record<string, string | undefined>> = {
  Control: 'Ctrl',
  CapsLock: 'Lock',
  ' ': 'Space',
};

/** Follows the visitor's own keyboard. */
export class RealKeys {
  /** The terminal's key for each real one that is down, by its `code`. */
  private readonly keys = new Map<string, string>();

  /** Call it before the terminal has taken the key. */
  down(event: KeyboardEvent, terminal: AnyTerminal): void {
    if (event.repeat) return;
    const meaning = terminal.input.meaningOf(event, descriptionOf(terminal).keys);
    // What has no meaning lights a cap only if it is a character or a modifier.
    const plain = NAMES[event.key] ?? (event.key.length === 1 || event.key === 'Shift' ? event.key : '');
    if (typeof meaning === 'object') this.keys.set(event.code, meaning.key === ' ' ? 'Space' : meaning.key);
    else if (!meaning && !event.metaKey) this.keys.set(event.code, plain);
  }

  up({ code, key }: KeyboardEvent): void {
    // A Mac does not tell of keys that are let go under Command.
    if (key === 'Meta') this.clear();
    this.keys.delete(code);
  }

  clear(): void {
    this.keys.clear();
  }

  holds({ key, upper }: Cap, { aliases, withShift }: Layout): boolean {
    return [...this.keys.values()].some((down) =>
      [key, upper, withShift?.[key]].includes(aliases?.[down] ?? down),
    );
  }
}
