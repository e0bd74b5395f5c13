/* global __STORYBOOK_ADDONS_CHANNEL__, __STORYBOOK_PREVIEW__, document */
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { launch } from 'puppeteer-core';
import { browserOptions } from '../../scripts/browser.js';
import { models } from '../../src/terminals/index.js';
import { attributeOf } from '../../src/core/setup/switch.js';
import { build, isLit, screenOf, serve, terminalsIn, textOf, watch } from './showroom.js';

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
/** Copied code is opened beside its story, in a window of its own so that neither is in the background. */
const copy = await (await browser.createBrowserContext()).newPage();
const copyFaults = await watch(copy);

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

/** The next story gets a fresh preview. Resetting the controls would leave one that is still drawing, and reloads itself. */
const forgetControls = () => page.goto('about:blank');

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

/** Opens code exactly as it was copied. */
async function paste(code) {
  writeFileSync(join(folder, 'pasted.html'), code);
  await copy.goto(`${origin}/pasted.html?${Math.random()}`);
}

/** Waits until `read` gives what `wanted` gives. */
async function settlesOn(read, wanted) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const [actual, expected] = [await read(), await wanted()];
    if (isDeepStrictEqual(actual, expected)) return;
    if (Date.now() > deadline) assert.deepEqual(actual, expected);
  }
}

const screensIn = async (each) => Promise.all((await terminalsIn(each)).map(screenOf));

/** The open story's code shows the same as the story does. One that plays in a loop must pass through such a screen. */
async function assertCopyAgrees() {
  const code = await shownCode();
  await paste(code);
  const pageFacts = await copy.evaluate(() => [document.compatMode, document.characterSet]);
  assert.deepEqual(pageFacts, ['CSS1Compat', 'UTF-8']);
  const moves = /\sloop\b|<vdt-exhibit/.test(code);
  const hasText = (screens) =>
    screens.length > 0 && screens.every(({ lines, plotted }) => plotted || lines.some(({ text }) => text));
  const seen = [];
  let copied;
  await settlesOn(
    async () => (copied = await screensIn(copy)),
    async () => {
      const story = await screensIn(page);
      if (!hasText(story)) return 'a story that shows text';
      if (moves) seen.push(story);
      return seen.find((each) => isDeepStrictEqual(each, copied)) ?? story;
    },
  );
  assert.deepEqual(copyFaults.splice(0), []);
}

const setControls = (storyId, updatedArgs) =>
  ask('updateStoryArgs', { storyId, updatedArgs }, 'storyArgsUpdated');
const controlsOf = (storyId) =>
  page.evaluate((storyId) => __STORYBOOK_PREVIEW__.storyStoreValue.args.get(storyId), storyId);
const playgrounds = entries.filter(({ id }) => /^terminals-.*--playground$/.test(id));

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
  for (const { id } of playgrounds) {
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
        element.press('Up');
      }),
  );
  assert.deepEqual(sent, { data: '<ESC>[A', source: 'keyboard' });
  await forgetControls();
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
    '<script type="module" src="dist/vdt-elements.js"></script><dec-vt220 style="width: 500px" cabinet cursor-blink="off" baud="1"></dec-vt220>',
  );
  const [terminal] = await terminalsIn(copy);
  await terminal.evaluate((element) => element.screenshot());
  assert.equal(await isLit(copy, terminal), false);
  assert.match(copyFaults.splice(0).join(), /vdt-error: baud/);
});

test('the front page opens on the welcome', async () => {
  await page.goto(`${origin}/index.html`);
  await page.waitForSelector('[data-item-id=welcome--reference][data-selected=true]');
  assert.deepEqual(faults.splice(0), []);
});

for (const { id, type } of entries)
  test(`${id} shows text on every screen without an error${type === 'story' ? ', and so does its code' : ''}`, async () => {
    await open(id);
    await assertAlive();
    if (type === 'story') await assertCopyAgrees();
  });

test('what is typed shows on each screen of the welcome', async () => {
  await open('welcome--reference');
  for (const terminal of await terminalsIn(page)) {
    await terminal.click();
    await page.keyboard.type('hello');
    await settlesOn(
      async () => (await textOf(terminal)).includes('hello'),
      () => true,
    );
  }
});

/** What bytes leave behind in a mode that cannot read them: the tail of a sequence, or a line drawn as letters. */
const DEBRIS = /\[?\d+(;\d+)*[mC]\b|qqqq|⸮|#[346]|Gr.[^ß]e/;

for (const { id } of playgrounds) {
  test(`${id} keeps its sample through each mode, width, dialect and preset`, async () => {
    await open(id);
    const [terminal] = await terminalsIn(page);
    const { switches } = models[(await screenOf(terminal)).tag];
    const steps = [
      ...(switches.columns ? [{ columns: 132 }] : []),
      ...(switches.mode?.values.toReversed() ?? []).map((mode) => ({ mode })),
      ...(switches.columns ? [{ columns: 80 }] : []),
      { 'data-bits': 7 },
      { dialect: 'xterm' },
      { preset: 'factory' },
    ];
    for (const step of steps) {
      await setControls(id, step);
      await assertCopyAgrees();
      await settlesOn(
        async () => /Click the screen|Type a line/.test(await textOf(terminal)),
        () => true,
      );
      assert.doesNotMatch(await textOf(terminal), DEBRIS, JSON.stringify(step));
    }
    await forgetControls();
  });
}

test('the controls follow a change in set-up, which stays open, and can undo it', async () => {
  const id = 'terminals-dec-vt220--playground';
  await open(id);
  const [terminal] = await terminalsIn(page);
  // Set-Up, Display, then two fields on to the width.
  await terminal.evaluate((element) =>
    ['SetUp', 'Enter', 'Right', 'Right', 'Enter'].forEach((key) => element.press(key)),
  );
  await settlesOn(
    async () => (await controlsOf(id)).columns,
    () => 132,
  );
  assert.match(await shownCode(), /columns="132"/);
  assert.match(await textOf(terminal), /Display Set-Up/);
  await setControls(id, { columns: 80 });
  await assertCopyAgrees();
  assert.equal((await screenOf(terminal)).columns, 80);
});

test("the printer's story prints the screen as it says, and its control follows the switch", async () => {
  const id = 'companions-printer--playground';
  await open(id);
  const [[terminal], printer] = [await terminalsIn(page), await page.$('pierce/vdt-printer')];
  const prints = (text) =>
    page.waitForFunction((element, text) => element.text.includes(text), {}, printer, text);
  await prints('Receipt 1');
  assert.match(await shownCode(), /press Alt\+P/);
  await terminal.click();
  await page.keyboard.down('Alt');
  await page.keyboard.press('p');
  await page.keyboard.up('Alt');
  await prints('Ring up an order');
  await (await printer.$('pierce/[role=switch]')).click();
  await settlesOn(
    async () => (await controlsOf(id)).offline,
    () => true,
  );
});
