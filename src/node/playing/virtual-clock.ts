import type { Clock } from '../../core/clock.js';

interface Timer {
  due: number;
  callback: () => void;
}

/** A timer takes at least this many milliseconds, so that one which sets itself again cannot stop time. */
const LEAST_DELAY = 0.01;

/** A clock that moves only when it is told to, so that an hour's recording need not take an hour. */
export class VirtualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  now(): number {
    return this.time;
  }

  after(delay: number, callback: () => void): () => void {
    const timer = { due: this.time + Math.max(delay, LEAST_DELAY), callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Runs the next timer, if it is due by `limit`. Otherwise moves on to `limit`, and returns false. */
  step(limit: number): boolean {
    let next: Timer | undefined;
    for (const timer of this.timers) if (!next || timer.due < next.due) next = timer;
    if (!next || next.due > limit) {
      this.time = limit;
      return false;
    }
    this.timers.delete(next);
    this.time = next.due;
    next.callback();
    return true;
  }
}
