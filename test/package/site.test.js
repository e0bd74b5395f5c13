/** examples/docs-site, as the package has it: built by VitePress, and read in a browser. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { needs } from '../connect/servers.js';
import { AWKWARD, fenceOf } from '../markdown/awkward.js';
import { copyOfTree, install, pack } from './project.js';
import { launch, serve } from './visitor.js';

/** What each terminal of the 9220's page shows, by chapter 5 of its manual. A wide character takes two cells. */
const SCREENS = [
  'full under|reverse|w i d e secret',
  'full under|reverse|wide secret',
  'Invoice|Invoice|March 1985|Payable in 30 days',
  '┌──────────┐|│ In stock │|└──────────┘',
  'Part:|Count:',
  'Here',
  /^Stock list\|Part Bin Count\|─+\|Door handle .*\|Castor E1 32\|─+\|Parts listed: 10$/,
];

/** Runs in the page: the rows of each example's terminals, once none is blank. */
async function screensShown(count) {
  const terminals = [...document.querySelectorAll('vdt-example')].flatMap((each) => each.terminals ?? []);
  const snapshots = await Promise.all(terminals.map((each) => each.snapshot()));
  const screens = snapshots.map(({ lines }) =>
    lines
      .map(({ text }) => text.trim().replace(/ +/g, ' '))
      .filter(Boolean)
      .join('|'),
  );
  return screens.length === count && screens.every(Boolean) && screens;
}

async function expectThe9220(page) {
  const shown = await (await page.waitForFunction(screensShown, { polling: 50 }, SCREENS.length)).jsonValue();
  SCREENS.forEach((each, at) => (each.test ? assert.match : assert.equal)(shown[at], each));
  const sent = await page.$$eval('vdt-example >>> li code', (all) => all.map((each) => each.textContent));
  assert.deepEqual(sent, ['ESC[2;9R', 'ESC[?63;1;2;6;7;8c']);
}

/** Waits for an element within the first example. `waitForSelector` sees no change in a shadow root. */
const partOf = (page, selector) =>
  page.waitForFunction(
    (each) => document.querySelector('vdt-example').shadowRoot?.querySelector(each),
    {},
    selector,
  );

/** Follows a link. The page must not load anew. */
async function follow(page, link) {
  await page.evaluate(() => (window.stayed = true));
  await page.locator(link).click();
  await page.waitForFunction(
    (path) => location.pathname.includes('9220') === path,
    {},
    link.includes('9220'),
  );
  assert.equal(await page.evaluate(() => window.stayed), true);
}

async function goThereAndBack(page) {
  await expectThe9220(page);
  await follow(page, 'a.title');
  await page.waitForFunction(screensShown, { polling: 50 }, 1);
  await follow(page, '.vp-doc a[href*="9220"]');
  await expectThe9220(page);
}

async function expectAwkwardText(page) {
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  await page.waitForSelector('vdt-example:defined');
  assert.deepEqual(await page.$$eval('vdt-example', (all) => all.map(({ source }) => source)), AWKWARD);
}

/** For each patch of dark glass down the right half of a PDF's pages, whether it has anything lit. */
function glassIn(pdf) {
  const pages = execFileSync('pdftoppm', ['-gray', '-r', '40'], { input: pdf, maxBuffer: 1 << 26 });
  const patches = [];
  for (let at = 0; at < pages.length;) {
    const [header, width, height] = /^P5\n(\d+) (\d+)\n255\n/.exec(pages.toString('latin1', at, at + 20));
    at += header.length;
    let patch;
    for (let y = 0; y < height; y++) {
      const row = pages.subarray(at, (at += Number(width)));
      const end = row.findLastIndex((grey) => grey < 40);
      const glass = row.subarray(Math.round(0.46 * width), end);
      if (end < 0.7 * width || row[end - 4] >= 40) patch = undefined;
      else if (!patch) patches.push((patch = { rows: 0, lit: 0 }));
      else
        Object.assign(patch, {
          rows: patch.rows + 1,
          lit: patch.lit + glass.filter((grey) => grey > 70).length,
        });
    }
  }
  return patches.filter(({ rows }) => rows > 10).map(({ lit }) => lit > 10);
}

