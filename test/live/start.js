// Gives each program that `run()` starts a folder of its own, and keeps the user's settings from it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../src/node/index.js';

/** The options of a suite. The programs spend most of their time waiting, so several run at once. */
export const TOGETHER = { concurrency: 8 };

const UNSET = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
const SET_BY_RUN = ['TERM', 'TERMINFO_DIRS', 'INPUTRC', 'LC_ALL', 'NCURSES_NO_UTF8_ACS'];
for (const name of SET_BY_RUN) delete UNSET[name];

/**
 * Runs `command` among `files`, until the test `t` ends. The result's `file(name)` reads one of them.
 * With `term`, the program has the system's entry of that name in place of the one that `run()` chooses.
 */
export async function start(t, [command, ...args], { model, term, preset, switches, env, files = {} }) {
  const cwd = mkdtempSync(join(tmpdir(), 'vdt-live-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const system = term && { TERM: term, TERMINFO_DIRS: undefined, NCURSES_NO_UTF8_ACS: undefined };
  const session = await run(model, command, args, {
    preset,
    switches,
    cwd,
    env: { ...UNSET, PATH: process.env.PATH, HOME: cwd, ...system, ...env },
    timeout: 20_000,
  });
  t.after(async () => {
    await session.close();
    rmSync(cwd, { recursive: true, force: true });
  });
  return Object.assign(session, { file: (name) => readFileSync(join(cwd, name)) });
}
