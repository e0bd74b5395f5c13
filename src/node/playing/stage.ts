import type { PlaybackTarget, Tap } from '../../components/terminal/playback/target.js';
import { Emulator } from '../../core/emulator.js';
import type { Model } from '../../core/model.js';
import type { Values } from '../../core/setup/settings.js';
import { VirtualClock } from './virtual-clock.js';

/** A terminal to make, and how it is set. */
export interface Setting {
  model: Model;
  preset?: string | undefined;
  switches: object;
  /** The user has chosen `dialect`, so a recording leaves it alone. */
  keepsDialect: boolean;
}

/** A terminal that has taken none of its input for so many milliseconds is not going to. */
const PATIENCE = 10_000;

export const HELD =
  'The terminal stopped taking the output, as it does off line or while it waits for a key or its printer. The rest is not shown.';

/** A terminal on a clock of its own, which takes a recording as an element does. */
export class Stage implements PlaybackTarget {
  readonly clock = new VirtualClock();
  readonly emulator: Emulator;
  readonly spec: Model;
  readonly keepsDialect: boolean;
  /** Nothing else writes to this terminal, so these have nothing to hear. */
  readonly taps = new Set<Tap>();
  /** Set whenever the picture may have changed. */
  changed = true;
  private taken: (() => void) | undefined;
  private progress = { backlog: 0, since: 0 };

  /** An `animated` terminal takes its time over a smooth scroll. */
  constructor(
    { model, preset, switches, keepsDialect }: Setting,
    private readonly animated: boolean,
  ) {
    const watcher = () => (this.changed = true);
    this.spec = model;
    this.keepsDialect = keepsDialect;
    this.emulator = new Emulator(model, {
      preset,
      switches,
      clock: this.clock,
      ...(animated && { watcher }),
    });
  }

  get switches(): Values {
    return this.emulator.switches;
  }

  /** Whether output waits that the terminal will never take. */
  get held(): boolean {
    return this.emulator.busy && this.clock.now() >= this.progress.since + PATIENCE;
  }

  /** Unless an animated terminal is playing it, the data is on the screen when this returns. */
  write(data: Uint8Array | string, origin: 'recording' | 'seek'): Promise<void> {
    const { emulator, clock } = this;
    if (!emulator.busy) this.progress.since = clock.now();
    emulator.writeFrom(origin, data);
    const atOnce = !this.animated || origin === 'seek';
    if (atOnce) while (emulator.busy && !this.held) this.step(this.progress.since + PATIENCE);
    if (atOnce || !emulator.busy) return Promise.resolve();
    return new Promise((resolve) => (this.taken = resolve));
  }

  /** As `VirtualClock.step`. */
  step(limit: number): boolean {
    const { emulator, clock } = this;
    const ran = clock.step(limit);
    if (emulator.backlog !== this.progress.backlog)
      this.progress = { backlog: emulator.backlog, since: clock.now() };
    if (!emulator.busy) this.taken?.();
    return ran;
  }

  borrow(wanted: Values): () => void {
    const { emulator, switches } = this;
    const differing = Object.entries(wanted).filter(([name, value]) => value !== switches[name]);
    if (differing.length === 0) return () => undefined;
    emulator.lend(Object.fromEntries(differing));
    return () => emulator.endLoans(differing.map(([name]) => name));
  }

  reset(): Promise<void> {
    this.emulator.reset();
    return Promise.resolve();
  }

  /** No checkpoints are kept. */
  request(): Promise<boolean> {
    return Promise.resolve(false);
  }
}
