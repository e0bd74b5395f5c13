/* global document, createImageBitmap, Image, OffscreenCanvas */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../dist/lib/core.js';
import { toPNG, toSVG } from '../../dist/node/index.js';
import { cast, difference, readPng } from '../node/support.js';
import { TERMINALS } from '../support/terminals.js';
import { useBrowser } from './browser.js';

const CONTENT = 'Plain \\e[1mbold\\e[m \\e[4;5munder\\e[m \\e[7m reverse \\e[m\n\\e(0lqqk\\e(B é\n\\e#6Wide';
const RECORDING = cast([[0, `\x1b[?1049h\x1b[2;3H\x1b[1;31m┌─ é ─┐\x1b[m ${'wide '.repeat(22)}`]], {
  width: 120,
});

/** Options of a picture, which are attributes of the element too. */
const LOOKS = [
  { content: CONTENT, width: 800 },
  { content: CONTENT, width: 640, crt: true, phosphor: 'amber', brightness: 60, contrast: 70 },
  { content: CONTENT, width: 600, crop: '40x5', crt: 'glow' },
  { content: CONTENT, width: 720, crop: 'auto status' },
];
const INK = { phosphor: 'navy', background: '#fffaf0' };

/** The screenshot of a new element, once it shows `sign`. */
async function screenshot(page, tag, { width, style = '', ...attributes }, sign) {
  const bytes = await page.evaluate(
    async (tag, attributes, sign) => {
      const element = document.createElement(tag);
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      document.body.replaceChildren(element);
      const text = async () => (await element.snapshot()).lines.map((line) => line.text).join('');
      while (!(await text()).includes(sign)) await new Promise((resolve) => setTimeout(resolve));
      return [...new Uint8Array(await (await element.screenshot()).arrayBuffer())];
    },
    tag,
    { ...attributes, style: `width: ${width}px; ${style}` },
    sign,
  );
  return readPng(bytes);
}

/** How light each part of a picture is, as the browser draws it, in a grid of so many columns and rows. */
const shadesOf = (page, url, columns, rows) =>
  page.evaluate(
    async (url, resizeWidth, resizeHeight) => {
      const image = Object.assign(new Image(), { src: url });
      await image.decode();
      const whole = new OffscreenCanvas(image.width, image.height);
      whole.getContext('2d').drawImage(image, 0, 0);
      const context = new OffscreenCanvas(resizeWidth, resizeHeight).getContext('2d');
      context.drawImage(
        await createImageBitmap(whole, { resizeWidth, resizeHeight, resizeQuality: 'high' }),
        0,
        0,
      );
      return [...context.getImageData(0, 0, resizeWidth, resizeHeight).data].filter((_, at) => at % 4 === 1);
    },
    url,
    columns,
    rows,
  );

describe('a picture made in Node', () => {
  const open = useBrowser();

  const openPage = async (t) => (await open(t, 'test/browser/server/from-file.html')).page;

  for (const { tag } of TERMINALS) {
    it(`of ${tag} is the element's screenshot, pixel for pixel`, async (t) => {
      const page = await openPage(t);
      const compare = async (made, attributes, sign) =>
        assert.equal(
          difference(readPng(await made), await screenshot(page, tag, attributes, sign)),
          0,
          JSON.stringify(attributes),
        );
      for (const look of LOOKS) await compare(toPNG(tag, look), look, 'Wide');
      const style = `--vdt-phosphor: ${INK.phosphor}; --vdt-background: ${INK.background}`;
      await compare(
        toPNG(tag, { content: CONTENT, width: 800, ...INK }),
        { content: CONTENT, width: 800, style },
        'Wide',
      );
      const src = `data:,${encodeURIComponent(RECORDING)}`;
      await compare(
        toPNG(tag, { recording: RECORDING, width: 1024, onWarning() {} }),
        { src, width: 1024 },
        'wide',
      );
      const terminal = createTerminal(tag);
      terminal.write('From the core');
      await compare(toPNG(terminal), { content: 'From the core', width: 1024 }, 'core');
    });

    it(`of ${tag} as SVG has its dots where the PNG has them`, async (t) => {
      const page = await openPage(t);
      const options = { content: CONTENT, width: 900, crop: '30x4', phosphor: '#000', background: '#fff' };
      const urlOf = (type, file) => `data:image/${type};base64,${Buffer.from(file).toString('base64')}`;
      const svg = await shadesOf(page, urlOf('svg+xml', await toSVG(tag, options)), 100, 30);
      const png = await shadesOf(page, urlOf('png', await toPNG(tag, options)), 100, 30);
      assert.ok(Math.min(...svg) < 128);
      assert.ok(Math.max(...svg.map((shade, at) => Math.abs(shade - png[at]))) < 48);
    });
  }
});
