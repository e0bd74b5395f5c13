import { statSync } from 'node:fs';
import { childEnvironment } from '../../bridge/environment.js';
import { loadOpenPty } from '../../bridge/peers.js';
import { endProcessGroup } from '../../bridge/process-group.js';
import { profileOf } from '../../bridge/profiles.js';
import { spawnPty, type PtyProfile } from '../../bridge/pty.js';
import { Reaper } from '../../bridge/reaper.js';
import { Scratch } from '../../bridge/terminfo.js';
import { Emulator } from '../../core/emulator.js';
import { speaksUtf8 } from '../../core/setup/common-switches.js';
import { checkNames, modelNamed } from '../checks.js';
import { jobsOf } from './processes.js';
import type { RunOptions } from './program.js';
import { RunningProgram, timeoutOf } from './running-program.js';

/** What an element would tell the bridge as it connects. */
function profileFor(terminal: Emulator): PtyProfile {
  const { model, switches } = terminal;
  const profile = profileOf(model.name, switches.mode as string | undefined, {
    dialect: switches.dialect === 'xterm' ? 'xterm' : 'native',
    controlBits: switches.controlBits === 8 ? 8 : 7,
    columns: terminal.picture().columns,
  });
  return { ...profile, encoding: speaksUtf8(switches) ? 'utf-8' : '8-bit' };
}

function commandOf(command: unknown, args: unknown): string[] {
  if (typeof command !== 'string' || !Array.isArray(args) || args.some((each) => typeof each !== 'string'))
    throw new TypeError(
      "run() takes a model, a command and a list of strings, as in run(model, 'ls', ['-l']).",
    );
  return [command, ...(args as string[])];
}

/** Starts a program as the bridge would, but with a reaper and a terminfo folder that end with it. */
export async function start(
  name: unknown,
  command: string,
  args: unknown,
  options: RunOptions<object>,
): Promise<RunningProgram> {
  const model = modelNamed(name);
  const words = commandOf(command, args);
  checkNames(options, ['preset', 'switches', 'cwd', 'env', 'timeout'], model);
  const { preset, switches, cwd, env: wanted } = options;
  const timeout = timeoutOf(options.timeout);
  if (cwd !== undefined && !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`cannot run "${command}" in "${cwd}": there is no such folder`);
  const terminal = new Emulator(model, { preset, switches });
  Object.assign(terminal, terminal.methods);
  const profile = profileFor(terminal);
  await loadOpenPty('@lydell/node-pty');

  const scratch = new Scratch();
  const reaper = new Reaper(scratch.root);
  const tidy = () => reaper.close().then(() => scratch.remove());
  try {
    const env = {
      ...childEnvironment(profile, profile.encoding, { ...process.env, ...wanted }, scratch),
      ...wanted,
    };
    const pty = await spawnPty(words, profile, { env, cwd, reaper });
    const gone = new Promise((resolve) => pty.once('close', resolve))
      .then(() => Promise.all(jobsOf(pty.pid).map(endProcessGroup)))
      .then(tidy);
    const program = new RunningProgram(terminal, pty, { name: command, timeout, gone });
    terminal.connected();
    return program;
  } catch (error) {
    await tidy();
    throw error;
  }
}
