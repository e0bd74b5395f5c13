/** Keeps the display awake. A browser lets go of the lock whenever the page is hidden, and may refuse it. */
export class WakeLock {
  private lock: Promise<WakeLockSentinel | undefined> | undefined;

  /** Asks for the lock, unless it is held. */
  readonly hold = (): void => {
    const lock = (this.lock ??= (navigator as Partial<Navigator>).wakeLock
      ?.request('screen')
      .catch(() => undefined)
      .then((sentinel) => {
        const forget = () => this.lock === lock && (this.lock = undefined);
        if (sentinel) sentinel.addEventListener('release', forget);
        else forget();
        return sentinel;
      }));
  };

  release(): void {
    void this.lock?.then((sentinel) => sentinel?.release());
    this.lock = undefined;
  }
}
