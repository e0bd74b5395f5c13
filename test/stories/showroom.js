/** Builds Storybook, serves it on loopback, and looks at its pages as a visitor does. */
/* global createImageBitmap, customElements, document, OffscreenCanvas, addEventListener */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { models } from '../../src/terminals/index.js';

const TYPES = {
  // With no charset, as many a plain file server has it.
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
/** Several times what a cursor lights, and less than a line of text. */
const LEAST_LIT = 0.002;

/** Gives the index of stories and docs pages. */
export async function build(folder) {
  const command = ['node_modules/.bin/storybook', 'build', '--quiet', '--disable-telemetry', '-o', folder];
  await promisify(execFile)(process.execPath, command);
  return Object.values(JSON.parse(await readFile(join(folder, 'index.json'), 'utf8')).entries);
}

/** Serves the folder, with the package's `dist/` beside it. */
export async function serve(folder) {
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    readFile(join(pathname.startsWith('/dist/') ? '.' : folder, pathname)).then(
      (file) =>
        response.writeHead(200, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(file),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** Gives a list that grows with each thing that goes wrong in the page. */
export async function watch(page) {
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('requestfailed', (request) => faults.push(`failed: ${request.url()}`));
  page.on(
    'response',
    (response) => response.status() >= 400 && faults.push(`${response.status()}: ${response.url()}`),
  );
  await page.evaluateOnNewDocument(() =>
    addEventListener('vdt-error', ({ detail }) => console.error(`vdt-error: ${detail.message}`), true),
  );
  return faults;
}

/** Storybook keeps the last story or docs page in the document, hidden. */
export async function terminalsIn(page) {
  const shown = (await page.$(':is(#storybook-root, #storybook-docs):not([hidden])')) ?? page;
  return shown.$$(`pierce/${Object.keys(models).join()}`);
}

/** What a terminal shows: its text, renditions and line sizes. */
export const screenOf = (terminal) =>
  terminal.evaluate(async (element) => {
    await customElements.whenDefined(element.localName);
    const { lines, columns, graphics } = await element.snapshot();
    return {
      tag: element.localName,
      columns,
      plotted: graphics?.dots.filter(Boolean).length ?? 0,
      lines: lines.map((line) => ({ ...line, text: line.text.trimEnd() })),
    };
  });

export const textOf = async (terminal) => (await screenOf(terminal)).lines.map(({ text }) => text).join('\n');

/** Whether the browser shows text on a terminal's glass. Its edge is left out, where a bezel may show. */
export async function isLit(page, terminal) {
  const clip = await terminal.evaluate((element) => {
    const glass = element.shadowRoot?.querySelector('[part~=screen]');
    glass?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = glass?.getBoundingClientRect() ?? {};
    const { scrollLeft, scrollTop } = document.scrollingElement;
    const edge = width * 0.03;
    return (
      width && {
        x: x + scrollLeft + edge,
        y: y + scrollTop + edge,
        width: width - 2 * edge,
        height: height - 2 * edge,
      }
    );
  });
  if (!clip) return false;
  const png = await page.screenshot({
    clip,
    encoding: 'base64',
    captureBeyondViewport: false,
    optimizeForSpeed: true,
  });
  const lit = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const greens = new Uint32Array(256);
    for (let at = 1; at < data.length; at += 4) greens[data[at]]++;
    const glass = greens.indexOf(Math.max(...greens));
    return (
      greens.reduce((sum, count, level) => sum + (Math.abs(level - glass) > 30 ? count : 0), 0) /
      (data.length / 4)
    );
  }, png);
  return lit > LEAST_LIT;
}
