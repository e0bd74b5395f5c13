/** Temporary projects that have installed the package, as a user's would have. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../../..');
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The manifest's elements, and those of them that are terminals. */
export const elements = readJson(root, 'custom-elements.json').modules.flatMap(
  ({ declarations }) => declarations,
);
export const terminals = elements.filter(({ tagName }) => !tagName.startsWith('vdt-'));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'vdt-package-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A user's environment: without what `npm test`, a git hook or the test runner say about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

class Folder {
  path = mkdtempSync(join(scratch, 'project-'));
  installed = join(this.path, 'node_modules/vdt-elements');

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), typeof text === 'string' ? text : JSON.stringify(text));
    }
    return this;
  }

  /** Runs a shell command, which may fail. */
  attempt(command) {
    return spawnSync(command, { cwd: this.path, env, shell: true, encoding: 'utf8' });
  }

  /** Runs a shell command that must succeed, and returns what it printed. */
  run(command) {
    const { status, stdout, stderr } = this.attempt(command);
    assert.equal(status, 0, `${command}\n${stdout}${stderr}`);
    return stdout;
  }

  /** Adds some of our development packages, with their commands, without installing them again. */
  borrow(...names) {
    const link = (target, name) => {
      const path = join(this.path, 'node_modules', name);
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(target, path);
    };
    for (const name of names) {
      const folder = join(root, 'node_modules', name);
      link(folder, name);
      const { bin = {} } = readJson(folder, 'package.json');
      for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin))
        link(join(folder, file), `.bin/${command}`);
    }
    return this;
  }

  /** Another project, with a copy of this one's packages. */
  copy() {
    const folder = new Folder();
    cpSync(this.path, folder.path, { recursive: true, verbatimSymlinks: true });
    return folder;
  }
}

/** A copy of the working tree, so that nothing here rebuilds the `dist/` that other tests are reading. */
export function copyOfTree(...without) {
  const folder = new Folder();
  const left = ['.git', 'node_modules', 'storybook-static', ...without];
  cpSync(root, folder.path, { recursive: true, filter: (path) => !left.includes(relative(root, path)) });
  return folder;
}

/** The path of a tarball of the present build. `npm test` packs one for all test files. */
export function pack() {
  if (process.env.TEST_TARBALL) return process.env.TEST_TARBALL;
  const { scripts, ...rest } = readJson(root, 'package.json');
  // Some versions of npm run `prepare` in spite of --ignore-scripts.
  const tree = copyOfTree().write({
    'package.json': { ...rest, scripts: { ...scripts, prepare: undefined } },
  });
  return join(tree.path, JSON.parse(tree.run('npm pack --ignore-scripts --json'))[0].filename);
}

/** Installs a tarball or a URL into an empty folder. */
export function install(source) {
  const project = new Folder().write({ 'package.json': { private: true, type: 'module' } });
  project.run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
  return project;
}
