import { systemClock, type Clock } from '../../core/clock.js';

/** All that one terminal does later goes through its boundary, so that its failure or its end stops it and no other. */
export class FaultBoundary implements Clock {
  private stopped = false;
  private readonly timers = new Set<() => void>();

  constructor(private readonly failed: (error: unknown) => void) {}

  now(): number {
    return systemClock.now();
  }

  after(delay: number, callback: () => void): () => void {
    const stop = systemClock.after(delay, () => {
      this.timers.delete(stop);
      this.run(callback);
    });
    this.timers.add(stop);
    return () => {
      this.timers.delete(stop);
      stop();
    };
  }

  run(action: () => void): void {
    try {
      if (!this.stopped) action();
    } catch (error) {
      this.stop();
      this.failed(error);
    }
  }

  stop(): void {
    this.stopped = true;
    for (const stop of this.timers) stop();
  }
}
