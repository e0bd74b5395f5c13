/**
 * Who wrote some data: a connected host, the page's script or a recording. `seek` is a recording that is being
 * skipped through. Whatever the terminal does because of the data has the same origin.
 */
export type Origin = 'host' | 'script' | 'recording' | 'seek';

/** Whether the data is a recording's, played or skipped through. */
export const isRecorded = (origin: Origin | undefined): boolean =>
  origin === 'recording' || origin === 'seek';

/** The origins of the bytes in a queue, oldest first. The terminal's own bytes have none. */
export class OriginRuns {
  private readonly runs: { origin: Origin | undefined; count: number }[] = [];
  private length = 0;

  /** The oldest bytes that have one origin. */
  get first(): Readonly<{ origin: Origin | undefined; count: number }> | undefined {
    return this.runs.at(0);
  }

  add(origin: Origin | undefined, count: number): void {
    if (count === 0) return;
    const last = this.runs.at(-1);
    if (last && last.origin === origin) last.count += count;
    else this.runs.push({ origin, count });
    this.length += count;
  }

  /** Forgets all but the newest `length` bytes. */
  keep(length: number): void {
    while (this.length > length) {
      const [first] = this.runs;
      const gone = Math.min(first.count, this.length - length);
      this.length -= gone;
      if ((first.count -= gone) === 0) this.runs.shift();
    }
  }
}
