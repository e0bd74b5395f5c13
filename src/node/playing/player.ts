import { setImmediate as nextTask } from 'node:timers/promises';
import { Feed } from '../../components/terminal/playback/feed.js';
import { Playback } from '../../components/terminal/playback/playback.js';
import type { Job } from '../pictures/job.js';
import type { Source } from './source.js';
import type { Stage } from './stage.js';

/** Plays a recording on a stage, by the page's own rules but as fast as the machine goes. */
export class Player extends Playback {
  private readonly failures: unknown[];
  private last = Infinity;
  private onWritten: ((share: number) => void) | undefined;

  constructor(
    private readonly stage: Stage,
    { recording, inline }: Source,
    private readonly job: Job,
  ) {
    const failures: unknown[] = [];
    super(stage, recording, (error) => failures.push(error), stage.clock, new Feed(stage, recording, inline));
    this.failures = failures;
    this.speed = job.speed;
  }

  /** Plays as the stage's time passes, and ends at a moment if the recording has not ended before. */
  playTo(seconds: number): void {
    this.last = seconds;
    this.play();
  }

  /** Goes straight to a moment, as a player does for its poster. */
  async jumpTo(seconds: number, progress?: (share: number) => void): Promise<void> {
    this.onWritten = progress;
    await new Promise<void>((resolve) => {
      this.changed = resolve;
      this.seek(seconds);
    });
    this.onWritten = undefined;
    this.check();
  }

  /** Lets the stage's time pass, up to a reading of its clock. */
  async runUntil(milliseconds: number): Promise<void> {
    // What a timer starts goes on in promises, which have all settled by the next task.
    do await nextTask();
    while (this.stage.step(milliseconds));
    this.check();
  }

  protected override get limit(): number {
    return Math.min(this.duration, this.last);
  }

  protected override get over(): boolean {
    return this.time >= this.limit;
  }

  protected override async writeNext(end: number, quiet: boolean): Promise<boolean> {
    this.job.signal.throwIfAborted();
    if (this.stage.held) return false;
    const before = this.written;
    const wrote = await super.writeNext(end, quiet);
    if (quiet && this.written > before) {
      this.onWritten?.(this.written / end);
      await nextTask();
    }
    return wrote;
  }

  private check(): void {
    this.job.signal.throwIfAborted();
    if (this.failures.length > 0) throw this.failures[0];
  }
}
