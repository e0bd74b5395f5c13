/** A browser, servers for folders, and what a visitor would try on a page. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import { terminals } from './project.js';

const TYPES = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript' };
const TERMINAL = terminals.map(({ tagName }) => tagName).join();

export const launch = async () => puppeteer.launch(await browserOptions());

/** Serves a folder to any origin until the test ends, and returns its own origin. */
export async function serve(test, folder) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
      'access-control-allow-origin': '*',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The light in the terminal's own picture, summed over its pixels. */
const lightOf = (terminal) =>
  terminal.evaluate(async (element) => {
    const picture = await createImageBitmap(await element.screenshot());
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, picture.width, picture.height);
    return data.reduce((sum, value, index) => sum + (index % 4 < 3 ? value : 0), 0);
  });

/**
 * Opens a page whose terminal says Hello and echoes, and checks that it does, that it draws, and that the
 * console stays clean, which it would not if the worker had failed to start. `more` may try more.
 */
export async function expectWorkingTerminal(browser, url, more) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => {
    const isNoise =
      message.location().url?.endsWith('/favicon.ico') || /^Lit is in dev mode/.test(message.text());
    if (/error|warn/.test(message.type()) && !isNoise) complaints.push(message.text());
  });
  try {
    await page.goto(url);
    const terminal = await page.waitForSelector(`:is(${TERMINAL}):defined`);
    const shows = (row, text) =>
      page.waitForFunction(
        async (element, row, text) => (await element.snapshot()).lines[row].text.trimEnd() === text,
        {},
        ...[terminal, row, text],
      );
    await shows(0, 'Hello');
    await terminal.click();
    await page.keyboard.type('abc');
    await shows(1, 'abc');

    const before = await lightOf(terminal);
    await terminal.evaluate((element) => element.write('#'.repeat(60)));
    assert.ok((await lightOf(terminal)) > before, 'more text gives more light');
    await more?.(page, terminal);
  } finally {
    await page.close();
    assert.deepEqual(complaints, []);
  }
}
