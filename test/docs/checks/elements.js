/* global document, getComputedStyle, terminal */
/** Samples of the elements by themselves. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { terminals } from '../../package/project.js';
import { pages } from '../pages.js';
import { browse, folderOf, LIBRARY, open, scripted } from '../reader.js';

const TDV = '<tdv-2230 id="terminal"></tdv-2230>';

/** Each terminal's width over its height. */
const shapes = (page) =>
  page.$$eval('body > :not(script)', (all) =>
    all
      .map((element) => element.getBoundingClientRect())
      .map(({ width, height }) => (width / height).toFixed(2)),
  );

const echoing = {
  says: 'the terminal shows what is typed',
  run: (t, take) =>
    open(t, take('html'), async ({ type, shows }) => {
      await type('abc');
      await shows('abc');
    }),
};

export const elementChecks = {
  'README.md#vdt-elements': {
    says: 'three lines in a file give a terminal that greets and echoes',
    run(t, take) {
      const html = take('html');
      assert.equal(html.trim().split('\n').length, 3);
      const folder = folderOf(t, { 'index.html': html, dist: { from: 'dist' } });
      return browse(pathToFileURL(join(folder, 'index.html')).href, async ({ type, shows, rows }) => {
        await type('abc');
        await shows('abc');
        assert.deepEqual(await rows(), ['Hello', 'abc']);
      });
    },
  },

  'docs/xterm-dialect.md#the-xterm-dialect': {
    says: 'a 920 shows what an xterm would',
    run: (t, take) =>
      open(t, `<meta charset="utf-8">${take('html')}`, async ({ shows, rows }) => {
        await shows('passed');
        assert.deepEqual(await rows(), ['99% done', ' + passed']);
      }),
  },

  'docs/api.md#strict-pages': {
    says: 'the worker starts from its file where blobs are forbidden',
    run(t, take) {
      const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self';
        require-trusted-types-for 'script'; trusted-types lit-html vdt-elements">`;
      const html = `<!doctype html>${policy}${take('html')}
        <script src="dist/vdt-elements.iife.js"></script><dec-vt220 local-echo></dec-vt220>`;
      const look = async ({ page, type, shows }) => {
        await type('abc');
        await shows('abc');
        assert.deepEqual(
          page.workers().map((worker) => new URL(worker.url()).pathname),
          ['/assets/worker.js'],
        );
      };
      return open(t, html, look, { 'assets/worker.js': { from: 'dist/worker.js' } });
    },
  },

  'docs/inspector.md#the-inspector': {
    says: 'its sequence is sent and named',
    run: (t, take) =>
      open(t, take('html'), async ({ page, shows, lines, until }) => {
        await page.$eval('vdt-inspector', (inspector) => inspector.send());
        await shows('Hello');
        assert.deepEqual((await lines())[0].spans, [{ start: 0, end: 5, reverse: true }]);
        await until(() => document.querySelector('vdt-inspector').entries.length === 3);
        const names = await page.$eval('vdt-inspector', ({ entries }) => entries.map(({ name }) => name));
        assert.deepEqual([names[0], names[2]], ['SGR', 'SGR']);
      }),
  },

  'docs/on-screen-keyboard.md#on-screen-keyboard': {
    says: 'a click on a key types it',
    run: (t, take) =>
      open(t, take('html'), async ({ page, sends }) => {
        await (await page.waitForSelector('vdt-keyboard >>> [aria-label$=" 2"]')).click();
        await sends('2');
      }),
  },

  'docs/printer.md#the-printer': {
    says: 'a printed screen is on the paper, with all its characters',
    run: (t, take) =>
      open(t, take('html'), async ({ page, until }) => {
        await page.evaluate(() => terminal.write('Caf\xe9 \x1b(0lqk\x1b(B\x1b[i'));
        await until(() => document.querySelector('vdt-printer').text.includes('Caf'));
        assert.equal(await page.$eval('vdt-printer', ({ text }) => text.trim()), 'Café ┌─┐');
      }),
  },

  'docs/setup.md#set-up-and-saved-settings': {
    says: 'set-up opens in German',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, shows }) => {
        await page.$eval('dec-vt220', (element) => element.press('SetUp'));
        await shows('Übersicht');
      }),
  },

  'docs/setup.md#in-a-page': {
    says: 'what the operator saves outlives the page',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, until }) => {
        await page.$eval('tvi-9220', async (element) => {
          await element.write('\x1b[?5h');
          element.press('SetUp');
          element.press('s', { ctrl: true });
        });
        await until(() => localStorage.getItem('front-desk'));
        await page.reload();
        await until(() => document.querySelector('tvi-9220').reverseScreen === 'on');
      }),
  },

  'docs/ti-924.md#ti-924': echoing,
  'docs/dec-vt220.md#dec-vt220': echoing,
  'docs/tdv-2230.md#tandberg-tdv-2230': echoing,

  'docs/tdv-2230.md#push-keys': {
    says: 'P5 sends Data',
    run: (t, take) =>
      open(t, scripted(TDV, `${take('js')}terminal.press('P5');`), ({ sends }) => sends('Data')),
  },

  'docs/tdv-2230.md#card-reader': {
    says: 'the host hears of the card, its removal and the error',
    run: (t, take) =>
      open(t, scripted(TDV, take('js')), ({ sends }) =>
        sends(['M34131', 'M0', 'M93', 'M0'].map((text) => `\x1bP${text}\x1b\\`).join('')),
      ),
  },

  'docs/tdv-2230.md#alternate-character-generator': {
    says: 'the screen has Æ and the drawn character',
    // The diamond is the second of the special graphics.
    run: (t, take) => open(t, scripted(TDV, take('js')), ({ shows }) => shows('Æ\ue001')),
  },

  'docs/theming.md#theming': {
    says: 'a 9220 in its cabinet shows green',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, terminal }) => {
        assert.ok(await page.waitForSelector('tvi-9220 >>> [part=case]', { visible: true }));
        const [red, green, blue] = await (
          await terminal()
        ).evaluate(async (element) => {
          await element.write('\x1b#8');
          const picture = await globalThis.createImageBitmap(await element.screenshot());
          const context = new globalThis.OffscreenCanvas(picture.width, picture.height).getContext('2d');
          context.drawImage(picture, 0, 0);
          const sums = [0, 0, 0, 0];
          context
            .getImageData(0, 0, picture.width, picture.height)
            .data.forEach((value, at) => (sums[at % 4] += value));
          return sums;
        });
        assert.ok(green > 1.3 * Math.max(red, blue));
      }),
  },

  'docs/theming.md#before-the-script-loads': {
    says: "the style sheet, the table and the formula give each terminal's box before the script loads",
    run(t, take) {
      const tags = terminals.map(({ tagName }) => tagName);
      const { prose } = pages.find(({ path }) => path === 'docs/theming.md');
      const [heads, , ratios] = /^\| `dec-vt220`.*\n.*\n.*/m
        .exec(prose)[0]
        .split('\n')
        .map((row) => row.split('|'));
      const cased = tags.map((tag) => {
        const ratio = ratios[heads.findIndex((head) => head.includes(`\`${tag}\``))].replaceAll('`', '');
        return `${tag}.own:not(:defined) { aspect-ratio: ${ratio} }`;
      });
      const html = `<!doctype html>${take('html')}
        <style>${cased.join('')} .formula:not(:defined) { aspect-ratio: ${40 + 5} / ${2.5 * 10 + 3.75} }</style>
        <body style="width: 300px">${tags.map((tag) => `<${tag}></${tag}><${tag} cabinet></${tag}><${tag} cabinet class=own></${tag}><${tag} crop=40x10 class=formula></${tag}>`).join('')}`;
      return open(t, html, async ({ page }) => {
        const before = await shapes(page);
        assert.equal(before[0], '1.33');
        await page.addScriptTag({ url: 'dist/vdt-elements.iife.js' });
        await page.$$eval('body > *', (all) => Promise.all(all.map(({ updateComplete }) => updateComplete)));
        assert.deepEqual(await shapes(page), before);
      });
    },
  },

  'docs/theming.md#cropping': {
    says: 'the terminal shows its text in a box of two rows',
    run: (t, take) =>
      open(t, `${LIBRARY}<body style="width: 450px">${take('html')}`, async ({ shows, terminal }) => {
        await shows('Bold and plain');
        assert.equal(
          await (await terminal()).evaluate(({ offsetHeight }) => Math.round(offsetHeight / 10)),
          9,
        );
      }),
  },

  'docs/theming.md#colours-and-parts': {
    says: 'the rule hides the badge',
    run: (t, take) =>
      open(t, `${LIBRARY}<tvi-9220 cabinet></tvi-9220>`, async ({ page }) => {
        const badge = await page.waitForSelector('tvi-9220 >>> [part=badge]', { visible: true });
        await page.addStyleTag({ content: take('css') });
        assert.equal(await badge.evaluate((element) => getComputedStyle(element).display), 'none');
      }),
  },

  'docs/timing.md#modem-signals': {
    says: 'data is ignored without a carrier, and the loss of DSR drops DTR and RTS',
    run: (t, take) =>
      open(t, scripted('<dec-vt220 id="terminal"></dec-vt220>', take('js')), async ({ page, logs, rows }) => {
        assert.equal((await logs(1))[0].text(), 'false false');
        await page.evaluate(() => {
          terminal.setSignals({ dsr: true, dcd: true });
          return terminal.write('Connected');
        });
        assert.deepEqual(await rows(), ['Connected']);
      }),
  },

  'docs/tvi-920.md#a-form': {
    says: 'Send Page gives FS, the name and CR',
    run: (t, take) =>
      open(t, scripted('<tvi-920></tvi-920>', take('js')), async ({ sends, rows, logs }) => {
        await sends('\x1cAda\r');
        assert.deepEqual(await rows(), ['Name:Ada']);
        const [logged] = (await logs(1))[0].args();
        assert.equal(await logged.evaluate((data) => String.fromCharCode(...data)), '\x1cAda\r');
      }),
  },

  'docs/tvi-912.md#televideo-912': {
    says: 'each attribute takes a cell, and the word between them is in reverse',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, until }) => {
        await until(async () => (await document.querySelector('tvi-912').snapshot()).lines[0].text.trim());
        const { text, spans } = await page.$eval(
          'tvi-912',
          async (element) => (await element.snapshot()).lines[0],
        );
        assert.deepEqual(
          [text.trimEnd(), spans],
          ['Plain reverse plain', [{ start: 6, end: 13, reverse: true }]],
        );
      }),
  },

  'docs/tvi-9220.md#televideo-9220': {
    says: 'the first word is of double width, above a status line',
    run: (t, take) =>
      open(t, LIBRARY + take('html'), async ({ page, until }) => {
        await until(async () => (await document.querySelector('tvi-9220').snapshot()).lines[0].text.trim());
        const { lines, statusLine } = await page.$eval('tvi-9220', (element) => element.snapshot());
        assert.equal(lines[0].text.trimEnd(), 'W i d e  and narrow');
        assert.match(statusLine.text, /RC=01020/);
      }),
  },

  'docs/tvi-9220.md#programming-the-function-keys': {
    says: 'F14 sends STOP',
    run: (t, take) =>
      open(
        t,
        scripted('<tvi-9220 id="terminal" mode="tvs9220"></tvi-9220>', `${take('js')}terminal.press('F14');`),
        ({ sends }) => sends('STOP'),
      ),
  },
};
