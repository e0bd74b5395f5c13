/** The time that the computer's work would have taken on the real one. */
export class Pace {
  /** The moment that it has reached, on the scheduler's clock. */
  time = -Infinity;
  private lineFreeAt = -Infinity;

  /** `mhz` may be `Infinity`. */
  constructor(private readonly speed: { readonly mhz: number }) {}

  spend(cycles: number): void {
    this.time += cycles / (1000 * this.speed.mhz);
  }

  /** Sends a character once the one before has left. The processor works on while this one is sent. */
  transmit(milliseconds: number): void {
    this.time = Math.max(this.time, this.lineFreeAt);
    this.lineFreeAt = this.time + milliseconds;
  }
}
