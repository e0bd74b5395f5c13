import { setTimeout as delay } from 'node:timers/promises';
import type { Pty } from '../../bridge/pty.js';
import type { Emulator } from '../../core/emulator.js';
import { isWorking } from './processes.js';

export const POLL_MS = 2;
/**
 * After so many looks, a program that is never at rest counts as being so. Looks are counted and not time,
 * so that a machine under load is given longer.
 */
const PATIENCE = 100;
/** The program is held up while so many of its bytes wait for a slow or a held terminal. */
const BACKLOG = 1 << 12;

/**
 * Joins a terminal to a pty, and has the two take turns. Keys and reports are passed on when the program is
 * blocked and all of its output is on the screen. On a real line they took time to arrive; here a program that
 * writes a request and then changes the tty's modes would discard the quick answer.
 */
export class Conversation {
  /** Each is called after each piece of output. */
  readonly watchers = new Set<() => void>();
  /** What one of the terminal's listeners has thrown, or what has gone wrong with the pty. */
  readonly failures: unknown[] = [];
  private readonly unsent: Uint8Array[] = [];
  private keysUnsent = false;
  /** How many more looks the program has to answer the last keys in. It need not answer at all. */
  private answerDue = 0;
  private sending = false;

  constructor(
    private readonly terminal: Emulator,
    private readonly pty: Pty,
  ) {
    pty.on('data', (bytes: Buffer) => this.receive(bytes));
    pty.on('error', (error) => this.failures.push(error));
    const stop = terminal.on('transmit', ({ data, source }) => {
      if (!pty.writable) return;
      if (source === 'flow') {
        pty.write(data);
        return;
      }
      this.unsent.push(data);
      this.keysUnsent ||= source === 'keyboard';
      if (!this.sending) void this.send();
    });
    const stopBreaks = terminal.on('break', () => {
      if (this.unsent.length > 0 && pty.writable) pty.write(Buffer.concat(this.unsent.splice(0)));
      pty.sendBreak();
      this.answerDue = PATIENCE;
    });
    const follow = (input: Record<string, unknown>) => {
      if (input.type === 'switch' && input.name === 'columns') pty.setColumns(Number(input.value));
    };
    terminal.taps.add(follow);
    pty.once('close', () => {
      stop();
      stopBreaks();
      terminal.taps.delete(follow);
    });
  }

  /** Whether the program has gone, and the terminal has been given all that it wrote. */
  get over(): boolean {
    return this.pty.readableEnded || this.pty.destroyed;
  }

  /** Whether keys have been pressed that the program has yet to be given. */
  get hasInput(): boolean {
    return this.keysUnsent;
  }

  /** Waits until the program has had all its input and is at rest, or until `late` says so. */
  async settle(late: () => boolean): Promise<void> {
    for (let looks = 0; !late();) {
      if (this.sending) looks = 0;
      else if (this.answerDue > 0 && !this.over) this.answerDue--;
      else if ((this.atRest() && !this.terminal.busy) || ++looks > PATIENCE) return;
      await delay(POLL_MS);
    }
  }

  /** In this order, since a program that was blocked can have written nothing since. */
  private atRest(): boolean {
    const { pty } = this;
    if (this.over) return true;
    return pty.writable && !isWorking(pty.pid) && !pty.catchUp();
  }

  private async send(): Promise<void> {
    this.sending = true;
    let looks = 0;
    do await delay(POLL_MS);
    while (!this.atRest() && ++looks < PATIENCE);
    const input = Buffer.concat(this.unsent.splice(0));
    if (this.pty.writable) this.pty.write(input);
    if (this.keysUnsent) this.answerDue = PATIENCE;
    this.sending = this.keysUnsent = false;
  }

  private receive(bytes: Buffer): void {
    this.answerDue = 0;
    try {
      this.terminal.writeFrom('host', bytes);
    } catch (error) {
      if (this.failures.length === 0) this.failures.push(error);
    }
    for (const watcher of this.watchers) watcher();
    if (this.terminal.backlog > BACKLOG && !this.pty.isPaused()) void this.holdUp();
  }

  private async holdUp(): Promise<void> {
    this.pty.pause();
    while (this.terminal.backlog > BACKLOG && !this.over) await delay(10 * POLL_MS);
    this.pty.resume();
  }
}
