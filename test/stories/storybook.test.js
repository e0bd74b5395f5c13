/* global __STORYBOOK_ADDONS_CHANNEL__, __STORYBOOK_PREVIEW__, document */
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import { models } from '../../src/terminals/index.js';
import { attributeOf } from '../../src/core/setup/switch.js';
import { build, isLit, serve, terminalsIn, watch } from './showroom.js';

/** Reached only by a failure. */
const PATIENCE = 60_000;

const folder = mkdtempSync(join(tmpdir(), 'vdt-storybook-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const entries = await build(folder);
const { origin, close } = await serve(folder);
const browser = await launch({ ...(await browserOptions()), defaultViewport: { width: 900, height: 560 } });
after(() => browser.close().finally(close));
const page = await browser.newPage();
page.setDefaultTimeout(PATIENCE);
const faults = await watch(page);

/** Sends the preview an event, as Storybook's own panels do, and waits for its answer. */
const ask = (type, detail, answer) =>
  page.evaluate(
    (type, detail, answer) =>
      new Promise((resolve, reject) => {
        const channel = __STORYBOOK_ADDONS_CHANNEL__;
        channel.once(answer, () => resolve());
        for (const failure of ['storyMissing', 'storyErrored', 'storyThrewException'])
          channel.once(failure, (cause) => reject(new Error(`${failure}: ${JSON.stringify(cause)}`)));
        channel.emit(type, detail);
      }),
    type,
    detail,
    answer,
  );

/** The preview is loaded once, and moves from page to page as it does under the sidebar. */
async function loadPreview() {
  if (page.url().includes('iframe.html')) return;
  await page.goto(`${origin}/iframe.html?globals=a11y.manual:!true`);
  await page.waitForFunction(() => globalThis.__STORYBOOK_PREVIEW__?.storyStoreValue);
}

async function open(storyId) {
  await loadPreview();
  const { type } = entries.find(({ id }) => id === storyId);
  await ask(
    'setCurrentStory',
    { storyId, viewMode: type },
    type === 'docs' ? 'docsRendered' : 'storyFinished',
  );
  // A docs page draws its stories after itself.
  if (type === 'docs')
    await page.waitForFunction(() => {
      const stories = [...document.querySelectorAll('#storybook-docs .sb-story')];
      return (
        stories.length > 0 &&
        stories.every((story) => [...story.querySelectorAll('div')].some((each) => each.shadowRoot))
      );
    });
}

async function assertAlive() {
  const terminals = await terminalsIn(page);
  assert.notEqual(terminals.length, 0, 'There is no terminal.');
  const deadline = Date.now() + PATIENCE;
  for (const [at, terminal] of terminals.entries())
    while (faults.length === 0 && !(await isLit(page, terminal)))
      assert.ok(Date.now() < deadline, `Terminal ${at + 1} is blank.`);
  assert.deepEqual(faults.splice(0), []);
}

const shownCode = () =>
  page.evaluate(() => {
    const { story } = __STORYBOOK_PREVIEW__.currentRender;
    return story.parameters.docs.source.transform('', __STORYBOOK_PREVIEW__.getStoryContext(story));
  });

async function paste(code) {
  writeFileSync(join(folder, 'pasted.html'), `<!doctype html><main style="max-width: 500px">${code}`);
  await page.goto(`${origin}/pasted.html?${Math.random()}`);
}

test('every link on a page leads to a page', () => {
  const texts = entries
    .filter(({ importPath }) => importPath.endsWith('.mdx'))
    .map(({ importPath }) => readFileSync(importPath, 'utf8'));
  const links = texts.join().match(/(?<=\?path=\/\w+\/)[\w-]+/g);
  assert.deepEqual(
    links.filter((link) => !entries.some(({ id }) => id === link)),
    [],
  );
});

test('each terminal has a playground with a grouped and described control for every switch', async () => {
  await loadPreview();
  const found = [];
  for (const { id } of entries.filter(({ id }) => /^terminals-.*--playground$/.test(id))) {
    const { component, argTypes } = await page.evaluate(async (storyId) => {
      const { component, argTypes } = await __STORYBOOK_PREVIEW__.loadStory({ storyId });
      return { component, argTypes };
    }, id);
    found.push(component);
    for (const [name, { values }] of Object.entries(models[component].switches)) {
      const { control, description, options, table } = argTypes[attributeOf(name)];
      assert.ok(control.type && description && table.category, name);
      assert.deepEqual(options, values, name);
    }
  }
  assert.deepEqual(found.sort(), Object.keys(models).sort());
});

test('a control changes the running terminal and its code, and its events are actions', async () => {
  const storyId = 'terminals-dec-vt220--playground';
  await open(storyId);
  const [terminal] = await terminalsIn(page);
  await ask('updateStoryArgs', { storyId, updatedArgs: { 'cursor-style': 'underline' } }, 'storyArgsUpdated');
  await page.waitForFunction(
    (element) => element.isConnected && element.cursorStyle === 'underline',
    {},
    terminal,
  );
  assert.match(await shownCode(), /<dec-vt220 [^>]*cursor-style="underline"/);
  await ask('updateStoryArgs', { storyId, updatedArgs: { preset: 'factory' } }, 'storyArgsUpdated');
  await page.waitForFunction(
    (element) => element.isConnected && element.scrolling === 'smooth',
    {},
    terminal,
  );
  const sent = await terminal.evaluate(
    (element) =>
      new Promise((resolve) => {
        __STORYBOOK_ADDONS_CHANNEL__.on(
          'storybook/actions/action-event',
          ({ data }) => data.name === 'vdt-transmit' && resolve(data.args),
        );
        element.type('x');
      }),
  );
  assert.deepEqual(sent, { data: 'x', source: 'keyboard' });
});

test('"Show code" gives the markup of the story, and follows its controls', async () => {
  await open('showroom-exhibit--reference');
  await page.locator('.docblock-code-toggle').click();
  const shows = (text) =>
    page.waitForFunction(
      (text) => document.querySelector('pre.prismjs')?.textContent.includes(text),
      {},
      text,
    );
  await shows('phosphor="green"');
  await page.locator('input[type=radio][value=amber]').click();
  await shows('phosphor="amber"');
});

test('a screen with only a cursor counts as blank, and a vdt-error as a fault', async () => {
  await paste(
    '<script type="module" src="dist/vdt-elements.js"></script><dec-vt220 cabinet cursor-blink="off" baud="1"></dec-vt220>',
  );
  const [terminal] = await terminalsIn(page);
  await terminal.evaluate((element) => element.screenshot());
  assert.equal(await isLit(page, terminal), false);
  assert.match(faults.splice(0).join(), /vdt-error: baud/);
});

test('the front page opens on the welcome', async () => {
  await page.goto(`${origin}/index.html`);
  await page.waitForSelector('[data-item-id=welcome--reference][data-selected=true]');
  assert.deepEqual(faults.splice(0), []);
});

/** One story's code is pasted for each mixture of these: bundles, hosts, calls, recordings, styles and captions. */
const TRAITS = /dist\/[\w-]+|pageLink\(\w+|^ *terminal\.\w+|"version"|<style|<\/figure>$/gm;
const pasted = new Map();

for (const { id, type } of entries)
  test(`${id} shows text on every screen, without an error`, async () => {
    await open(id);
    await assertAlive();
    if (type === 'story') {
      const code = await shownCode();
      pasted.set(code.match(TRAITS).join(), { id, code });
    }
  });

test('the code of each kind of story works in an empty page', async (context) => {
  assert.notEqual(pasted.size, 0);
  for (const { id, code } of pasted.values())
    await context.test(id, async () => {
      await paste(code);
      await assertAlive();
    });
});
