import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../bridge/errors.js';
import type { Pty } from '../../bridge/pty.js';
import type { Emulator } from '../../core/emulator.js';
import type { Modifiers } from '../../core/machine.js';
import { Conversation, POLL_MS } from './conversation.js';
import type { ExitStatus, Expectation, ProgramMembers, WaitOptions } from './program.js';

const USUAL_TIMEOUT = 10_000;

export function timeoutOf(given: unknown = USUAL_TIMEOUT): number {
  if (typeof given === 'number' && given >= 0) return given;
  throw new RangeError(`timeout cannot be "${String(given)}". Allowed: a number of milliseconds.`);
}

const endingOf = ({ code, signal }: ExitStatus) =>
  signal ? `was ended by ${signal}` : `ended with status ${String(code)}`;

export class RunningProgram implements ProgramMembers<Emulator> {
  readonly pid: number;
  readonly #conversation: Conversation;
  readonly #pty: Pty;
  readonly #name: string;
  readonly #timeout: number;
  readonly #gone: Promise<ExitStatus>;

  /** `gone` settles when nothing is left of the program. */
  constructor(
    readonly terminal: Emulator,
    pty: Pty,
    { name, timeout, gone }: { name: string; timeout: number; gone: Promise<unknown> },
  ) {
    this.pid = pty.pid;
    this.#conversation = new Conversation(terminal, pty);
    this.#pty = pty;
    this.#name = name;
    this.#timeout = timeout;
    this.#gone = gone.then(() => pty.exited);
  }

  text(): string {
    return this.#rows().join('\n').trimEnd();
  }

  type(text: string): void {
    this.terminal.type(text);
  }

  paste(text: string): void {
    this.terminal.paste(text);
  }

  press(key: string, modifiers?: Modifiers): void {
    this.terminal.press(key, modifiers);
  }

  async waitFor(expected: Expectation, options: WaitOptions = {}): Promise<string> {
    if (typeof expected === 'function') {
      await this.#wait('the check to pass', options, () => expected(this.terminal.snapshot()));
      return this.text();
    }
    if (typeof expected !== 'string' && !(expected instanceof RegExp))
      throw new TypeError('waitFor() takes a string, a regular expression or a function.');
    let seen = false;
    const look = () => (seen ||= this.#shows(expected));
    // Text that shows only for a moment counts too, but not in what was written before the last keys arrived.
    const watcher = () => this.#conversation.hasInput || look();
    this.#conversation.watchers.add(watcher);
    try {
      await this.#wait(
        typeof expected === 'string' ? JSON.stringify(expected) : String(expected),
        options,
        look,
      );
    } finally {
      this.#conversation.watchers.delete(watcher);
    }
    return this.text();
  }

  async waitForExit(options: WaitOptions = {}): Promise<ExitStatus> {
    await this.#wait('its end', options, () => this.#finished);
    return this.#gone;
  }

  close(): Promise<ExitStatus> {
    this.#pty.destroy();
    return this.#gone;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /** Whether the screen will get nothing more. */
  get #finished(): boolean {
    return this.#conversation.over && !this.terminal.busy;
  }

  #rows(trim = true): string[] {
    const { lines, statusLine } = this.terminal.snapshot();
    return lines.concat(statusLine ?? []).map(({ text }) => (trim ? text.replace(/ +$/, '') : text));
  }

  /** A prompt's last space is found too, and so is text that has wrapped. */
  #shows(expected: string | RegExp): boolean {
    if (typeof expected !== 'string') return this.text().search(expected) >= 0;
    return this.#rows(false).join('').includes(expected) || this.text().includes(expected);
  }

  async #wait(what: string, options: WaitOptions, check: () => unknown): Promise<void> {
    if (typeof options !== 'object') throw new TypeError('A time-out is given as in { timeout: 5000 }.');
    const timeout = timeoutOf(options.timeout ?? this.#timeout);
    const deadline = performance.now() + timeout;
    const late = () => performance.now() >= deadline;
    const { failures } = this.#conversation;
    for (;;) {
      await this.#conversation.settle(late);
      if (failures.length > 0) throw failures.shift();
      const [finished, last] = [this.#finished, late()];
      let cause: unknown;
      try {
        const verdict = await check();
        if (verdict || verdict === undefined) return;
      } catch (error) {
        cause = error;
      }
      if (finished)
        throw this.#failure(
          `${this.#name} ${endingOf(await this.#pty.exited)} while waiting for ${what}.`,
          cause,
        );
      if (last)
        throw this.#failure(`${this.#name} timed out after ${timeout} ms while waiting for ${what}.`, cause);
      await delay(POLL_MS);
    }
  }

  #failure(summary: string, cause: unknown): Error {
    const { row, column } = this.terminal.snapshot().cursor;
    const lines = [
      summary,
      ...(cause === undefined ? [] : [messageOf(cause)]),
      `The cursor is in row ${row}, column ${column} of:`,
      ...this.#rows().map((text, at) => `${String(at).padStart(2)}|${text}`),
    ];
    return new Error(lines.join('\n'), cause === undefined ? {} : { cause });
  }
}
