// Joins a real program to a headless terminal through a pty.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { createTerminal } from '../../src/headless.js';

/** Only a failing test waits this long. */
const DEADLINE_MS = 20_000;
const POLL_MS = 2;
const HAS_PROC = existsSync('/proc/self/stat');
const UTF8_LOCALE = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';

const succeeds = (script, argument) => spawnSync('sh', ['-c', script, 'sh', argument]).status === 0;

function whatIsMissing(programs, term) {
  const absent = [programs].flat().find((program) => !succeeds('command -v "$1"', program));
  if (absent) return `${absent} is not installed`;
  if (term && !succeeds('infocmp "$1"', term)) return `terminfo has no entry for ${term}`;
  return false;
}

/** An `it` for tests that need one or more programs, and perhaps a terminfo entry. It skips if one is absent. */
export function needing(programs, term) {
  const skip = whatIsMissing(programs, term);
  return (name, body) => it(name, { skip }, body);
}

/** The options of a suite. The programs spend most of their time waiting, so several run at once. */
export const TOGETHER = { concurrency: 8 };

/**
 * Starts `command` on a new terminal, in a directory of its own that holds `files`, and with none
 * of the user's settings. Its locale follows the `encoding` switch. It is ended with the test `t`.
 */
export function start(t, command, { model, term, preset, switches, env, files = {} }) {
  const terminal = createTerminal(model, { preset, switches });
  const home = mkdtempSync(join(tmpdir(), 'vdt-live-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(home, name), content);

  const { columns, lines } = terminal.snapshot();
  const locale = terminal.switches.encoding === 'utf-8' ? UTF8_LOCALE : 'C';
  const pty = spawn(command[0], command.slice(1), {
    name: term,
    cols: columns,
    rows: lines.length,
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, LC_ALL: locale, ...env },
    encoding: null,
  });
  const session = new Session(terminal, pty, home);
  t.after(async () => {
    await session.end();
    rmSync(home, { recursive: true, force: true });
  });
  return session;
}

/**
 * The program and the terminal take turns. Keys and reports are passed on, and the screen is judged,
 * only while the program is blocked and all of its output is on the screen. Otherwise a program that
 * writes a request and then changes the tty's modes, as vttest does, would discard a quick answer.
 */
class Session {
  /** What has gone to the printer, a character a byte. */
  printed = '';
  bells = 0;
  #pty;
  #home;
  #exited;
  #running = true;
  #unsent = [];
  #unanswered = false;

  constructor(terminal, pty, home) {
    this.terminal = terminal;
    this.#pty = pty;
    this.#home = home;
    this.#exited = new Promise((resolve) => pty.onExit(resolve)).then(() => (this.#running = false));
    pty.onData((bytes) => this.#receive(bytes));
    terminal.on('transmit', (transmission) => this.#unsent.push(transmission));
    terminal.on('print', ({ data }) => (this.printed += Buffer.from(data).toString('latin1')));
    terminal.on('bell', () => this.bells++);
  }

  /** A snapshot, with `rows`, each line's text without trailing spaces, and `text`, all of them. */
  get screen() {
    const snapshot = this.terminal.snapshot();
    const rows = snapshot.lines.map(({ text }) => text.replace(/ +$/, ''));
    return { ...snapshot, rows, text: rows.join('\n') };
  }

  /** The terminal sends at once. The program is given what was sent during the next wait. */
  press(key, modifiers) {
    this.terminal.press(key, modifiers);
  }

  type(text) {
    this.terminal.type(text);
  }

  /** Types a line and presses Return. */
  enter(text = '') {
    this.type(text);
    this.press('Return');
  }

  /** The bytes of a file in the program's directory. */
  file(name) {
    return readFileSync(join(this.#home, name));
  }

  /**
   * Waits until the program has written something in answer to the last keys, and the screen
   * passes `check`, a function that asserts. Returns that screen. A failure prints the last one.
   */
  async until(check) {
    const deadline = performance.now() + DEADLINE_MS;
    let failure = new Error('The program did not answer.');
    for (;;) {
      const lastTry = !this.#running || performance.now() > deadline;
      if (this.#passInput() && !this.#unanswered) {
        const { screen } = this;
        try {
          await check(screen);
          return screen;
        } catch (error) {
          if (!(error instanceof assert.AssertionError)) throw error;
          failure = error;
        }
      }
      if (lastTry) throw new Error(`${failure.message}\n${this}`, { cause: failure });
      await delay(POLL_MS);
    }
  }

  /** Waits until the screen holds a string, or matches a regular expression. */
  shows(expected) {
    return this.until(({ text }) => {
      const found = typeof expected === 'string' ? text.includes(expected) : expected.test(text);
      assert.ok(found, `The screen does not show ${expected}`);
    });
  }

  toString() {
    const { rows, cursor } = this.screen;
    return [
      `The cursor is in row ${cursor.row}, column ${cursor.column} of:`,
      ...rows.map((text, row) => `${String(row).padStart(2)}|${text}`),
      this.#running ? '' : 'The program has ended.',
    ].join('\n');
  }

  async end() {
    try {
      if (this.#running) process.kill(-this.#pty.pid, 'SIGKILL');
    } catch {
      // There is no such group if the program has just ended, or is not yet its leader.
      this.#pty.kill('SIGKILL');
    }
    await this.#exited;
  }

  #receive(bytes) {
    this.#unanswered = false;
    this.terminal.write(bytes);
  }

  /** Gives the program its input if it is ready for it. Returns whether both sides are at rest. */
  #passInput() {
    if (!this.#running) return true;
    if (!isBlocked(this.#pty.pid) || this.#readOutput()) return false;
    if (this.#unsent.length === 0) return true;
    const input = this.#unsent.splice(0);
    this.#unanswered ||= input.some(({ source }) => source === 'keyboard');
    this.#pty.write(Buffer.concat(input.map(({ data }) => data)));
    return false;
  }

  /** Takes output that the event loop has not come to yet. Returns whether there may have been any. */
  #readOutput() {
    const buffer = Buffer.alloc(4096);
    try {
      this.#receive(buffer.subarray(0, readSync(this.#pty.fd, buffer)));
    } catch (error) {
      if (error.code === 'EAGAIN') return false;
      if (error.code !== 'EIO' && error.code !== 'EBADF') throw error;
    }
    return true;
  }
}

function isBlocked(pid) {
  if (!HAS_PROC) return /^[SI]/.test(spawnSync('ps', ['-o', 'state=', '-p', String(pid)]).stdout);
  try {
    return /\) S /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}
