/* global document, window */
/** What a reader does with a sample: saves it beside dist/, opens it, and looks at the screen. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import { root, terminals } from '../package/project.js';
import { serve } from '../package/visitor.js';

const TERMINAL = `:is(${terminals.map(({ tagName }) => tagName).join()}):defined`;
const PATIENCE = 60_000;

/** What a sample of one tag, or of a script, takes for granted. */
export const LIBRARY = `<!doctype html><meta charset="utf-8">
<script type="importmap">{ "imports": { "vdt-elements/connect": "/dist/vdt-connect.js" } }</script>
<script src="dist/vdt-elements.iife.js"></script>`;

let launched;
export const closeBrowser = async () => (await launched)?.close();

/** A temporary folder. A file's content may be `{ from }`, for a link to that path of the project. */
export function folderOf(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-docs-'));
  t.after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content.from) symlinkSync(join(root, content.from), path);
    else writeFileSync(path, content);
  }
  return folder;
}

/** A project with our package, and those named. */
export const projectOf = (t, files, ...packages) =>
  folderOf(t, {
    ...files,
    'node_modules/vdt-elements': { from: '.' },
    ...Object.fromEntries(packages.map((name) => [`node_modules/${name}`, { from: `node_modules/${name}` }])),
  });

/** Serves a page beside dist/ and any other files, and returns its origin. */
export const publish = (t, html, files) =>
  serve(t, folderOf(t, { 'index.html': html, dist: { from: 'dist' }, ...files }));

/** Runs in the page before its own scripts. */
function listen() {
  window.sent = '';
  document.addEventListener(
    'vdt-transmit',
    ({ detail }) => (window.sent += String.fromCharCode(...detail.data)),
  );
}

/** A page as its reader sees it. `shows` and `sends` wait, and look at its first terminal. */
export function watch(page) {
  page.setDefaultTimeout(PATIENCE);
  const until = (test, ...args) => page.waitForFunction(test, { polling: 20 }, ...args);
  const terminal = () => page.waitForSelector(TERMINAL);
  const lines = async () => (await (await terminal()).evaluate((element) => element.snapshot())).lines;
  return {
    page,
    until,
    terminal,
    lines,
    rows: async () => (await lines()).map(({ text }) => text.trimEnd()).filter(Boolean),
    shows: async (wanted) =>
      until(
        async (element, wanted) => (await element.snapshot()).lines.some(({ text }) => text.includes(wanted)),
        await terminal(),
        wanted,
      ),
    async sends(wanted) {
      await until((length) => window.sent.length >= length, wanted.length);
      assert.equal(await page.evaluate(() => window.sent), wanted);
    },
    async type(text) {
      await (await terminal()).click();
      await page.keyboard.type(text);
    },
  };
}

/** Opens a URL in the shared browser. The test fails if the page complains of anything. */
async function visit(url) {
  // The proxy's certificate is signed by its test.
  launched ??= browserOptions().then((options) =>
    puppeteer.launch({ ...options, acceptInsecureCerts: true, timeout: PATIENCE }),
  );
  const page = await (await launched).newPage();
  const [logged, complaints] = [[], []];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => {
    if (message.type() === 'log') logged.push(message);
    else if (/error|warn/.test(message.type()) && !message.location().url?.endsWith('/favicon.ico'))
      complaints.push(message.text());
  });
  await page.evaluateOnNewDocument(listen);
  await page.goto(url);
  const view = watch(page);
  return {
    ...view,
    /** The first `count` messages of `console.log`. */
    async logs(count) {
      while (logged.length < count) await new Promise((resolve) => page.once('console', resolve));
      return logged;
    },
    /** Takes the errors and warnings so far, for a check that has caused them on purpose. */
    takeComplaints: () => complaints.splice(0),
    async close() {
      const heard = [...complaints];
      await page.close();
      assert.deepEqual(heard, []);
    },
  };
}

/** Opens a URL, and gives it to `look`. It is closed before the test's servers are. */
export async function browse(url, look) {
  const view = await visit(url);
  try {
    await look(view);
  } finally {
    await view.close();
  }
}

export const open = async (t, html, look, files) => browse(await publish(t, html, files), look);

/** A page on which a script runs as a module, after some tags. An id names its element in the script. */
export const scripted = (tags, script) => `${LIBRARY}${tags}<script type="module">${script}</script>`;
