/** Notices when a series of states has come round to an earlier one, by Brent's method, in constant memory. */
export class CycleFinder {
  private kept = '';
  private since = 0;
  private span = 1;

  /** Takes the next state. Gives the length of the cycle once there is one, and 0 until then. */
  next(state: string): number {
    this.since++;
    if (state === this.kept) return this.since;
    if (this.since >= this.span) [this.kept, this.since, this.span] = [state, 0, 2 * this.span];
    return 0;
  }

  reset(): void {
    [this.kept, this.since, this.span] = ['', 0, 1];
  }
}
