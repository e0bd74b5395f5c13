/** While output waits, painting gets at most one part of the time to this many for parsing. */
const PARSING_SHARE = 9;

/** One animation frame for all terminals that need it, and none while none does. */
export class FrameScheduler {
  private readonly wanted = new Set<() => void>();
  private requested = false;
  private notBefore = 0;

  constructor(private readonly isFlooded: () => boolean) {}

  request(draw: () => void): void {
    this.wanted.add(draw);
    this.schedule();
  }

  private schedule(): void {
    if (this.requested || this.wanted.size === 0) return;
    this.requested = true;
    requestAnimationFrame(() => {
      this.requested = false;
      try {
        if (performance.now() >= this.notBefore || !this.isFlooded()) this.drawAll();
      } finally {
        this.schedule();
      }
    });
  }

  private drawAll(): void {
    const start = performance.now();
    for (const draw of [...this.wanted]) {
      this.wanted.delete(draw);
      draw();
    }
    const end = performance.now();
    this.notBefore = end + PARSING_SHARE * (end - start);
  }
}
