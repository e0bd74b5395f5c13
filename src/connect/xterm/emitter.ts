import type { Subscribe } from './types.js';

/** Runs a user's function. What it throws is reported as uncaught, and stops nothing of ours. */
export function guarded(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** One event, in the form that xterm.js gives them. It falls silent once `signal` aborts. */
export class Emitter<T = void> {
  /** Each is an object, so that one function may listen twice. */
  readonly entries = new Set<{ listener: (value: T) => unknown }>();

  constructor(private readonly signal: AbortSignal) {}

  readonly subscribe: Subscribe<T> = (listener) => {
    if (typeof listener !== 'function') throw new TypeError('A listener is a function.');
    const entry = { listener };
    this.entries.add(entry);
    return { dispose: () => void this.entries.delete(entry) };
  };

  fire(value: T, to = [...this.entries]): void {
    for (const entry of to)
      if (this.entries.has(entry) && !this.signal.aborted) guarded(() => entry.listener(value));
  }
}
