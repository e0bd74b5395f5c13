/** Serves the benchmark's page on the loopback address, and opens it in Chromium. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import { PLAIN, workload } from '../workloads.js';

export const SIDES = { ours: 'vdt-elements', xterm: 'xterm.js' };
export const HEADING = ['measure', ...Object.values(SIDES), 'ratio', 'target'];

/** A new browser goes on starting after its first page has loaded. */
const START_UP_MILLISECONDS = 700;

/** Two boxes abreast, and two rows of them in view. */
const VIEWPORT = { width: 1300, height: 800 };
const PAGE = `<!doctype html><meta charset="utf-8"><meta name="vdt-worker" content="/worker.js">
<link rel="stylesheet" href="/xterm.css">
<style>
  body { margin: 0; display: grid; grid-template-columns: 640px 640px; grid-auto-rows: 480px }
  body > div { overflow: hidden }
</style>
<script type="module" src="/browser/page.js"></script>`;

const read = (file) => readFileSync(new URL(import.meta.resolve(file)), 'utf8');

const inputs = new Map();

/** `/input/N` is N bytes of plain text. */
function inputAt(url) {
  const bytes = /^\/input\/(\d+)$/.exec(url)?.[1];
  if (bytes && !inputs.has(bytes)) inputs.set(bytes, workload(PLAIN, Number(bytes)));
  return inputs.get(bytes);
}

async function serve() {
  const script = (...files) => ['text/javascript', files.map(read).join('\n')];
  const files = new Map([
    ['/', ['text/html', PAGE]],
    ['/xterm.css', ['text/css', read('@xterm/xterm/css/xterm.css')]],
    ['/xterm.mjs', script('@xterm/xterm/lib/xterm.mjs')],
    ['/vdt-elements.js', script('../../dist/vdt-elements.js')],
    ['/worker.js', script('./probe.js', '../../dist/worker.js')],
    ['/workloads.js', script('../workloads.js')],
    ['/browser/bare.js', script('./bare.js')],
    ['/browser/page.js', script('./page.js')],
    ['/browser/sides.js', script('./sides.js')],
  ]);
  const server = createServer(({ url }, response) => {
    const [type, body] = files.get(url) ?? ['application/octet-stream', inputAt(url)];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Gives `use` the page in a browser of its own, so that no run inherits another's memory or compiled code,
 * and `call(name, ...args)` for the steps of page.js.
 */
export async function withPage(use) {
  const browser = await puppeteer.launch({ ...(await browserOptions()), defaultViewport: VIEWPORT });
  let server;
  try {
    server = await serve();
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await sleep(START_UP_MILLISECONDS);
    const call = (...step) => page.evaluate((name, ...args) => globalThis.bench[name](...args), ...step);
    const failed = new Promise((_, reject) => page.on('pageerror', reject).on('error', reject));
    return await Promise.race([use({ page, call }), failed]);
  } finally {
    await browser.close();
    server?.close();
  }
}
