/** A computer on a headless terminal and a fake clock, and programs for it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { assemble } from '../../scripts/generate/cpm.js';
import { cpmLink } from '../../src/cpm/index.js';
import { createTerminal } from '../../src/headless.js';
import { needs } from '../connect/servers.js';
import { FakeClock } from '../support/fake-clock.js';

export const PASMO = needs('pasmo');
export const textOf = (bytes) => Buffer.from(bytes).toString('latin1');
export const bytesOf = (text) => Uint8Array.from(Buffer.from(text, 'latin1'));

/** Assembles lines, or statements between bars, after library.asm. The program ends with a warm start. */
export function program(source, data = '') {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-cpm-'));
  try {
    const lines = `include "library.asm" | ${source} | jp 0 | ${data}`.replaceAll('|', '\n');
    writeFileSync(join(folder, 'test.asm'), `${lines}\n`);
    return assemble(join(folder, 'test.asm'), 'test/cpm');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Lets time pass, with a turn for promises after each step. */
export async function pass(clock, milliseconds, until = () => false) {
  for (let passed = 0; passed < milliseconds; passed += 10) {
    await turn();
    if (until()) return;
    clock.advance(10);
  }
  await turn();
}

/** Switches a computer on. Time stands still until one of `pass`, `rest` and `type` is awaited. */
export function switchOn(options = {}, { model = 'dec-vt220', ...switches } = {}) {
  const clock = new FakeClock();
  const terminal = createTerminal(model, { switches, clock });
  let [written, paper] = ['', ''];
  const link = cpmLink({ clock, print: (data) => void (paper += textOf(data)), ...options });
  const switchOff = link.connectTo({
    on: (...given) => terminal.on(...given),
    get switches() {
      return terminal.switches;
    },
    write(data) {
      written += textOf(data);
      terminal.write(data);
    },
  });
  /** Each gives what the computer has written since the last. */
  const take = () => ([written] = ['', written])[1];
  const computer = {
    clock,
    terminal,
    link,
    switchOff,
    paper: () => paper,
    names: () => link.list().map(({ name }) => name),
    rows: () => terminal.snapshot().lines.map(({ text }) => text.trimEnd()),
    pass: (milliseconds) => pass(clock, milliseconds).then(take),
    async rest() {
      await pass(clock, 300_000, () => clock.pending === 0);
      if (clock.pending > 0) throw new Error(`It never comes to rest, after: ${written.slice(-200)}`);
      return take();
    },
    type(keys) {
      terminal.type(keys);
      return computer.rest();
    },
  };
  return computer;
}

/** A computer at its first prompt. */
export async function start(files, options, switches) {
  const computer = switchOn({ files, ...options }, switches);
  await computer.rest();
  return computer;
}

/** What lies between a command's echo and the next prompt. */
export const answerIn = (written) => written.replace(/^.*\r\r\n/, '').replace(/\s*[A-P]>$/, '');

/** Runs a program as TEST.COM. Gives the computer, with what the program wrote as `said`. */
export async function run(source, { tail = '', keys = '', data, files } = {}) {
  const computer = await start({ 'TEST.COM': program(source, data), ...files });
  return { ...computer, said: answerIn(await computer.type(`TEST${tail && ` ${tail}`}\r${keys}`)) };
}
