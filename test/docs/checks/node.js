/** Samples of `vdt-elements/node` and `vdt-render`. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { toPNG } from '../../../dist/node/index.js';
import { cast, difference, readGif, readPng, textOf } from '../../node/support.js';
import { root } from '../../package/project.js';
import { folderOf } from '../reader.js';

const DEMO = cast([
  [0.5, 'early '],
  [20, 'late'],
]);

/** Runs a shell command in a project that has the package. */
export function inProject(t, command, files) {
  const cwd = folderOf(t, {
    'package.json': '{ "type": "module" }',
    'node_modules/vdt-elements': { from: '.' },
    'node_modules/.bin/vdt-render': { from: 'dist/node/render.js' },
    ...files,
  });
  const env = { PATH: process.env.PATH, HOME: cwd };
  const ended = spawnSync('sh', ['-ec', command], { cwd, env, encoding: 'utf8', timeout: 150_000 });
  return { ...ended, read: (name) => readFileSync(join(cwd, name)) };
}

const assertShows = async (file, model, options) =>
  assert.equal(difference(readPng(file), readPng(await toPNG(model, options))), 0);

export const nodeChecks = {
  'docs/pictures.md#pictures-without-a-browser': {
    says: "each command makes its picture, and the script makes the docs' own",
    async run(t, take) {
      const { status, stderr, read } = inProject(t, take('sh'), { 'demo.cast': DEMO });
      assert.equal(status, 0, stderr);
      assert.ok(Math.abs(readGif(read('demo.gif')).length - 3500) <= 40);
      await assertShows(read('poster.png'), 'tvi-9220', { content: 'early ', crt: true });
      assert.equal(textOf(String(read('bold.svg'))), 'Bold and ┌──┐');
      const listing = readPng(read('listing.png'));
      assert.ok(listing.height < 400 && listing.data[0] === 255 && listing.data.some((part) => part < 64));

      const made = folderOf(t, {});
      assert.equal(spawnSync(process.execPath, ['scripts/pictures.js', made], { cwd: root }).status, 0);
      const kept = readdirSync(join(root, 'docs/images')).filter((name) => /\.(png|gif|svg)$/.test(name));
      assert.deepEqual(readdirSync(made), kept);
    },
  },

  'docs/pictures.md#from-a-program': {
    says: 'it writes three pictures',
    async run(t, take) {
      const { status, stderr, read } = inProject(t, 'node sample.js', {
        'sample.js': take('js'),
        'demo.cast': DEMO,
      });
      assert.deepEqual([status, stderr], [0, '']);
      await assertShows(read('hello.png'), 'dec-vt220', {
        content: 'Hello',
        phosphor: 'amber',
        crop: '40x2',
      });
      assert.equal(textOf(String(read('reverse.svg'))).trim(), 'Reverse');
      assert.equal(readGif(read('demo.gif')).width, 800);
    },
  },

  'docs/testing.md#testing-a-program-on-a-terminal': {
    says: 'the test passes, and Node then ends',
    programs: ['vim', 'tic'],
    run(t, take) {
      const { status, stdout } = inProject(t, 'node --test-reporter=tap sample.js', {
        'sample.js': take('js'),
      });
      assert.equal(status, 0, stdout);
      assert.match(stdout, /^# pass 1$/m);
    },
  },

  'docs/testing.md#waiting': {
    says: 'it takes a picture, fails as shown, and ends the program',
    programs: ['less', 'tic'],
    run(t, take) {
      const compilerOptions = { target: 'es2022', module: 'es2022' };
      const { outputText } = ts.transpileModule(take('ts'), { compilerOptions });
      const { status, stderr, read } = inProject(t, 'node sample.js', {
        'sample.js': outputText,
        'notes.txt': 'Hello\n',
      });
      assert.equal(status, 1);
      assert.ok(stderr.includes(take('text')), stderr);
      assert.equal(readPng(read('less.png')).width, 1024);
    },
  },
};
