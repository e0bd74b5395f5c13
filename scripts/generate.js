/**
 * Writes what is derived from the source: the packed fonts, the list of terminals, the manifest, the entries and the docs' tables.
 * `--check` only compares.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { mandelModule } from './generate/cpm.js';
import { modelPage, sequencesPage } from './generate/docs.js';
import { fontModules } from './generate/fonts.js';
import { manifest } from './generate/manifest.js';
import { packageFields } from './generate/package.js';
import { facesIndex, terminalsIndex } from './generate/terminals.js';

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

function write(path, text) {
  if (text === read(path)) return;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
  }
}

async function refresh(path, fill) {
  write(path, await format(await fill(read(path)), { ...(await resolveConfig(path)), filepath: path }));
}

for (const [path, text] of fontModules()) await refresh(path, () => text);
await refresh('src/cpm/starter/mandel.ts', mandelModule);

// The old list may name a folder that is gone, so nothing imports it before this.
await refresh('src/terminals/index.ts', terminalsIndex);
await refresh('src/terminals/faces.ts', facesIndex);
if (process.exitCode) process.exit();
const { models } = await import('../src/terminals/index.js');

write('custom-elements.json', json(manifest(models)));
write('package.json', json({ ...JSON.parse(read('package.json')), ...packageFields() }));
for (const model of Object.values(models))
  await refresh(`docs/${model.name}.md`, (page) => modelPage(model, page));
await refresh('docs/sequences.md', (page) => sequencesPage(Object.values(models), page));