describe('the example site', () => {
  let browser, project, site;
  before(async () => {
    project = install(pack()).borrow('vitepress', 'vue');
    site = join(project.path, 'site');
    cpSync(join(project.installed, 'examples/docs-site'), site, { recursive: true });
    project.write({ 'site/awkward.md': `# Awkward\n\n${AWKWARD.map((each) => fenceOf(each)).join('\n')}` });
    project.run('npx vitepress build site --base /notes/ --outDir public/notes');
    browser = await launch();
  });
  after(() => browser?.close());

  /** Opens a page, after `prepare`. The test fails if it complains, as Vue does when hydration finds a mismatch. */
  async function visit(t, path, prepare, origin) {
    origin ??= `${await serve(t, join(project.path, 'public'))}/notes`;
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const complaints = [];
    page.setDefaultTimeout(90_000);
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (message) => {
      const isNoise =
        message.location().url?.endsWith('/favicon.ico') || /^Lit is in dev mode/.test(message.text());
      if (/error|warn/.test(message.type()) && !isNoise) complaints.push(message.text());
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(complaints, []);
    });
    await page.setViewport({ width: 1280, height: 800 });
    await prepare?.(page);
    await page.goto(`${origin}/${path}`);
    return page;
  }

  const dark = (page) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  const phone = (page) => page.setViewport({ width: 360, height: 700, isMobile: true, hasTouch: true });
  const widthOf = (page) => page.$eval('html', ({ scrollWidth }) => scrollWidth);

  it('is right on first load, and after navigating away and back', async (t) => {
    await goThereAndBack(await visit(t, 'tvi-9220.html'));
  });

  it('steps by keyboard, with names that it fetches only then', async (t) => {
    const page = await visit(t, 'tvi-9220.html');
    await expectThe9220(page);
    await page.focus('vdt-example >>> button');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    const name = await partOf(page, '[part=step] strong');
    assert.equal(await name.evaluate(({ textContent }) => textContent), 'SGR');
  });

  it('keeps any text of a fence through Vue and hydration', async (t) => {
    await expectAwkwardText(await visit(t, 'awkward.html'));
  });

  it('does both under the development server', async (t) => {
    const { createServer } = await import('vitepress');
    const server = await createServer(site, { host: '127.0.0.1', port: 0 });
    t.after(() => server.close());
    await server.listen();
    const origin = server.resolvedUrls.local[0].slice(0, -1);
    const page = await visit(t, 'tvi-9220.html', undefined, origin);
    await goThereAndBack(page);
    await page.goto(`${origin}/awkward.html`);
    await expectAwkwardText(page);
  });

  it("takes an edit on a phone, where a / does not open the site's search", async (t) => {
    const page = await visit(t, 'tvi-9220.html', phone);
    await expectThe9220(page);
    assert.equal(await widthOf(page), 360);
    await page.type('vdt-example >>> textarea', 'a/b ');
    await page.waitForFunction(async () =>
      (await document.querySelector('vdt-example').terminals[0].snapshot()).lines.some(({ text }) =>
        text.includes('a/b '),
      ),
    );
  });

  it('shows each source and its picture without JavaScript', async (t) => {
    const page = await visit(t, 'tvi-9220.html', (each) =>
      Promise.all([phone(each), each.setJavaScriptEnabled(false)]),
    );
    const shown = (name) =>
      page.$$eval(
        `vdt-example ${name}`,
        (all) => all.filter((each) => each.offsetHeight && each.naturalWidth !== 0).length,
      );
    assert.deepEqual([await shown('pre'), await shown('img'), await widthOf(page)], [5, SCREENS.length, 360]);
  });

  it("follows the site's switch between dark and light", async (t) => {
    const page = await visit(t, 'tvi-9220.html', dark);
    const field = await partOf(page, 'textarea');
    const red = () => field.evaluate((each) => Number(/\d+/.exec(getComputedStyle(each).color)[0]));
    assert.ok((await red()) > 200);
    await page.locator('.VPNavBarAppearance button').click();
    await page.waitForSelector('html:not(.dark)');
    assert.ok((await red()) < 80);
  });

  it(
    'prints every source and screen, seen or not, and no button',
    needs('pdftoppm', 'pdftotext'),
    async (t) => {
      const page = await visit(t, 'tvi-9220.html', dark);
      await expectThe9220(page);
      await page.waitForFunction(() =>
        [...document.querySelectorAll('vdt-example')]
          .flatMap((each) => each.terminals)
          .every(({ shadowRoot }) =>
            /Parts listed: 10|reverse|Invoice|In stock|Count:|Here/.test(shadowRoot.textContent),
          ),
      );
      const pdf = await page.pdf({ format: 'a4' });
      const text = execFileSync('pdftotext', ['-', '-'], { input: pdf, encoding: 'utf8' });
      for (const source of ['\\e[7m reverse', '\\e#3Invoice', 'mqqqqqqqqqqj', '\\e[?2J', '\\e[6n'])
        assert.ok(text.includes(source), source);
      assert.doesNotMatch(text, /Reset|Copy/);
      assert.deepEqual(glassIn(pdf), Array(SCREENS.length).fill(true));
    },
  );

  it('fails to build with a wrong switch, and names the line', () => {
    const page = readFileSync(join(site, 'tvi-9220.md'), 'utf8').replace('crop=30x4', 'columns=100');
    const line = page.split('\n').findIndex((each) => each.includes('columns=100')) + 1;
    const { status, stderr } = project
      .write({ 'site/tvi-9220.md': page })
      .attempt('npx vitepress build site');
    assert.equal(status, 1);
    assert.match(stderr, RegExp(`tvi-9220.md:${line}: columns cannot be "100". Allowed: 80, 132`));
  });

  it('leaves its build and its packages out of ours, and out of git', () => {
    const made = ['.vitepress/dist', '.vitepress/cache', '.vitepress/.temp', 'node_modules/a'];
    const tree = copyOfTree('dist', 'src', 'test').write(
      Object.fromEntries(made.map((folder) => [`examples/docs-site/${folder}/made.js`, ''])),
    );
    tree.run('npm pkg delete scripts');
    const packed = tree.run('npm pack --dry-run --json');
    assert.match(packed, /docs-site\/.vitepress\/config.mjs/);
    assert.doesNotMatch(packed + tree.run('git init -q && git status --short --untracked-files'), /made\.js/);
  });
});
