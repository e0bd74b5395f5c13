import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { zipOf } from '../cpm/zips.js';
import { folderOf, watch } from '../docs/reader.js';
import { useBrowser } from './browser.js';

const open = useBrowser();

it('examples/cpm-zip.html writes an entry that runs in a ready page, offline from a file', async (t) => {
  const folder = folderOf(t, {
    'My games.zip': await zipOf({ 'one.txt': 'From the zip' }),
    'two.txt': 'A single file',
    'examples/mine.html': '',
    dist: { from: 'dist' },
  });
  const { page, problems } = await open(t, 'examples/cpm-zip.html');
  const { shows } = watch(page);
  await (await page.$('#files')).uploadFile(join(folder, 'My games.zip'), join(folder, 'two.txt'));
  await page.type('#command', 'TYPE ONE.TXT!TYPE TWO.TXT\n');
  await shows('A single file');

  const entry = await page.$eval('#entry', ({ value }) => value);
  const script = await page.$eval('li:last-child code:last-child', ({ textContent }) => textContent);
  const mine = join(folder, 'examples/mine.html');
  const ready = readFileSync('examples/tvi-912.html', 'utf8');
  writeFileSync(mine, ready.replace('<menu>', `$&${entry}`).replace('<style>', `${script}$&`));
  await page.goto(pathToFileURL(mine).href);
  await shows('Touch the screen');
  await page.click('vdt-exhibit >>> [part~=entry]');
  await shows('From the zip');
  await shows('A single file');
  assert.deepEqual(problems, []);
});
