import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** Where a command runs. The default is where this process does. */
export interface Surroundings {
  env?: NodeJS.ProcessEnv;
  cwd?: string | undefined;
}

export function defaultCommand(): string[] {
  return [process.env.SHELL || '/bin/sh'];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Throws unless the command can be run, so that a typo shows at start-up and not at the first connection. */
export function checkCommand(
  [file]: readonly string[],
  { env = process.env, cwd = '.' }: Surroundings = {},
): void {
  if (!file) throw new Error('the command is empty');
  if (file.includes('/')) {
    if (!isExecutable(resolve(cwd, file)))
      throw new Error(`cannot run "${file}": it is not an executable file`);
    return;
  }
  const folders = (env.PATH ?? '/usr/bin:/bin').split(delimiter);
  if (!folders.some((folder) => isExecutable(resolve(cwd, folder, file)))) {
    const hint = /\s/.test(file) ? '. Give its arguments separately' : '';
    throw new Error(`cannot run "${file}": it is not on the PATH${hint}`);
  }
}
