/* global document, requestAnimationFrame */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { memoryOf, processesOf } from '../../bench/browser/memory.js';
import { useBrowser } from './browser.js';

const open = useBrowser();

/** Shows so many terminals, 25 at a time, each with text, a link and a screen saver's timer, and removes them. */
async function churn(count) {
  const tags = ['dec-vt220', 'tvi-9220', 'ti-924', 'tdv-2230', 'tvi-912', 'tvi-920'];
  for (let made = 0; made < count; made += 25) {
    const terminals = Array.from({ length: 25 }, (_, at) => {
      const terminal = document.createElement(tags[at % tags.length]);
      Object.assign(terminal, { preset: 'factory', idleReset: 600, persist: 'none' });
      // A few are on screen, and are painted.
      terminal.style.cssText = 'width: 400px; margin-bottom: 200px';
      document.body.append(terminal);
      terminal.connect({ readable: new ReadableStream(), writable: new WritableStream() });
      terminal.type('a');
      (globalThis.made ??= []).push(new WeakRef(terminal));
      return terminal;
    });
    await Promise.all(terminals.map((terminal) => terminal.write('Some text')));
    await new Promise(requestAnimationFrame);
    document.body.replaceChildren();
  }
}

it('making and removing 1,000 terminals leaves memory where it began', { timeout: 300_000 }, async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  const devtools = await page.createCDPSession();

  /** The bytes in the page's heap and in the worker's, and the page's nodes and listeners, once they stop falling. */
  async function measure() {
    // A timer that was running at its removal may hold an element a little longer.
    const remaining = () => (globalThis.made = globalThis.made.filter((each) => each.deref())).length;
    while ((await page.evaluate(remaining)) > 0) await devtools.send('HeapProfiler.collectGarbage');
    let least = { bytes: Infinity };
    for (let steady = 0; steady < 4; steady++) {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      let bytes = 0;
      for (const session of [devtools, page.workers()[0].client]) {
        await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
        bytes += usedSize + backingStorageSize;
      }
      if (bytes < least.bytes - 10_000) steady = 0;
      least = { bytes, ...(await devtools.send('Memory.getDOMCounters')) };
    }
    return least;
  }

  // These first ones pay for the fonts and the compiled code.
  await page.evaluate(churn, 100);
  const before = await measure();
  await page.evaluate(churn, 1000);
  // The worker hears of a dropped terminal when the browser sees fit to run finalisers.
  const isBack = ({ bytes }) => bytes - before.bytes < 500_000;
  let after = await measure();
  for (let tries = 0; tries < 30 && !isBack(after); tries++) after = await measure();
  t.diagnostic(JSON.stringify({ before, after }));
  // One terminal's screen alone takes 12 kB.
  assert.ok(isBack(after), `It grew by ${after.bytes - before.bytes} bytes.`);
  assert.ok(after.nodes <= before.nodes && after.jsEventListeners <= before.jsEventListeners);
  assert.deepEqual(problems, []);
});

it('a write gives its memory back without waiting for the collector', { timeout: 300_000 }, async (t) => {
  const { page, problems } = await open(t, 'test/browser/server/from-file.html');
  await page.evaluate(() => {
    globalThis.terminal = document.createElement('dec-vt220');
    globalThis.text = new Uint8Array(60e6).fill(0x78);
    return globalThis.terminal.write(globalThis.text.subarray(0, 1e6));
  });
  // No heap counts an array that only the browser still holds, so this is the memory of its processes.
  const processes = await processesOf(page);
  const before = memoryOf(processes).all;
  await page.evaluate(() => globalThis.terminal.write(globalThis.text));
  const grown = memoryOf(processes).all - before;
  t.diagnostic(`${grown} bytes`);
  assert.ok(grown < 40e6, `60 MB of output left ${grown} bytes.`);
  assert.deepEqual(problems, []);
});
