/* global document */
/** Samples of the example element, and of the plug-ins that write it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { markdownItVdt } from '../../../dist/node/markdown.js';
import { pages } from '../pages.js';
import { open, projectOf } from '../reader.js';

const node = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, env: {}, encoding: 'utf8' });

export const exampleShows = ({ until }, rows) =>
  until(async (wanted) => {
    const screen = await document.querySelector('vdt-example').terminals?.[0]?.snapshot();
    return wanted.every((text, at) => screen?.lines[at].text.trimEnd() === text);
  }, rows);

const HELLO = /<vdt-example terminal="dec-vt220" crop="1".*>Hello\n/;

export const markdownChecks = {
  'docs/example.md#editable-examples': {
    says: 'the terminal shows the source, and its answer is listed',
    run: (t, take) =>
      open(t, take('html'), async (view) => {
        await exampleShows(view, ['Double width', 'Where am I?']);
        assert.equal(
          await view.page.$eval('vdt-example >>> li code', (each) => each.textContent),
          'ESC[2;12R',
        );
      }),
  },

  'docs/example.md#markdown-it': {
    says: 'it prints an example and stores its picture, and each fence of the table is accepted',
    run(t, take) {
      const project = projectOf(t, { 'sample.mjs': take('js') }, 'markdown-it');
      const html = node(project, 'sample.mjs');
      assert.match(html, HELLO);
      assert.ok(existsSync(join(project, /src="https:\/\/example.com\/([^"]+)"/.exec(html)[1])));
      const { prose } = pages.find(({ path }) => path === 'docs/example.md');
      const md = new MarkdownIt().use(markdownItVdt);
      for (const words of prose.match(/(?<=^\| `)vdt [^`]+/gm))
        assert.match(md.render(`~~~${words}\n~~~`, { path: 'examples/docs-site/index.md' }), /^<vdt-example/);
    },
  },

  'docs/example.md#remark-and-mdx': {
    says: 'it prints an example',
    run(t, take) {
      const packages = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify'];
      assert.match(node(projectOf(t, { 'sample.mjs': take('js') }, ...packages), 'sample.mjs'), HELLO);
    },
  },
};
