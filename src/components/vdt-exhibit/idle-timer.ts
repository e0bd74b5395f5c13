/** Counts the time since a visitor's last touch or key, and warns before it is up. */
export class IdleTimer {
  /** During the warning: the seconds that are left, rounded up. */
  left: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly changed: () => void,
    private readonly expired: () => void,
  ) {}

  /** Starts again. The warning takes the last part of the time, and at most half of it. */
  start(seconds: number, warning: number): void {
    const last = Math.min(warning, seconds / 2);
    this.stop();
    if (seconds > 0) this.timer = setTimeout(() => this.countDown(last), 1000 * (seconds - last));
  }

  stop(): void {
    clearTimeout(this.timer);
    if (this.left === undefined) return;
    this.left = undefined;
    this.changed();
  }

  private countDown(seconds: number): void {
    if (seconds <= 0) {
      this.expired();
      return;
    }
    const left = (this.left = Math.ceil(seconds));
    this.timer = setTimeout(() => this.countDown(left - 1), 1000 * (seconds - left + 1));
    this.changed();
  }
}
