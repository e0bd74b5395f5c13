import type { Modifiers } from '../../core/machine.js';
import type { Snapshot } from '../../core/screen/snapshot.js';
import type { SwitchInput, Terminal } from '../../core/terminal.js';

export interface WaitOptions {
  /** Milliseconds. */
  timeout?: number;
}

export interface RunOptions<V = Record<string, string | number>> {
  /** The settings to start from: `ready`, the default, or `factory`. */
  preset?: string;
  /** Settings on top of the preset. `TERM`, the locale and the pty's size follow them. */
  switches?: SwitchInput<V>;
  /** The folder to run in. */
  cwd?: string;
  /** Variables to add to the environment. They outrank those for the terminal, and `undefined` removes one. */
  env?: Readonly<Record<string, string | undefined>>;
  /** How many milliseconds a wait may take, unless it says otherwise. The default is 10,000. */
  timeout?: number;
}

/** How a program ended: with a status `code`, or by a `signal` such as `SIGINT`. */
export interface ExitStatus {
  code: number | null;
  signal: string | null;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- A check that asserts returns nothing.
type Verdict = boolean | void;

/** Text that is on the screen, a pattern that `text()` matches, or a check that neither returns false nor throws. */
export type Expectation = string | RegExp | ((snapshot: Snapshot) => Verdict | Promise<Verdict>);

/** `Symbol.asyncDispose`, for a compiler that knows of it. */
type Disposal = SymbolConstructor extends { asyncDispose: infer S extends symbol }
  ? Record<S, () => Promise<void>>
  : unknown;

/** A program on a terminal. `await using` closes it too. */
export type Program<T = Terminal> = ProgramMembers<T> & Disposal;

export interface ProgramMembers<T> {
  /** The core terminal, for its `snapshot()`, its events and pictures of it. */
  readonly terminal: T;
  readonly pid: number;
  /** The screen's rows and its status line, without trailing spaces or blank rows at the end. */
  text(): string;
  /** Types characters. `\r` is Return. */
  type(text: string): void;
  paste(text: string): void;
  /** Presses one of the terminal's keys, by its name or its character. */
  press(key: string, modifiers?: Modifiers): void;
  /** Waits until the screen is as expected, and gives its text. A time-out, or the program's end, rejects with the screen. */
  waitFor(expected: Expectation, options?: WaitOptions): Promise<string>;
  /** Waits until the program has ended by itself, and its last output is on the screen. */
  waitForExit(options?: WaitOptions): Promise<ExitStatus>;
  /** Hangs up, and waits until the program and all that it started have gone. The screen stays. */
  close(): Promise<ExitStatus>;
}
