/** The rules of docs/architecture.md that ESLint does not hold. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { terminalTags } from '../../scripts/folders.js';
import { MAX_COLUMNS } from '../../src/core/screen/row.js';
import { models } from '../../src/terminals/index.js';

const sources = new Map(
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [join('src', path), readFileSync(join('src', path), 'utf8')]),
);

describe('the source', () => {
  it('has no import cycle, even of types', () => {
    const done = new Set();
    function visit(path, chain) {
      assert.ok(!chain.includes(path), [...chain.slice(chain.indexOf(path)), path].join(' -> '));
      if (done.has(path) || !sources.has(path)) return;
      for (const { fileName } of ts.preProcessFile(sources.get(path)).importedFiles)
        visit(join(dirname(path), fileName.replace(/\.js$/, '.ts')), [...chain, path]);
      done.add(path);
    }
    for (const path of sources.keys()) visit(path, []);
  });

  it("names a terminal's tag only in that terminal's folder, and in the generated lists", () => {
    for (const tag of terminalTags) {
      const naming = [...sources].filter(([, text]) => text.includes(tag)).map(([path]) => path);
      const outside = naming.filter((path) => !path.startsWith(join('src/terminals', tag, '/')));
      assert.deepEqual(outside.sort(), [join('src/terminals/faces.ts'), join('src/terminals/index.ts')]);
    }
  });
});

describe('each model', () => {
  for (const { name, modes, readers, profiles, switches, geometry } of Object.values(models)) {
    it(`${name} has a profile and a reader for each mode, and fits a row`, () => {
      const names = Object.keys(modes).sort();
      assert.deepEqual([Object.keys(profiles).sort(), Object.keys(readers).sort()], [names, names]);
      assert.deepEqual(switches.mode?.values.toSorted() ?? names.slice(0, 1), names);
      assert.ok(Math.max(geometry.columns, ...(switches.columns?.values ?? [])) <= MAX_COLUMNS);
    });
  }
});
