/* global document, window */
/** Samples of exhibits. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { WebSocketServer } from 'ws';
import { browserOptions } from '../../../scripts/browser.js';
import { relocated } from '../pages.js';
import { browse, folderOf, LIBRARY, open, watch } from '../reader.js';

const SCRIPTS = `${LIBRARY}<script src="dist/vdt-exhibit.iife.js"></script>`;
const exhibitOf = (menu) => `${SCRIPTS}<vdt-exhibit><dec-vt220></dec-vt220>${menu}</vdt-exhibit>`;
const PAYROLL = {
  'payroll.cast':
    '{"version":2,"width":80,"height":24}\n[0,"o","Sum 12"]\n[0.1,"m","Totals"]\n[0.2,"o","."]\n',
};

const press = (page, text) => page.locator(`vdt-exhibit >>> button::-p-text(${text})`).click();
const captioned = (page, text) =>
  page.waitForSelector(`vdt-exhibit >>> [part=caption] p::-p-text(${text})`, { visible: true });

export const exhibitChecks = {
  'docs/guide-exhibit.md#change-the-words': {
    says: 'it opens from a file, fills the window, and runs its demo',
    run(t, take) {
      const folder = folderOf(t, { 'examples/ours.html': take('html'), dist: { from: 'dist' } });
      return browse(pathToFileURL(`${folder}/examples/ours.html`).href, async ({ page, shows }) => {
        await shows('Touch the screen');
        assert.ok(await page.evaluate(() => document.documentElement.scrollHeight === window.innerHeight));
        await press(page, 'Fill in an order');
        await shows('PARTS ORDER');
      });
    },
  },

  'docs/exhibits.md#the-menu': {
    says: 'each of the five kinds of entry runs',
    async run(t, take) {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      server.on('connection', (socket) => socket.send('login:'));
      t.after(() => server.close());
      await once(server, 'listening');
      const menu = relocated(take('html'), { 'localhost:8023': `127.0.0.1:${server.address().port}` });
      const expected = {
        lights: 'Your name,',
        notice: 'closes at  five  today',
        payroll: 'Sum 12',
        Log: 'login:',
        'CP/M': 'A>',
      };
      const html = `${exhibitOf(menu)}<script src="dist/vdt-cpm.iife.js"></script>`;
      const look = async ({ page, shows }) => {
        for (const [entry, text] of Object.entries(expected)) {
          await press(page, entry);
          await shows(text);
          await press(page, 'Menu');
        }
      };
      await open(t, html, look, PAYROLL);
    },
  },

  'docs/exhibits.md#a-guided-tour': {
    says: 'both stop with their captions',
    run(t, take) {
      const look = async ({ page, shows, rows }) => {
        await press(page, 'A day');
        await captioned(page, 'First you told');
        assert.deepEqual(await rows(), ['login: ada']);
        await press(page, 'Next');
        await captioned(page, 'Colleagues');
        await press(page, 'Next');
        await press(page, 'The payroll');
        await captioned(page, 'The sums');
        await shows('Sum 12');
      };
      return open(t, exhibitOf(`<menu>${take('html')}${take('html')}</menu>`), look, PAYROLL);
    },
  },

  'docs/exhibits.md#several-languages': {
    says: 'a button turns it German',
    run: (t, take) =>
      open(t, SCRIPTS + take('html'), async ({ page, shows }) => {
        await press(page, 'Deutsch');
        await shows('Zum Ausprobieren');
        await page.waitForSelector('h1::-p-text(Ein Terminal)', { visible: true });
        await press(page, 'Zeichen');
        await shows('A B C');
      }),
  },

  'docs/guide-exhibit.md#put-it-on-show': {
    says: 'the command opens a copy of the example that has only the two scripts',
    programs: ['sh'],
    async run(t, take) {
      const files = ['elements', 'exhibit'].map((name) => `dist/vdt-${name}.iife.js`);
      const copies = [...files, 'examples/exhibit.html'].map((from) => [from, { from }]);
      const folder = folderOf(t, Object.fromEntries(copies));
      // The shell gives the arguments, and the tests' Chromium takes them, without a display.
      const command = `chromium() { printf '%s\\n' "$@"; }\n${relocated(take('sh'), { '/srv/exhibit': folder })}`;
      const args = execFileSync('/bin/sh', ['-c', command], { env: { HOME: folder }, encoding: 'utf8' });
      const options = await browserOptions();
      const browser = await puppeteer.launch({
        ...options,
        args: [...options.args, ...args.trim().split('\n')],
      });
      try {
        const target = await browser.waitForTarget((target) => target.url().endsWith('exhibit.html'));
        const { page, shows } = watch(await target.page());
        await shows('digital VT220');
        await (await page.waitForSelector('vdt-keyboard >>> [aria-label$=" 2"]', { visible: true })).click();
        await shows('Things to try');
      } finally {
        await browser.close();
      }
    },
  },
};
