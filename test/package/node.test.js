import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pages } from '../docs/pages.js';
import { readGif, readPng, textOf } from '../node/support.js';
import { install, pack } from './project.js';

const RUN = `import { run } from 'vdt-elements/node';
const program = await run('tvi-9220', 'sh', ['-c', 'tput cup 1 2; echo $TERM'], { switches: { mode: 'tvs9220' } });
await program.waitForExit();
console.log(program.text());`;

const TYPED = `import { createTerminal } from 'vdt-elements/core';
import { readRecording } from 'vdt-elements/connect';
import { run, toGIF, toPNG, toSVG, type AnimationOptions, type Program } from 'vdt-elements/node';
const png: Uint8Array = await toPNG(createTerminal('tdv-2230'), { phosphor: '#fff', crop: 5, crt: true });
const svg: string = await toSVG('dec-vt220', { recording: readRecording('a'), switches: { columns: 132 } });
await toGIF('ti-924', { content: svg, from: '0:01', onProgress: (share) => share.toFixed() } satisfies AnimationOptions);
const program = await run('tdv-2230', 'vim', ['a'], { env: { HOME: undefined }, timeout: 100 });
program.terminal.swipeCard;
await program.waitFor(({ cursor }) => cursor.row === png.length);
await program.waitFor(async () => {});
const general: Program = await run('dec-vt220', 'vim');
(await general.close()).code?.toFixed();
// @ts-expect-error
await toPNG('vt100');
// @ts-expect-error
await toPNG('dec-vt220', { switches: { mode: 'tvs9220' } });
// @ts-expect-error
await toPNG(program);
// @ts-expect-error
await toGIF(program.terminal, { at: 1 });
// @ts-expect-error
await run('tvi-912', 'vim', [], { switches: { columns: 132 } });
// @ts-expect-error
await program.waitFor(({ lines }) => lines.find(({ text }) => text));
`;

describe('the packed package in Node', () => {
  let project;
  before(() => (project = install(pack())));
  const read = (name) => readFileSync(join(project.path, name));

  it('makes pictures with nothing else installed, and keeps the licences of what it includes', () => {
    for (const name of ['a.png', 'a.svg', 'a.gif'])
      project.run(`echo Hello | node_modules/.bin/vdt-render --phosphor teal --output ${name}`);
    assert.deepEqual(
      [readPng(read('a.png')).width, textOf(String(read('a.svg'))), readGif(read('a.gif')).width],
      [1024, 'Hello', 850],
    );
    const licences = readFileSync(join(project.installed, 'dist/node/LICENSES.md'), 'utf8');
    for (const name of ['colord', 'gifenc']) assert.match(licences, RegExp(`## ${name} [^#]*Copyright`));
  });

  it('has a command that explains itself', () => {
    assert.match(
      project.run('node_modules/.bin/vdt-render --help -t tvi-920'),
      /^Usage: [^]*Switches of tvi-920/,
    );
    const { status, stderr } = project.attempt('node_modules/.bin/vdt-render absent.cast -o b.png');
    assert.deepEqual([status, stderr], [1, 'vdt-render: absent.cast: no such file or directory\n']);
  });

  it('says what run() needs, and runs a program with that alone', () => {
    project.write({ 'run.js': RUN });
    assert.match(
      project.attempt('node run.js').stderr,
      /not installed; run: npm install @lydell\/node-pty\n/,
    );
    assert.match(project.copy().borrow('@lydell/node-pty').run('node run.js'), /^\n {2}tvi9220\n/);
  });

  it("has types that do not need Node's, and that know `await using` where the compiler does", () => {
    const typed = project.copy().borrow('typescript', '@types/node');
    const { sections } = pages.find(({ path }) => path === 'docs/testing.md');
    const sample = sections.flatMap(({ samples }) => samples).find(({ language }) => language === 'ts');
    typed.write({ 'typed.mts': TYPED, 'sample.mts': sample.code });
    const tsc =
      'node_modules/.bin/tsc --noEmit --strict --skipDefaultLibCheck --module nodenext --target es2022';
    typed.run(`${tsc} --exactOptionalPropertyTypes typed.mts`);
    typed.run(`${tsc} --lib es2022 --types node --skipLibCheck sample.mts`);
  });
});
