/* global axe, document, terminal */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { useBrowser } from './browser.js';

describe('examples/exhibit.html', () => {
  const open = useBrowser();

  it('attracts, serves a visitor, and starts afresh, offline from a file', async (t) => {
    const { page, problems } = await open(t, 'examples/exhibit.html');
    const screen = () =>
      page.evaluate(async () => (await terminal.snapshot()).lines.map(({ text }) => text).join());
    const shows = (wanted) =>
      page.waitForFunction(
        async (wanted) => (await terminal.snapshot()).lines.some(({ text }) => text.includes(wanted)),
        { polling: 50 },
        wanted,
      );
    await shows('digital VT220');
    await page.keyboard.press('x');
    await shows('Type a number');
    await page.click('vdt-keyboard >>> [aria-label$=" 2"]');
    await page.keyboard.press('Enter');
    await shows('Your name?');
    await page.click('h1');
    await page.keyboard.type('Ada\n');
    await shows('Press Return');
    assert.equal((await screen()).match(/Ada/g).length, 4);

    await page.evaluate(() => terminal.press('SetUp'));
    assert.doesNotMatch(await screen(), /Set-Up/);

    await page.click('#full-screen');
    await page.waitForFunction(() => document.fullscreenElement);

    await page.evaluate(() => (terminal.idleReset = 0.05));
    await page.keyboard.press('x');
    await shows('digital VT220');
    assert.doesNotMatch(await screen(), /Ada/);
    await page.evaluate(() => (terminal.idleReset = 600));
    await page.keyboard.press('x');
    await shows('Type a number');
    assert.deepEqual(problems, []);
  });

  it('offers no full screen where there is none, as on an iPhone', async (t) => {
    const { page, problems } = await open(t, 'examples/exhibit.html');
    await page.evaluateOnNewDocument(() => {
      delete globalThis.Document.prototype.fullscreenEnabled;
      delete globalThis.Element.prototype.requestFullscreen;
    });
    await page.reload();
    await page.waitForFunction(() => terminal.shadowRoot.textContent.includes('VT220'));
    assert.equal(await (await page.$('#full-screen')).isVisible(), false);
    assert.deepEqual(problems, []);
  });

  it('passes axe', async (t) => {
    const { page } = await open(t, 'examples/exhibit.html');
    await page.addScriptTag({
      path: fileURLToPath(new URL('../../node_modules/axe-core/axe.min.js', import.meta.url)),
    });
    await page.waitForFunction(() => terminal.shadowRoot.textContent.includes('VT220'));
    const found = await page.evaluate(async () =>
      (await axe.run()).violations.map(({ id, nodes }) => [id, nodes[0].html]),
    );
    assert.deepEqual(found, []);
  });
});
