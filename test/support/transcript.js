/**
 * Tests that read like a transcript: these bytes and keys in, this screen and these replies out.
 * Rows and columns count from 1 here, as in the manuals.
 */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Emulator } from '../../src/core/emulator.js';
import { EVENT_NAMES } from '../../src/core/events.js';
import { models } from '../../src/terminals/index.js';
import { FakeClock } from './fake-clock.js';

export const ESC = '\x1b';
export const CSI = '\x1b[';
export const DCS = '\x1bP';
export const ST = '\x1b\\';
export const SO = '\x0e';
export const SI = '\x0f';
export const XON = '\x11';
export const XOFF = '\x13';
export const CAN = '\x18';
export const SUB = '\x1a';

/** The ANSI sequence that moves the cursor. */
export const at = (row, column) => `${CSI}${row};${column}H`;

/** Text that starts in a column. */
export const from = (column, text) => ' '.repeat(column - 1) + text;

/** The bytes of a text in UTF-8, as a string of bytes. */
export const utf8 = (text) => Buffer.from(text).toString('latin1');

/** Steps of a transcript. A string is a step too: bytes from the host. */
export const press = (key, modifiers) => (session) => session.terminal.press(key, modifiers);
export const presses = (keys, modifiers) => keys.split(' ').map((key) => press(key, modifiers));
/** A key with its modifiers, as in `Alt-Ctrl-a`. */
export function stroke(name) {
  const [, held, key] = /^((?:(?:Shift|Ctrl|Alt)-)*)(.+)$/.exec(name);
  return press(key, {
    shift: held.includes('Shift'),
    ctrl: held.includes('Ctrl'),
    alt: held.includes('Alt'),
  });
}
export const type = (text) => (session) => session.terminal.type(text);
export const configure = (switches) => (session) => session.terminal.configure(switches);
export const fromPrinter = (bytes) => (session) => session.terminal.writeFromPrinter(bytes);
export const signals = (levels) => (session) => session.terminal.setSignals(levels);
export const lineError = (kind) => (session) => session.terminal.lineError(kind);
export const powerCycle = (session) => session.terminal.reset();
export const wait = (milliseconds) => (session) => session.clock.advance(milliseconds);

/** A terminal on a fake clock, and everything that has come out of it. */
export class Session {
  events = [];

  /** `watched` gives the terminal a display, so that smooth scroll takes its time. */
  constructor(model, switches, { preset, settings, watched, clock = new FakeClock() } = {}) {
    this.clock = clock;
    const watcher = watched ? () => undefined : undefined;
    this.terminal = new Emulator(models[model], { preset, switches, settings, clock, watcher });
    for (const name of EVENT_NAMES) this.terminal.on(name, (detail) => this.events.push({ name, detail }));
  }

  play(...steps) {
    for (const step of steps.flat(Infinity)) {
      if (typeof step === 'function') step(this);
      else this.terminal.write(step);
    }
    return this;
  }

  /** The details of the events of one name. */
  heard(name) {
    return this.events.filter((event) => event.name === name).map((event) => event.detail);
  }

  /** The rows that are not blank, by number, without trailing spaces. */
  get screen() {
    return this.#rows(({ text }) => text.trimEnd());
  }

  /** The rows that are not of single size. */
  get sizes() {
    return this.#rows(({ size }) => size !== 'single' && size);
  }

  /** The rows that have attributes, each as in `'1-3 bold blink, 5-5 reverse'`. */
  get spans() {
    const spell = ({ start, end, ...flags }) => `${start + 1}-${end} ${Object.keys(flags).join(' ')}`;
    return this.#rows(({ spans }) => spans.map(spell).join(', '));
  }

  /** The 25th line's words; undefined while it is hidden. */
  get status() {
    return this.terminal.snapshot().statusLine?.text.trim().replace(/ +/g, ' ');
  }

  get cursor() {
    const { row, column } = this.terminal.snapshot().cursor;
    return [row + 1, column + 1];
  }

  get columns() {
    return this.terminal.snapshot().columns;
  }

  get sent() {
    return this.#bytes('transmit');
  }

  get printed() {
    return this.#bytes('print');
  }

  get bells() {
    return this.heard('bell').map(({ kind }) => kind);
  }

  get breaks() {
    return this.heard('break').map(({ duration }) => duration);
  }

  /** For each change of the terminal's modem lines, those that are then on, as in `'dtr rts'`. */
  get driven() {
    return this.heard('signals').map((lines) =>
      Object.keys(lines)
        .filter((name) => lines[name])
        .join(' '),
    );
  }

  get hangups() {
    return this.heard('hangup').length;
  }

  /** What the reports say, without their bytes. */
  get reports() {
    const withoutData = (report) => Object.entries(report).filter(([name]) => name !== 'data');
    return this.heard('report').map((report) => Object.fromEntries(withoutData(report)));
  }

  /** The names of the lamps that are lit. */
  get lamps() {
    return Object.keys(this.terminal.indicators).filter((name) => this.terminal.indicators[name]);
  }

  /**
   * Compares the getters that `expected` names. `screen` may also be the text of the first row or a
   * list of the first rows, and `switches` need name only some.
   */
  expect({ screen, switches = {}, ...others }) {
    if (screen !== undefined) {
      const list = typeof screen === 'string' ? [screen] : screen;
      const rows = Array.isArray(list) ? list.map((text, row) => [row + 1, text]) : Object.entries(list);
      assert.deepEqual(this.screen, Object.fromEntries(rows.filter(([, text]) => text)));
    }
    for (const [name, value] of Object.entries(switches)) {
      assert.deepEqual({ [name]: this.terminal.switches[name] }, { [name]: value });
    }
    for (const [name, value] of Object.entries(others)) {
      assert.deepEqual({ [name]: this[name] }, { [name]: value });
    }
    return this;
  }

  #rows(describe) {
    const rows = this.terminal.snapshot().lines.map((line, row) => [row + 1, describe(line)]);
    return Object.fromEntries(rows.filter(([, value]) => value));
  }

  #bytes(name) {
    return Buffer.concat(this.heard(name).map(({ data }) => data)).toString('latin1');
  }
}

/** The tools for testing one model. `base` holds switches for every test. */
export function transcripts(model, base = {}) {
  const start = (switches, options) => new Session(model, { ...base, ...switches }, options);

  /** Declares a test. It runs twice: with the host's strings whole, and with them as single bytes. */
  function check(name, steps, expected, switches) {
    const cut = (step) =>
      typeof step === 'string' && !/[^\0-\xff]/.test(step)
        ? Array.from(step, (byte) => Uint8Array.of(byte.charCodeAt(0)))
        : step;
    it(name, () => {
      start(switches).play(steps).expect(expected);
      start(switches).play([steps].flat(Infinity).map(cut)).expect(expected);
    });
  }

  /** Declares a test for each stroke, such as `Shift-F6`, of what it sends. */
  function checkKeys(label, codes, switches, ...before) {
    for (const [name, sent] of Object.entries(codes)) {
      it(`${label}: ${name} sends ${JSON.stringify(sent)}`, () => {
        start(switches).play(before, stroke(name)).expect({ sent });
      });
    }
  }

  return { start, check, checkKeys };
}
