import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { evaluateSync } from '@mdx-js/mdx';
import MarkdownIt from 'markdown-it';
import { parseFragment } from 'parse5';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { createTerminal } from '../../dist/lib/core.js';
import { toPNG } from '../../dist/node/index.js';
import { markdownItVdt, remarkVdt } from '../../dist/node/markdown.js';
import { models } from '../../src/terminals/index.js';
import { folderOf } from '../docs/reader.js';
import { AWKWARD, fenceOf } from './awkward.js';

const remark = (options) =>
  unified().use(remarkParse).use(remarkVdt, options).use(remarkRehype).use(rehypeStringify);

const RENDERERS = {
  'markdown-it': (value, path, options) =>
    new MarkdownIt().use(markdownItVdt, options).render(value, { path }),
  remark: (value, path, options) => String(remark(options).processSync({ value, path })),
  MDX(value, path, options) {
    const page = evaluateSync({ value, path }, { ...runtime, remarkPlugins: [[remarkVdt, options]] });
    return renderToStaticMarkup(page.default({}));
  },
};

const within = (node) => [node, ...(node.childNodes ?? []).flatMap(within)];

/** The elements of a name, as a browser would read them. */
const elementsIn = (html, name) =>
  within(parseFragment(html))
    .filter(({ tagName }) => tagName === name)
    .map((node) => ({
      ...Object.fromEntries(node.attrs.map((each) => [each.name, each.value])),
      text: within(node)
        .map(({ value = '' }) => value)
        .join(''),
    }));

const bytesAt = (url) => Buffer.from(url.split(',')[1], 'base64');
const CAST = '{"version":2,"width":80,"height":24}\n[0,"o","one"]\n[5,"o"," two"]\n';

