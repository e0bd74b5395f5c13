import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { models } from '../../src/terminals/index.js';
import { elements, readJson, root } from '../package/project.js';
import { pages } from './pages.js';

const pageAt = (path) => pages.find((page) => page.path === path);

/** A page's relative links and pictures, as paths from the root. */
const linksOf = ({ path, prose }) =>
  [...prose.replace(/(`+).*?\1/g, '').matchAll(/\]\(([^)\s]+)\)|<img src="([^"]+)"/g)]
    .map(([, link, picture]) => link ?? picture)
    .filter((link) => !/^https?:/.test(link))
    .map((link) => link.split('#'))
    .map(([file, anchor]) => ({ file: file ? posix.join(posix.dirname(path), file) : path, anchor }));

describe('what the docs refer to', () => {
  for (const page of pages) {
    it(`${page.path} links to files and headings that exist`, () => {
      const resolves = ({ file, anchor }) =>
        anchor ? pageAt(file)?.sections.some((to) => to.anchor === anchor) : existsSync(join(root, file));
      assert.deepEqual(
        linksOf(page).filter((link) => !resolves(link)),
        [],
      );
    });
  }

  it('the README lists every page', () => {
    const [readme, ...others] = pages;
    const unlisted = others.filter(
      ({ path }) => !RegExp(`^\\| \\[.*\\]\\(${path}\\)`, 'm').test(readme.text),
    );
    assert.deepEqual(
      unlisted.map(({ path }) => path),
      [],
    );
  });

  it('every picture is shown', () => {
    const linked = pages.flatMap(linksOf).map(({ file }) => file);
    const unused = readdirSync(join(root, 'docs/images')).filter(
      (name) => !linked.includes(`docs/images/${name}`),
    );
    assert.deepEqual(unused, []);
  });

  it('every npm script that they name exists', () => {
    const { scripts } = readJson(root, 'package.json');
    const named = pages.flatMap(({ text }) => [...text.matchAll(/\bnpm (?:run ([\w:-]+)|(start|test)\b)/g)]);
    assert.ok(named.length > 0);
    assert.deepEqual(
      named.filter(([, name, short]) => !Object.hasOwn(scripts, name ?? short)).map(([command]) => command),
      [],
    );
  });

  it('every path of the project that they name exists', () => {
    const paths = /(?<=`)(?:bench|demo|dist|examples|scripts|src|stories|terminfo|test)\/[\w./-]*(?=`)/g;
    const named = pages.flatMap(({ prose }) => prose.match(paths) ?? []);
    assert.ok(named.length > 0);
    assert.deepEqual(
      named.filter((path) => !existsSync(join(root, path))),
      [],
    );
  });

  it('every attribute, method, event, part and CSS property is named', () => {
    const prose = pages.map((page) => page.prose).join('\n');
    const names = elements.flatMap(({ attributes, members, events, cssParts = [], cssProperties = [] }) =>
      [
        ...attributes,
        ...members.filter(({ kind }) => kind === 'method'),
        ...events,
        ...cssParts,
        ...cssProperties,
      ]
        .map(({ name }) => name)
        .filter(Boolean),
    );
    assert.deepEqual(
      [...new Set(names)].filter((name) => !RegExp(`\`${name}[\`(]`).test(prose)),
      [],
    );
  });

  it('the table of sequences agrees with the manuals', () => {
    const rows = pageAt('docs/sequences.md')
      .prose.match(/^\|.*/gm)
      .map((row) => row.split(/(?<!\\)\|/).map((cell) => cell.trim()));
    const knowers = (sequence, does) => {
      const row = rows.find((cells) => cells[1] === `\`${sequence}\`` && cells[3].startsWith(does));
      const cells = Object.keys(models).map((name) => [name, row[rows[0].indexOf(name)]]);
      return Object.fromEntries(cells.filter(([, modes]) => modes));
    };
    assert.deepEqual(knowers('CSI Pn X', 'Erase characters'), {
      'dec-vt220': 'vt220',
      'tvi-9220': 'tvs9220 vt220',
      'ti-924': 'ti924',
    });
    assert.deepEqual(knowers('ESC &', 'Protect'), { 'tvi-912': '✓', 'tvi-920': '✓' });
    assert.deepEqual(knowers('ESC M', 'cursor: on'), { 'ti-924': 'ti931' });
  });
});
