/** Beyond so many bytes, the host is no longer read. */
const MOST = 1 << 13;

/** What a host writes while an attract recording has the screen. */
export class Greeting {
  private writes: (() => Promise<void>)[] = [];
  private size = 0;
  private readonly waiting: (() => void)[] = [];

  get kept(): boolean {
    return this.writes.length > 0;
  }

  /** Keeps a write of so many bytes. Settles once there is room for more. */
  keep(write: () => Promise<void>, size: number): Promise<void> {
    this.writes.push(write);
    // Empty writes count too, or there would be no end to them.
    this.size += size || 1;
    return new Promise((resolve) => (this.size > MOST ? this.waiting.push(resolve) : resolve()));
  }

  show(): void {
    // A terminal that has failed says so itself.
    for (const write of this.writes) write().catch(() => undefined);
    this.drop();
  }

  drop(): void {
    this.writes = [];
    this.size = 0;
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