for (const [name, render] of Object.entries(RENDERERS)) {
  describe(`a vdt fence in ${name}`, () => {
    it('becomes an example with its terminals and attributes, also within a list', () => {
      const words = `tvi-9220 dec-vt220 mode=tvs9220 crop="2 status" answerback='a"<b>' muted class=wide`;
      const html = render(`- item\n\n  ~~~vdt ${words}\n  \\e[7mHi\n  ~~~`);
      assert.deepEqual(elementsIn(html, 'vdt-example'), [
        {
          terminal: 'tvi-9220 dec-vt220',
          mode: 'tvs9220',
          crop: '2 status',
          answerback: 'a"<b>',
          muted: 'on',
          class: 'wide',
          'v-pre': '',
          text: '\\e[7mHi\n',
        },
      ]);
    });

    it('keeps any text as text', () => {
      const html = render(AWKWARD.map((source) => fenceOf(source)).join('\n'));
      assert.deepEqual(
        elementsIn(html, 'pre').map(({ text }) => text),
        AWKWARD.map((source) => `${source}\n`),
      );
    });

    it("gives the same for a file with Windows' line ends", () => {
      const page = fenceOf('one\\\ntwo\nthree', 'tvi-912 crop=3 picture');
      assert.equal(render(page.replaceAll('\n', '\r\n')), render(page));
    });

    it('leaves other fences alone, and a vdt fence that one of them shows', () => {
      const html = render('```vdtx\na\n```\n\n````md\n```vdt nonsense\n```\n````');
      assert.deepEqual([elementsIn(html, 'vdt-example').length, elementsIn(html, 'code').length], [0, 2]);
    });

    it('fails for a wrong word, naming the file, the line and what is allowed', () => {
      for (const [words, expected] of [
        ['', /No terminal is named. Allowed: dec-vt220, /],
        ['crop=4', /No terminal is named/],
        ['vt220 crop=4', /There is no terminal "vt220". Allowed: dec-vt220, /],
        ['dec-vt220 tvi-922', /"tvi-922" is no terminal.* tvi-9220/],
        ['dec-vt220 colums=132', /"colums" is no attribute or switch of dec-vt220.* columns, /],
        ['tvi-920 columns=132', /"columns" is no attribute or switch of tvi-920/],
        ['dec-vt220 onclick=x', /"onclick" is no attribute/],
        ['dec-vt220 columns=100', /columns cannot be "100". Allowed: 80, 132\./],
        ['dec-vt220 crop=x', /crop cannot be "x"/],
        ['dec-vt220 phosphor=blue', /phosphor cannot be "blue"/],
        ['dec-vt220 preset=new', /preset cannot be "new"/],
        ['dec-vt220 picture=maybe', /picture cannot be "maybe"/],
        ['dec-vt220 crop="4', /crop="4 cannot be read/],
        ['dec-vt220 crop=4 crop=5', /crop is given twice/],
        ['dec-vt220 host=ws://x', /An example takes no host/],
        ['dec-vt220 speed=2', /speed is for a recording/],
        ['terminal=dec-vt220', /Name the terminal without terminal=/],
        ['dec-vt220 crop', /crop needs a value, as in crop=4/],
        ['dec-vt220 id', /id needs a value/],
        ['dec-vt220 src=..', /It is a folder/],
        ['dec-vt220 src', /src needs a recording/],
        ['dec-vt220 src=/a.cast speed=0', /speed cannot be "0"/],
        ['dec-vt220 src=/a.cast picture', /A picture needs the recording itself/],
        ['dec-vt220 src=none.cast', /none.cast: There is no such file/],
      ]) {
        const message = RegExp(`^docs/page.md:3: .*${expected.source}`);
        assert.throws(() => render(`# Title\n\n${fenceOf('a', words)}`, 'docs/page.md'), { message }, words);
      }
      assert.throws(() => render(`\n${fenceOf('a', 'vt220')}`), { message: /^Line 2: / });
      assert.throws(() => render('', undefined, { picture: true }), /no option "picture". It has: pictures/);
    });

    it('puts a recording from beside the file in the page, and leaves a URL as it is', (t) => {
      const folder = folderOf(t, { 'a.cast': CAST, 'b.gz': gzipSync(CAST), 'empty.cast': '' });
      const example = (src) =>
        elementsIn(render(fenceOf('Words', `ti-924 src=${src}`), join(folder, 'page.md')), 'vdt-example')[0];
      for (const src of ['./a.cast', 'b.gz'])
        assert.equal(String(gunzipSync(bytesAt(example(src).src))), CAST);
      assert.deepEqual([example('/a.cast').src, example('/a.cast').text], ['/a.cast', 'Words']);
      assert.throws(() => example('empty.cast'), /page.md:1: .*empty.cast: The file is empty/);
    });

    it('has a picture where the option or the fence asks for one', () => {
      const count = (words, options) =>
        elementsIn(render(fenceOf('a', words), undefined, options), 'img').length;
      assert.equal(count('tvi-912 crop=1'), 0);
      assert.equal(count('tvi-912 ti-924 crop=1 picture'), 2);
      assert.equal(count('tvi-912 crop=1', { pictures: true }), 1);
      assert.equal(count('tvi-912 crop=1 picture=off', { pictures: true }), 0);
    });
  });
}

describe("a fence's picture", () => {
  const render = RENDERERS['markdown-it'];

  it('is that of a terminal which was sent the same bytes, on every model', async () => {
    for (const tag of Object.keys(models)) {
      const [image] = elementsIn(
        render(fenceOf('\\e[7mHi\nyou', `${tag} crop=20x2 phosphor=green picture`)),
        'img',
      );
      const terminal = createTerminal(tag);
      terminal.write('\x1b[7mHi\r\nyou');
      const expected = await toPNG(terminal, { crop: '20x2', phosphor: 'green', width: 1280 });
      assert.ok(bytesAt(image.src).equals(expected), tag);
      assert.match(image.alt, /^The screen of the .*: (7m)?Hi you$/);
    }
  });

  it("is a recording's poster, and goes to the function that stores it", async (t) => {
    const page = join(folderOf(t, { 'a.cast': CAST }), 'page.md');
    const stored = new Map();
    const pictures = (png, name) => stored.set(`/img/${name}`, png) && `/img/${name}`;
    const [image] = elementsIn(
      render(fenceOf('', 'ti-924 src=a.cast crop=1 poster=2'), page, { pictures }),
      'img',
    );
    assert.ok(stored.get(image.src).equals(await toPNG('ti-924', { content: 'one', crop: 1, width: 1280 })));
    assert.throws(() => render(fenceOf('a'), page, { pictures: async () => '' }), /must return a URL/);
  });
});

describe('the place of a mistake', () => {
  const md = new MarkdownIt().use(markdownItVdt);

  it('counts the front matter that a generator has taken off, and finds an included file', (t) => {
    const [body, part] = [`Text\n\n${fenceOf('a', 'vt220')}`, `\n\n\n\n${fenceOf('b', 'vt52')}`];
    const folder = folderOf(t, { 'page.md': `---\r\ntitle: A\r\n---\r\n${body}`, 'part.md': part });
    const path = join(folder, 'page.md');
    assert.throws(() => md.render(body, { page: { inputPath: path } }), /page.md:6: /);
    assert.throws(
      () => md.render(`Text\n${part}`, { path, includes: [join(folder, 'part.md')] }),
      /part.md:5: /,
    );
  });

  it('is given in a warning for a bad escape', (t) => {
    const text = `\n${fenceOf('fine\n\\q')}`;
    const { mock } = t.mock.method(console, 'warn', () => undefined);
    md.render(text, { path: 'page.md' });
    assert.match(mock.calls[0].arguments[0], /^page.md:4: \\q is not an escape/);
    assert.match(String(remark().processSync(text).messages[0]), /^4:1: \\q is not an escape/);
  });

  it('is given for a recording that is too large for a page', (t) => {
    const path = join(folderOf(t, { 'a.vt': randomBytes(1_200_000).toString('base64') }), 'page.md');
    assert.throws(() => md.render(fenceOf('', 'ti-924 src=a.vt'), { path }), /page.md:1: .*over 1 MiB/);
  });
});
