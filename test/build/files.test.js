import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { describe, it } from 'node:test';
import { terminalTags } from '../../scripts/folders.js';

const read = (path) => readFileSync(path, 'utf8');
const scripts = readdirSync('dist').filter((name) => name.endsWith('.js'));

/** The line of source that a script's map gives for the first place where it has some text. */
function sourceOf(file, text) {
  const code = read(`dist/${file}`);
  const lines = code.slice(0, code.indexOf(text)).split('\n');
  const map = JSON.parse(read(`dist/${/sourceMappingURL=(.*)\s*$/.exec(code)[1]}`));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(
    lines.length - 1,
    lines.at(-1).length,
  );
  return [originalSource, map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine]];
}

describe('the scripts in dist/', () => {
  it('are ASCII, so that a page of any encoding can load them', () => {
    for (const name of scripts.filter((each) => each !== 'bridge.js'))
      assert.equal(/.{0,40}[^\0-\x7f]/.exec(read(`dist/${name}`))?.[0], undefined, name);
  });

  it('each have a source map, which names no path outside the package', () => {
    for (const name of scripts) {
      const { sources } = JSON.parse(read(`dist/${name}.map`));
      for (const source of sources) assert.match(source, /^\.\.\/(src|node_modules)\//, name);
    }
  });

  for (const file of ['worker.js', 'vdt-elements.js', ...terminalTags.map((tag) => `${tag}.iife.js`)]) {
    it(`map the engine in ${file} to its source`, () => {
      const [path, line] = sourceOf(file, 'writeFromPrinter() takes bytes');
      assert.equal(path, '../src/core/emulator.ts');
      assert.match(line, /writeFromPrinter\(\) takes bytes/);
    });
  }
});
