/** In milliseconds: how long work takes before its progress is shown, and how often that is renewed. */
const [PATIENCE, ON_A_TERMINAL, IN_A_LOG] = [1000, 200, 5000];

/** What the command says on standard error. */
export class Messages {
  private readonly began: number;
  private due: number;
  /** How long the line of progress is that the cursor stands in. */
  private shown = 0;

  constructor(
    private readonly stream: { isTTY?: boolean; write(text: string): unknown },
    private readonly now = () => performance.now(),
  ) {
    this.began = now();
    this.due = this.began + PATIENCE;
  }

  /** A message may quote a file, whose control codes must not reach the user's own terminal. */
  say(message: string): void {
    this.clear();
    this.stream.write(`vdt-render: ${message.replace(/[\0-\x1f\x7f-\x9f]/g, '?')}\n`);
  }

  progress(share: number): void {
    const now = this.now();
    if (now < this.due || share >= 1) return;
    const left = Math.ceil(((now - this.began) * (1 - share)) / share / 1000);
    const line = `${Math.floor(100 * share)}%${share >= 0.02 ? `, about ${left} s left` : ''}`;
    this.due = now + (this.stream.isTTY ? ON_A_TERMINAL : IN_A_LOG);
    if (this.stream.isTTY) {
      const text = `vdt-render: ${line}`.padEnd(this.shown);
      this.stream.write(`\r${text}`);
      this.shown = text.length;
    } else {
      this.say(line);
    }
  }

  clear(): void {
    if (this.shown > 0) this.stream.write(`\r${' '.repeat(this.shown)}\r`);
    this.shown = 0;
  }
}
