import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { elements, install, pack } from './project.js';
import { samples } from './samples.js';
import { expectWorkingTerminal, launch, serve } from './visitor.js';

describe('the packed package in a page', () => {
  let browser, packed;
  before(async () => {
    packed = install(pack());
    browser = await launch();
  });
  after(() => browser?.close());

  /** A project made as a section of the docs says. */
  function follow(section, ...packages) {
    const { files, commands } = samples[section];
    const project = packed
      .copy()
      .borrow(...packages)
      .write(files);
    for (const command of commands) project.run(command);
    return project.path;
  }

  async function expectBindings(page, terminal) {
    await page.waitForFunction(() => document.querySelector('output').textContent === '3 bytes sent');
    await page.click('button');
    await page.waitForFunction(async (element) => (await element.snapshot()).columns === 132, {}, terminal);
  }

  it('has no sample in its docs that goes untried', () => {
    const here = [
      'Module script',
      'Classic script',
      'Vite',
      'esbuild',
      'React',
      'Vue',
      'Svelte',
      'Server rendering',
    ];
    assert.deepEqual(Object.keys(samples), [...here, 'Types', 'Editors']);
  });

  it('works from a module script on another origin', async (test) => {
    const cdn = await serve(test, join(packed.path, 'node_modules'));
    const html = samples['Module script'].files['index.html'].replace('https://cdn.example.com', cdn);
    assert.doesNotMatch(html, /https:/);
    await expectWorkingTerminal(browser, await serve(test, packed.copy().write({ 'index.html': html }).path));
  });

  it('works from a classic script on file://', async () => {
    await expectWorkingTerminal(browser, pathToFileURL(join(follow('Classic script'), 'index.html')).href);
  });

  it('has a ready exhibit that opens from file://', async (test) => {
    const page = await browser.newPage();
    test.after(() => page.close());
    await page.goto(pathToFileURL(join(packed.installed, 'examples/tvi-920.html')).href);
    await page.locator('vdt-exhibit >>> [part~=entry]').click();
    await page.waitForSelector('tvi-920 >>> div::-p-text(PARTS ORDER)', { visible: true });
  });

  it('works when Vite has built it', async (test) => {
    await expectWorkingTerminal(browser, await serve(test, join(follow('Vite', 'vite'), 'dist')));
  });

  it("works from Vite's development server", async (test) => {
    const { createServer } = await import('vite');
    const root = packed.copy().write(samples.Vite.files).path;
    const server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    test.after(() => server.close());
    await server.listen();
    await expectWorkingTerminal(browser, server.resolvedUrls.local[0]);
  });

  it('works when esbuild has built it', async (test) => {
    await expectWorkingTerminal(browser, await serve(test, follow('esbuild', 'esbuild')));
  });

  it('takes props from React and gives it events', async (test) => {
    const project = follow('React', 'vite', 'react', 'react-dom');
    await expectWorkingTerminal(browser, await serve(test, join(project, 'dist')), expectBindings);
  });

  it('takes bindings from Vue and gives it events', async (test) => {
    const project = follow('Vue', 'vite', 'vue', '@vitejs/plugin-vue');
    await expectWorkingTerminal(browser, await serve(test, join(project, 'dist')), expectBindings);
  });

  it('takes props from Svelte and gives it events', async (test) => {
    const project = follow('Svelte', 'vite', 'svelte', '@sveltejs/vite-plugin-svelte');
    await expectWorkingTerminal(browser, await serve(test, join(project, 'dist')), expectBindings);
  });

  it('comes alive in a page that a server rendered', async (test) => {
    await expectWorkingTerminal(browser, await serve(test, follow('Server rendering', 'react', 'react-dom')));
  });

  for (const order of [
    ['module', 'module', 'classic'],
    ['classic', 'classic', 'module'],
  ]) {
    it(`bears every script being loaded as ${order.join(', ')}`, async (test) => {
      const tags = elements.map(({ tagName }) => tagName);
      const files = ['vdt-elements', 'vdt-connect', ...tags.filter((tag) => tag.startsWith('vdt-'))];
      // Deferred scripts run in their order among the modules. A module runs once for each URL.
      const scripts = order.flatMap((kind, copy) =>
        files.map((file) => {
          const path = `node_modules/vdt-elements/dist/${file}`;
          return kind === 'module'
            ? `<script type="module" src="${path}.js?${copy}"></script>`
            : `<script defer src="${path}.iife.js"></script>`;
        }),
      );
      const { path } = packed.copy().write({
        'index.html': `<!doctype html><dec-vt220 local-echo></dec-vt220>${scripts.join('')}
          <script type="module">document.querySelector('dec-vt220').write('Hello\\r\\n')</script>`,
      });
      await expectWorkingTerminal(browser, await serve(test, path), async (page) => {
        const missing = await page.evaluate(
          (all) =>
            all.filter(({ tagName, name }) => !customElements.get(tagName) || !window.VdtElements[name]),
          elements.map(({ tagName, name }) => ({ tagName, name })),
        );
        assert.deepEqual(missing, []);
        assert.equal(page.workers().length, 1);
      });
    });
  }
});
