/* global document */
/** The guides, each step after those before it. The exhibit's guide is in exhibits.js. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { markdownItVdt } from '../../../dist/node/markdown.js';
import { freePort, telnetd } from '../../connect/servers.js';
import { readJson, root } from '../../package/project.js';
import { serve } from '../../package/visitor.js';
import { pages, relocated } from '../pages.js';
import { browse, projectOf } from '../reader.js';
import { start } from '../servers.js';
import { exampleShows } from './markdown.js';

const manifest = readJson(root, 'package.json');

/** The samples of an earlier step, in one language. */
function samplesOf(name, language) {
  const [path, anchor] = name.split('#');
  const { samples } = pages.find((page) => page.path === path).sections.find((to) => to.anchor === anchor);
  return samples.filter((sample) => sample.language === language).map(({ code }) => code);
}

/** Saves a page in a project, and opens it from the disk. */
function openFile(project, html, look) {
  const path = join(project, 'index.html');
  writeFileSync(path, html);
  return browse(pathToFileURL(path).href, look);
}

function siteOf(t, [config, theme], index) {
  const files = {
    'package.json': '{}',
    '.vitepress/config.mjs': config,
    '.vitepress/theme/index.js': theme,
    'index.md': index,
    'node_modules/.bin/vitepress': { from: 'node_modules/vitepress/bin/vitepress.js' },
  };
  return projectOf(t, files, 'vitepress', 'vue');
}

/** Starts the bridge, and opens the guide's page with the tag that it prints. */
async function openBridge(t, command, html, change, look) {
  const files = {
    'package.json': '{}',
    'node_modules/.bin/vdt-bridge': { from: manifest.bin['vdt-bridge'] },
  };
  const cwd = projectOf(t, files);
  const printed = await start(t, command, { cwd, env: { SHELL: '/bin/sh', PS1: 'ready> ' } }).prints(2);
  const tag = printed.split('\n')[1];
  const shown = html.trim().split('\n').at(-1);
  assert.equal(tag.replace(/:\d+\//, ':40213/').replace(/token=[\w-]+/, 'token=...'), shown);
  await openFile(cwd, html.replace(shown, change(tag)), look);
}

async function expectShell({ shows, type }) {
  await shows('ready>');
  await type('echo $TERM-$((6 * 7))\n');
  await shows('vt220-42');
}

export const guideChecks = {
  'docs/guide-page.md#install-the-package': {
    // test/package packs and installs the package.
    says: 'the guides name the file that npm writes',
    run(t, take) {
      const tarball = `${manifest.name}-${manifest.version}.tgz`;
      assert.equal(take('sh') + take('sh'), `npm pack\nnpm init -y\nnpm install ./${tarball}\n`);
      const named = pages.flatMap(({ text }) => text.match(/[\w.-]+\.tgz/g) ?? []);
      assert.deepEqual([...new Set(named)], [tarball]);
    },
  },

  'docs/guide-page.md#write-the-page': {
    says: 'it opens from the disk, asks for a name and greets it',
    run: (t, take) =>
      openFile(projectOf(t, {}), take('html'), async ({ shows, type, rows }) => {
        await shows('Your name:');
        await type('Ada\n');
        await shows('Ada.');
        assert.deepEqual((await rows()).slice(0, 3), [' Welcome', 'Your name: Ada', 'Hello, Ada.']);
      }),
  },

  'docs/guide-page.md#add-a-keyboard': {
    says: 'a click on a key answers the question',
    run(t, take) {
      const [html] = samplesOf('docs/guide-page.md#write-the-page', 'html');
      return openFile(projectOf(t, {}), html + take('html'), async ({ page, shows }) => {
        await shows('Your name:');
        await (await page.waitForSelector('vdt-keyboard >>> [aria-label$=" 2"]')).click();
        await shows('Your name: 2');
      });
    },
  },

  'docs/guide-documentation.md#set-up-the-site': {
    says: 'three files make a site that is served with its example',
    async run(t, take) {
      assert.equal(take('sh'), 'npm install vitepress\n');
      const cwd = siteOf(t, [take('js'), take('js')], take('md'));
      const port = await freePort();
      await start(t, `${take('sh').trim()} --host 127.0.0.1 --port ${port}`, { cwd }).listens(port);
      const page = await fetch(`http://127.0.0.1:${port}/index.md?import`);
      assert.match(await page.text(), /vdt-example[^]*Reverse/);
    },
  },

  'docs/guide-documentation.md#add-a-recording': {
    says: 'the copied recording goes into the page',
    run(t, take) {
      const cwd = projectOf(t, {});
      execFileSync('sh', ['-c', take('sh')], { cwd });
      assert.match(readFileSync(join(cwd, 'stock.cast'), 'utf8'), /stock/i);
      const html = new MarkdownIt().use(markdownItVdt).render(take('md'), { path: join(cwd, 'index.md') });
      assert.match(html, /^<vdt-example[^>]* src="data:[^]*slot="caption"[^>]*>A stock list/);
    },
  },

  'docs/guide-documentation.md#publish-it': {
    says: 'the built site has a live terminal, and a player',
    async run(t, take) {
      const [setUp, recording] = ['set-up-the-site', 'add-a-recording'].map(
        (step) => (language) => samplesOf(`docs/guide-documentation.md#${step}`, language),
      );
      const cwd = siteOf(t, setUp('js'), [...setUp('md'), ...recording('md')].join('\n'));
      const env = { PATH: process.env.PATH, HOME: cwd, npm_config_offline: 'true' };
      execFileSync('sh', ['-ec', recording('sh') + take('sh')], { cwd, env, stdio: 'pipe' });
      await browse(await serve(t, join(cwd, '.vitepress/dist')), async (view) => {
        await exampleShows(view, [' Reverse  and plain']);
        await view.until(
          () => document.querySelector('vdt-example[src]').shadowRoot.querySelector('vdt-player')?.duration,
        );
      });
    },
  },

  'docs/guide-host.md#a-shell': {
    says: 'a page on the disk reaches a shell that has the TERM of its terminal',
    run(t, take) {
      const [install, command] = take('sh').trim().split('\n');
      assert.equal(install, 'npm install ws @lydell/node-pty');
      return openBridge(t, command, take('html'), (tag) => tag, expectShell);
    },
  },

  'docs/guide-host.md#a-telnet-server': {
    says: 'the same page reaches telnetd, and tells it the type',
    programs: ['telnetd', 'socat'],
    async run(t, take) {
      const command = relocated(take('sh'), { 2323: (await telnetd(t)).port });
      const [html] = samplesOf('docs/guide-host.md#a-shell', 'html');
      await openBridge(t, command, html, (tag) => tag.replace('"ws:', '"telnet+ws:'), expectShell);
    },
  },
};
