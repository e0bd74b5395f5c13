import type { Clock } from '../../core/clock.js';
import type { Values } from '../../core/setup/settings.js';
import type { CheckpointRequest } from '../../worker/messages.js';
import type { PlaybackTarget, Tap } from '../terminal/playback/target.js';

/** In milliseconds. A terminal that is only slow takes any piece of a recording sooner. */
const STALL = 1500;

/** What others may ask of a terminal without changing what it shows. */
const HARMLESS = new Set([
  'canvas',
  'checkpoint',
  'drained',
  'end-loans',
  'export-settings',
  'lend',
  'screenshot',
  'snapshot',
  'switch',
  'sync',
  'view',
]);

/** A terminal, and what a player needs to know of its own dealings with it, and of everybody else's. */
export class WatchedTarget implements PlaybackTarget {
  /** Someone else may have changed the screen, since this was last cleared. */
  disturbed = true;
  /** The terminal has been given other parts, which no reset takes away, since this was last cleared. */
  refitted = false;
  /** The origin of the write that the terminal has yet to take. */
  writing: 'recording' | 'seek' | undefined;
  /** That write has waited so long that the terminal must be held, off line, in set-up or behind its printer. */
  stalled = false;
  /** Called again and again while that lasts, and once at its end. */
  onStall?: () => void;
  /** The switches that are borrowed. */
  readonly borrowed: Values = {};
  private asking = false;

  constructor(
    private readonly target: PlaybackTarget,
    private readonly clock: Clock,
  ) {
    target.taps.add(this.tap);
  }

  get spec(): PlaybackTarget['spec'] {
    return this.target.spec;
  }

  get switches(): PlaybackTarget['switches'] {
    return this.target.switches;
  }

  get keepsDialect(): boolean | undefined {
    return this.target.keepsDialect;
  }

  get taps(): PlaybackTarget['taps'] {
    return this.target.taps;
  }

  /** Whether `record()` is listening. */
  get recorded(): boolean {
    return [...this.taps].some((tap) => 'records' in tap);
  }

  async write(data: Uint8Array | string, origin: 'recording' | 'seek'): Promise<void> {
    const watch = (): (() => void) =>
      this.clock.after(STALL, () => {
        cancel = watch();
        this.stalled = true;
        this.onStall?.();
      });
    let cancel = watch();
    this.writing = origin;
    try {
      await this.ask(() => this.target.write(data, origin));
    } finally {
      const { stalled } = this;
      cancel();
      this.writing = undefined;
      this.stalled = false;
      if (stalled) this.onStall?.();
    }
  }

  borrow(switches: Values): () => void {
    const giveBack = this.target.borrow(switches);
    Object.assign(this.borrowed, switches);
    return () => {
      giveBack();
      for (const name in switches) Reflect.deleteProperty(this.borrowed, name);
    };
  }

  reset(): Promise<void> {
    return this.ask(() => this.target.reset());
  }

  request(request: CheckpointRequest): Promise<boolean> {
    return this.target.request(request);
  }

  release(): void {
    this.taps.delete(this.tap);
  }

  /** Lets the tap pass over the first write or reset, which is ours. A listener may make others before we return. */
  private ask(request: () => Promise<void>): Promise<void> {
    this.asking = true;
    const answer = request();
    this.asking = false;
    return answer;
  }

  private readonly tap: Tap = ({ type }) => {
    if (type === 'method') this.refitted = true;
    if (this.asking && (type === 'write' || type === 'reset')) this.asking = false;
    else if (!HARMLESS.has(type)) this.disturbed = true;
  };
}
