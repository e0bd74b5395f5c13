import type { Clock } from '../../core/clock.js';
import type { Pace } from './pace.js';
import type { Task, Wait } from './task.js';

/** All in milliseconds: the longest slice, how far the computer runs ahead of the clock, and how much it makes up. */
const SLICE = 6;
const AHEAD = 12;
const BEHIND = 50;

interface SchedulerListener {
  /** A slice has ended. */
  paused(): void;
  failed(error: unknown): void;
}

/** Runs a task in short slices, no faster than its pace. While the task waits, no timer runs. */
export class Scheduler {
  private task: Task | undefined;
  private wait: Wait | undefined;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly pace: Pace,
    private readonly listener: SchedulerListener,
  ) {}

  /** Runs a task in place of the present one. */
  start(task: Task): void {
    this.task = task;
    this.resume();
  }

  stop(): void {
    this.cancel?.();
    this.task = this.wait = this.cancel = undefined;
  }

  /** Call it when something has happened that the task may be waiting for. */
  wake(): void {
    if (this.wait?.until()) this.resume();
  }

  /** Always by a timer, or a reader that is always ready would never let the page have a turn. */
  private resume(): void {
    this.wait = undefined;
    this.pace.time = Math.max(this.pace.time, this.clock.now());
    this.runAfter(0);
  }

  private runAfter(delay: number): void {
    this.cancel?.();
    this.cancel = this.clock.after(delay, () => {
      this.cancel = this.wait = undefined;
      try {
        this.runSlice();
        this.listener.paused();
      } catch (error) {
        this.stop();
        this.listener.failed(error);
      }
    });
  }

  private runSlice(): void {
    const { clock, pace, task } = this;
    const now = clock.now();
    const end = performance.now() + SLICE;
    pace.time = Math.max(pace.time, now - BEHIND);
    while (task && task === this.task) {
      if (pace.time > now + AHEAD || performance.now() > end) {
        this.runAfter(Math.max(0, pace.time - clock.now()));
        return;
      }
      const { value: wait } = task.next();
      if (!wait || wait.until()) continue;
      this.wait = wait;
      if (wait.atMost !== undefined) this.runAfter(wait.atMost);
      return;
    }
  }
}
