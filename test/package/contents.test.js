import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { publint } from 'publint';
import html from 'vscode-html-languageservice';
import { WebSocket } from 'ws';
import { exportsOf, programOf } from '../../scripts/describe/program.js';
import { tags } from '../../scripts/folders.js';
import { pages } from '../docs/pages.js';
import { EXPORTS } from './exports.js';
import { elements, install, pack, readJson, root, terminals } from './project.js';
import { samples } from './samples.js';

const specifier = (entry) => `vdt-elements${entry.slice(1)}`;

describe('the packed package', () => {
  let tarball, project, manifest;
  before(() => {
    project = install((tarball = pack()));
    manifest = readJson(project.installed, 'package.json');
  });

  it('holds the build, and brings only Lit with it', () => {
    const files = [
      'LICENSE',
      'README.md',
      'custom-elements.json',
      'dist',
      'docs',
      'examples',
      'package.json',
      'terminfo',
    ];
    assert.deepEqual(readdirSync(project.installed).sort(), files);
    const packages = Object.keys(readJson(project.path, 'package-lock.json').packages);
    assert.deepEqual(
      packages.filter((path) => path && !/\/(@?lit|@types\/trusted-types)/.test(path)),
      ['node_modules/vdt-elements'],
    );
  });

  it('has every page and picture that its README and its docs link to', () => {
    const links = pages.flatMap(({ path }) => {
      const page = join(project.installed, path);
      const prose = readFileSync(page, 'utf8').replace(/(`+)[^]*?\1/g, '');
      return [...prose.matchAll(/(?:\]\(|<img src=")(?!https?:)([^#)"]+)/g)].map(([, link]) =>
        join(dirname(page), link),
      );
    });
    assert.ok(links.includes(join(project.installed, 'docs/embedding.md')));
    assert.deepEqual(
      links.filter((path) => !existsSync(path)),
      [],
    );
  });

  it('exports each file of terminfo/', () => {
    const names = readdirSync(join(root, 'terminfo'));
    project.write({
      'read.js': `import { readFileSync } from 'node:fs';
        for (const name of process.argv.slice(2))
          process.stdout.write(readFileSync(new URL(import.meta.resolve('vdt-elements/terminfo/' + name))));`,
    });
    assert.equal(
      project.run(`node read.js ${names.join(' ')}`),
      names.map((name) => readFileSync(join(root, 'terminfo', name), 'utf8')).join(''),
    );
  });

  it('draws no message from publint', async () => {
    const { messages } = await publint({ pkgDir: project.installed, pack: false, level: 'suggestion' });
    assert.deepEqual(messages, []);
  });

  it('has no problem as an ES module that arethetypeswrong can find', () => {
    const attw = join(root, 'node_modules/.bin/attw');
    assert.match(
      project.run(
        `"${attw}" "${tarball}" --profile esm-only --no-definitely-typed --exclude-entrypoints dist/placeholder.css`,
      ),
      /vdt-elements\/core/,
    );
  });

  describe('entries', () => {
    const entries = () =>
      Object.keys(manifest.exports).filter((entry) => !/(\.css|\.json|worker\.js|\*)$/.test(entry));

    it('has one for each element', () => {
      assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), tags.toSorted());
      assert.deepEqual(
        entries()
          .filter((entry) => !entry.includes('.iife'))
          .sort(),
        Object.keys(EXPORTS).sort(),
      );
    });

    it('lets Node import each, and exports only the values meant', () => {
      const modules = Object.keys(EXPORTS);
      project.write({
        'names.js': `const names = [];
          for (const entry of ${JSON.stringify(modules.map(specifier))})
            names.push(Object.keys(await import(entry)));
          console.log(JSON.stringify(names));`,
      });
      const meant = modules.map((entry) => EXPORTS[entry].values.toSorted());
      assert.deepEqual(JSON.parse(project.run('node names.js')), meant);
    });

    it('exports the same from the scripts for browsers', async () => {
      for (const entry of Object.keys(EXPORTS).filter((each) => each.startsWith('./dist/'))) {
        const entryPoints = [join(project.installed, entry)];
        const { metafile } = await build({ entryPoints, format: 'esm', metafile: true, write: false });
        assert.deepEqual(Object.values(metafile.outputs)[0].exports.sort(), EXPORTS[entry].values.toSorted());
      }
    });

    it('declares only the values and types meant', () => {
      const typesOf = (entry) => join(project.installed, manifest.exports[entry].types);
      const program = programOf(Object.keys(EXPORTS).map(typesOf));
      for (const [entry, { values, types }] of Object.entries(EXPORTS)) {
        const declared = exportsOf(program, typesOf(entry)).map(({ name }) => name);
        assert.deepEqual({ [entry]: declared.sort() }, { [entry]: [...values, ...types].sort() });
      }
    });

    it('has no type file that they do not reach, and declares no part of the emulator', () => {
      const program = programOf(
        entries().map((entry) => join(project.installed, manifest.exports[entry].types)),
      );
      const folder = join(project.installed, 'dist/types');
      for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
        const file = program.getSourceFile(join(folder, name));
        assert.ok(file, `${name} is not reached`);
        assert.doesNotMatch(file.text, /class (\w*Machine|Emulator|Screen|\w*Parser|RemoteTerminal)\b/, name);
      }
    });

    it('keeps other paths private', () => {
      const { stderr } = project.attempt(`node -e "import('vdt-elements/dist/lib/core.js')"`);
      assert.match(stderr, /ERR_PACKAGE_PATH_NOT_EXPORTED/);
    });

    it('runs every model in Node', () => {
      project.write({
        'run.js': `import { createTerminal } from 'vdt-elements/core';
          for (const model of process.argv.slice(2)) {
            const terminal = createTerminal(model);
            terminal.write(model);
            console.log(terminal.snapshot().lines[0].text.trim());
          }`,
      });
      const names = terminals.map(({ tagName }) => tagName);
      assert.deepEqual(
        project
          .run(`node run.js ${names.join(' ')}`)
          .trim()
          .split('\n'),
        names,
      );
    });
  });

  describe('under a bundler', () => {
    async function bundle(contents) {
      const stdin = { contents, resolveDir: project.path };
      const { outputFiles, warnings } = await build({
        stdin,
        bundle: true,
        format: 'esm',
        write: false,
        logLevel: 'silent',
      });
      assert.deepEqual(warnings, []);
      return outputFiles[0].text;
    }
    const registered = (code) =>
      [...code.matchAll(/^register\w*\("([\w-]+)"/gm)].map(([, tag]) => tag).sort();

    it('registers just the elements that are imported, though nothing uses their classes', async () => {
      const brings = { 'vdt-exhibit': ['vdt-keyboard', 'vdt-player', 'vdt-printer'] };
      for (const { tagName } of elements) {
        const wanted = [tagName, ...(brings[tagName] ?? [])];
        assert.deepEqual(registered(await bundle(`import 'vdt-elements/${tagName}';`)), wanted);
      }
      assert.deepEqual(
        registered(await bundle("import 'vdt-elements';")),
        terminals.map(({ tagName }) => tagName).sort(),
      );
      assert.match(await bundle("import 'vdt-elements/dist/vdt-elements.js';"), /customElements\.define/);
    });

    it('leaves nothing of core and connect if they are not used', async () => {
      assert.equal(
        await bundle("export {} from 'vdt-elements/core'; export {} from 'vdt-elements/connect';"),
        '',
      );
    });

    it('leaves out Lit, the worker and the other links where they are not used', async () => {
      assert.doesNotMatch(await bundle("export * from 'vdt-elements/core';"), /LitElement|OffscreenCanvas/);
      assert.match(await bundle("export * from 'vdt-elements/connect';"), /new WebSocket/);
      assert.doesNotMatch(await bundle("export { pageLink } from 'vdt-elements/connect';"), /new WebSocket/);
    });
  });

  describe('vdt-bridge', () => {
    const command = 'node_modules/.bin/vdt-bridge';

    it('says what to install', () => {
      const { status, stderr } = project.attempt(command);
      assert.equal(status, 1);
      assert.match(stderr, /^vdt-bridge: .* npm install ws @lydell\/node-pty\n$/);
    });

    it('runs a program once that is installed', async (test) => {
      const { path } = project.copy().borrow('ws', '@lydell/node-pty');
      const bridge = spawn(join(path, command), ['--', 'sh', '-c', 'echo "TERM is $TERM."'], { cwd: path });
      test.after(() => bridge.kill());
      const { value: url } = await createInterface(bridge.stdout)[Symbol.asyncIterator]().next();
      const socket = new WebSocket(url, { origin: 'http://localhost' });
      let output = '';
      socket.on('message', (data) => (output += data));
      await once(socket, 'close');
      assert.match(output, /TERM is vt220/);
    });
  });

  describe('in an editor', () => {
    const named = (key) =>
      readJson(project.path, JSON.parse(samples.Editors.files['.vscode/settings.json'])[key][0]);

    /** What VS Code's own HTML service offers at the end of a text. */
    function offered(text) {
      const customDataProviders = [html.newHTMLDataProvider('vdt', named('html.customData'))];
      const service = html.getLanguageService({ customDataProviders, useDefaultDataProvider: false });
      const page = html.TextDocument.create('file:///index.html', 'html', 1, text);
      const { items } = service.doComplete(
        page,
        page.positionAt(text.length),
        service.parseHTMLDocument(page),
      );
      return items.map(({ label }) => label);
    }

    it('completes every tag and attribute in VS Code', () => {
      for (const { tagName, attributes } of elements) {
        assert.ok(offered('<').includes(tagName), tagName);
        const names = offered(`<${tagName} `).filter((name) => name !== 'data-');
        assert.deepEqual(
          names,
          attributes.map(({ name }) => name),
        );
      }
    });

    it("completes each model's own values, and the CSS properties", () => {
      assert.deepEqual(offered('<dec-vt220 columns="'), ['80', '132']);
      assert.deepEqual(offered('<dec-vt220 mode="'), ['vt220', 'vt100', 'vt52']);
      assert.ok(offered('<tvi-9220 mode="').includes('tvs9220'));
      assert.deepEqual(offered('<tvi-912 phosphor="').sort(), ['amber', 'green', 'white']);
      assert.deepEqual(offered('<dec-vt220 preset="'), ['ready', 'factory']);
      assert.ok(named('css.customData').properties.some(({ name }) => name === '--vdt-phosphor'));
    });

    it('describes the same in web-types', () => {
      const { name, version, contributions } = readJson(project.installed, manifest['web-types']);
      assert.deepEqual([name, version], [manifest.name, manifest.version]);
      const described = Object.fromEntries(
        contributions.html.elements.map((element) => [element.name, element]),
      );
      assert.deepEqual(
        Object.keys(described),
        elements.map(({ tagName }) => tagName),
      );
      const { attributes, js } = described['dec-vt220'];
      assert.deepEqual(attributes.find((each) => each.name === 'columns').values, [
        { name: '80' },
        { name: '132' },
      ]);
      assert.ok(js.events.some((each) => each.name === 'vdt-transmit'));
    });
  });
});
