/** How long one terminal may parse before keys, frames and other terminals get a turn. */
export const TURN_MILLISECONDS = 4;

/** Runs tasks one at a time, each in its own turn of the event loop. */
export class TurnScheduler {
  private readonly waiting = new Set<() => void>();
  // Unlike a timer's, a message's turn comes without delay, and in a background tab too.
  private readonly channel = new MessageChannel();

  constructor() {
    this.channel.port1.onmessage = () => {
      const [task] = this.waiting;
      this.waiting.delete(task);
      task();
    };
  }

  get busy(): boolean {
    return this.waiting.size > 0;
  }

  request(task: () => void): void {
    if (this.waiting.has(task)) return;
    this.waiting.add(task);
    this.channel.port2.postMessage(null);
  }
}
