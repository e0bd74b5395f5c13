/* global document */
/** The samples of the CP/M computer. Small programs of our own stand in for those that they name. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipOf } from '../../cpm/zips.js';
import { browse, folderOf, LIBRARY, open } from '../reader.js';

const SCRIPTS = `${LIBRARY}<script src="dist/vdt-cpm.iife.js"></script>`;

/** LD DE,0108h; LD C,9; JP 5; and the text. */
const printing = (text) => Uint8Array.of(0x11, 8, 1, 0x0e, 9, 0xc3, 5, 0, ...Buffer.from(`${text}$`));
const games = () => zipOf({ 'games/zork1.com': printing('A small clearing'), 'games/zork1.dat': 'x' });
const turbo = () => zipOf({ 'TURBO.COM': printing('\x1b[2J\x1b[3;5HEdit') });

export const cpmChecks = {
  'docs/cpm.md#a-cpm-computer': {
    says: 'the program in the zip starts',
    run: async (t, take) =>
      open(t, take('html'), ({ shows }) => shows('A small clearing'), { 'games.zip': await games() }),
  },

  'docs/cpm.md#without-a-web-server': {
    says: 'the printed tag works from file://',
    programs: ['base64'],
    async run(t, take) {
      const cwd = folderOf(t, { 'games.zip': await games(), dist: { from: 'dist' } });
      const tag = execFileSync('sh', ['-c', take('sh')], { cwd, encoding: 'utf8' });
      writeFileSync(join(cwd, 'index.html'), `${SCRIPTS}<tvi-912 id="t"></tvi-912>${tag}`);
      await browse(pathToFileURL(join(cwd, 'index.html')).href, async ({ shows, type }) => {
        await shows('A>');
        await type('zork1\n');
        await shows('A small clearing');
      });
    },
  },

  'docs/cpm.md#in-an-exhibit': {
    says: 'each entry starts its program, and a saved file lasts until the idle reset',
    async run(t, take) {
      const look = async ({ page, shows, until }) => {
        const choose = async (name) =>
          (await page.waitForSelector(`::-p-aria([name="${name}"][role="button"])`)).click();
        const hasSaved = () => document.querySelector('vdt-cpm').read('SAVED') !== undefined;
        await choose('Play Zork');
        await shows('A small clearing');
        await page.keyboard.type('save 1 saved\n');
        await until(hasSaved);
        await choose('Menu');
        await choose('Write Pascal');
        await shows('    Edit');
        assert.ok(await page.evaluate(hasSaved));
        await page.$eval('vdt-exhibit', (exhibit) => void (exhibit.idleReset = 1));
        await page.keyboard.type('x');
        await until(() => !document.querySelector('vdt-cpm').read('SAVED'));
      };
      const html = `${SCRIPTS}<script src="dist/vdt-exhibit.iife.js"></script>${take('html')}`;
      await open(t, html, look, { 'games.zip': await games(), 'turbo.zip': await turbo() });
    },
  },

  'docs/cpm.md#which-dialect': {
    says: 'a program for a VT100 clears and addresses the screen of a 912',
    async run(t, take) {
      const look = async ({ shows, lines }) => {
        await shows('Edit');
        const rows = (await lines()).map(({ text }) => text.trimEnd());
        assert.deepEqual(rows.slice(0, 3), ['', '', '    Edit']);
      };
      await open(t, SCRIPTS + take('html'), look, { 'turbo.zip': await turbo() });
    },
  },

  'docs/cpm.md#without-the-element': {
    says: "it prints the zip's directory, and Node ends",
    async run(t, take) {
      const files = { 'sample.mjs': take('js'), 'games.zip': await games() };
      const cwd = folderOf(t, { ...files, 'node_modules/vdt-elements': { from: '.' } });
      const printed = execFileSync(process.execPath, ['sample.mjs'], { cwd, encoding: 'utf8' });
      assert.match(printed, /^A: ZORK1 {4}COM : ZORK1 {4}DAT\nA>$/m);
    },
  },
};
