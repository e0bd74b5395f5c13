/** The samples of the move from xterm.js, bundled with the real add-ons and socket.io. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { build } from 'esbuild';
import { WebSocket, WebSocketServer } from 'ws';
import { freePort } from '../../connect/servers.js';
import { root } from '../../package/project.js';
import { relocated } from '../pages.js';
import { browse, folderOf, open, publish } from '../reader.js';
import { start } from '../servers.js';

/** A page with these tags, and the files that run a script on it. */
async function bundled(tags, contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  const html = `<!doctype html><meta charset="utf-8">${tags}<script type="module" src="app.js"></script>`;
  return [html, { 'app.js': outputFiles[0].text }];
}

export const fromXtermChecks = {
  'docs/from-xterm.md#from-xtermjs': {
    says: 'the changed program talks to its WebSocket',
    async run(t, take) {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      t.after(() => server.close());
      await once(server, 'listening');
      server.on('connection', (socket) => {
        socket.on('message', (data) => socket.send(`${data}`.toUpperCase())).send('50% done\x1b[1G99\r\n');
      });
      const changed = take('diff').replace(/^-.*\n|^[+ ]/gm, '');
      const script = relocated(changed, { 'localhost:3000': `127.0.0.1:${server.address().port}` });
      const [html, files] = await bundled('<div id="terminal"></div>', script);
      const look = async ({ shows, type }) => {
        await shows('99% done');
        await type('typed');
        await shows('TYPED');
      };
      await open(t, html, look, files);
    },
  },

  'docs/from-xterm.md#socketio': {
    says: "the page gets a shell of its size, and another origin's page does not",
    async run(t, take) {
      const port = await freePort();
      const origin = await publish(
        t,
        ...(await bundled('<tvi-920></tvi-920>', relocated(take('js'), { 3000: port }))),
      );
      const cwd = folderOf(t, {
        'server.mjs': relocated(take('js'), { 3000: port, 'http://localhost:5173': origin }),
        node_modules: { from: 'node_modules' },
      });
      await start(t, 'node server.mjs', { cwd, env: { PS1: 'ready> ' } }).listens(port);
      await browse(origin, async ({ shows, type }) => {
        await shows('ready>');
        await type('clear; echo 00 $(stty size) $(tput hpa 0)99\n');
        await shows('99 24 80');
      });

      const url = `ws://127.0.0.1:${port}/socket.io/?EIO=4&transport=websocket`;
      const [error] = await once(new WebSocket(url, { origin: 'https://example.org' }), 'error');
      assert.match(error.message, /Unexpected server response: 40/);
    },
  },

  'docs/from-xterm.md#a-program-in-the-page': {
    says: 'it asks for a name and greets it',
    async run(t, take) {
      const [html, files] = await bundled('<ti-924></ti-924>', take('js'));
      const look = async ({ rows, shows, type }) => {
        await shows('Name:');
        await type('Zoé\n');
        await shows('Hello');
        assert.deepEqual((await rows()).slice(0, 2), ['Name: Zoé', 'Hello, Zoé.']);
      };
      await open(t, html, look, files);
    },
  },

  'docs/from-xterm.md#without-a-page': {
    says: 'it prints the row',
    run(t, take) {
      const cwd = folderOf(t, { 'sample.mjs': take('js'), 'node_modules/vdt-elements': { from: '.' } });
      assert.equal(execFileSync(process.execPath, ['sample.mjs'], { cwd, encoding: 'utf8' }), '99% done\n');
    },
  },
};
