/* global document, OffscreenCanvas, createImageBitmap */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TERMINALS } from '../support/terminals.js';
import { useBrowser } from './browser.js';

const open = useBrowser();

/** In the page: the tags of the terminals whose middle is not red in a screenshot. */
async function unlit(png) {
  const bytes = Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0));
  const picture = await createImageBitmap(new Blob([bytes]));
  const context = new OffscreenCanvas(800, 600).getContext('2d', { willReadFrequently: true });
  context.drawImage(picture, 0, 0);
  const isLit = ({ x, y, width, height }) =>
    context.getImageData(x + width / 2, y + height / 2, 1, 1).data[0] > 100;
  return [...document.body.children]
    .filter((each) => !isLit(each.getBoundingClientRect()))
    .map((each) => each.localName);
}

it('still screens come back each time the browser loses its graphics process', async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.evaluate((terminals) => {
    document.body.style.cssText =
      'display: grid; grid-template-columns: repeat(4, 180px); --vdt-phosphor: #f00';
    document.body.innerHTML = terminals
      .map(({ tag }, at) => `<${tag} ${at % 2 ? 'crt' : ''}></${tag}>`)
      .join('');
    return Promise.all(
      terminals.map(({ reverseScreen }, at) => document.body.children[at].write(reverseScreen)),
    );
  }, TERMINALS);

  async function expectAllLit() {
    const deadline = Date.now() + 30_000;
    let dark;
    do dark = await page.evaluate(unlit, await page.screenshot({ encoding: 'base64' }));
    while (dark.length > 0 && Date.now() < deadline);
    assert.deepEqual(dark, []);
  }

  const devtools = await page.browser().target().createCDPSession();
  const graphicsProcess = async () =>
    (await devtools.send('SystemInfo.getProcessInfo')).processInfo.find(({ type }) => type === 'GPU')?.id;
  await expectAllLit();
  for (let crashes = 0; crashes < 2; crashes++) {
    const lost = await graphicsProcess();
    await devtools.send('Browser.crashGpuProcess');
    while ([lost, undefined].includes(await graphicsProcess()));
    await expectAllLit();
  }
  assert.deepEqual(problems, []);
});
