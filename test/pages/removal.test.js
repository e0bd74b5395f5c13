/* global document, requestAnimationFrame, self */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useBrowser } from './browser.js';

const open = useBrowser();

/** Adds a terminal with a blinking cursor. A canvas has the width of the last frame that the page got for it. */
async function showTerminal(page) {
  await page.evaluate(() => {
    document.body.innerHTML = '<dec-vt220 style="width: 480px"></dec-vt220>';
    return document.body.firstChild.write('Some text');
  });
  await page.waitForFunction(() => document.body.firstChild.shadowRoot.querySelector('canvas').width === 480);
}

/** Makes the worker deaf to all but pings. `catchUp` lets it draw so many more frames, and then hear the rest. */
function lag() {
  const { onmessage, requestAnimationFrame } = self;
  const late = [];
  self.onmessage = (event) => (event.data.type === 'ping' ? onmessage(event) : late.push(event));
  self.catchUp = (frames) => {
    self.requestAnimationFrame = (callback) =>
      requestAnimationFrame((time) => {
        callback(time);
        if (--frames > 0) return;
        Object.assign(self, { onmessage, requestAnimationFrame });
        for (const event of late) onmessage(event);
      });
  };
}

it('a removed terminal gives up its pixels', async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  await showTerminal(page);
  const canvas = await page.evaluateHandle(() => document.body.firstChild.shadowRoot.querySelector('canvas'));
  await page.evaluate(() => document.body.replaceChildren());
  await page.waitForFunction(({ width, height }) => width * height === 1, {}, canvas);
  assert.deepEqual(problems, []);
});

it('terminals are painted after one was dropped while the worker lagged', { timeout: 120_000 }, async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  const devtools = await page.createCDPSession();
  await showTerminal(page);
  const [worker] = page.workers();
  await worker.evaluate(lag);
  await page.evaluate(async () => {
    document.body.replaceChildren();
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  });
  for (let times = 0; times < 3; times++) await devtools.send('HeapProfiler.collectGarbage');
  await worker.evaluate(() => self.catchUp(6));

  await showTerminal(page);
  assert.deepEqual(problems, []);
});
