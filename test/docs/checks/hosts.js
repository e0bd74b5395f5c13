/* global window */
/** Samples that reach a host. Each has servers of its own, on loopback. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocket, WebSocketServer } from 'ws';
import { freePort, telnetd, websockify } from '../../connect/servers.js';
import { readJson, root } from '../../package/project.js';
import { relocated } from '../pages.js';
import { browse, folderOf, LIBRARY, open, publish, scripted } from '../reader.js';
import { greeter, start } from '../servers.js';

const TELNET = ['websockify', 'telnetd', 'socat'];
const VT220 = '<dec-vt220 id="terminal"></dec-vt220>';

async function expectShell({ shows, type }, prompt = 'ready>') {
  await shows(prompt);
  await type('echo $TERM-$((6 * 7))\n');
  await shows('vt220-42');
}

/** What a Debian nginx.conf has around a site, with nothing outside the folder. */
const nginxConfiguration = (site) => `daemon off; master_process off; pid nginx.pid;
  events {}
  http {
    access_log off;
    types { text/html html; text/javascript js; }
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
    ${site}
  }`;

export const hostChecks = {
  'docs/hosts.md#hosts': {
    says: 'the page reaches a shell by telnet',
    programs: TELNET,
    async run(t, take) {
      const { port } = await websockify(t, (await telnetd(t)).port);
      await open(t, relocated(take('html'), { 'localhost:8023': `127.0.0.1:${port}` }), expectShell);
    },
  },

  'docs/hosts.md#ttyd': {
    says: "the page reaches ttyd's shell, and shows what is written for xterm",
    programs: ['ttyd'],
    async run(t, take) {
      const port = await freePort();
      await start(t, relocated(take('sh'), { 7681: port }), { env: { PS1: 'ready> ' } }).listens(port);
      await open(t, LIBRARY + relocated(take('html'), { 7681: port }), async ({ shows, type }) => {
        await shows('ready>');
        await type("printf '50%% done\\033[1G99\\n'\n");
        await shows('99% done');
      });
    },
  },

  'docs/hosts.md#ttyd-with-a-password': {
    says: 'a visitor who has logged in gets a shell',
    programs: ['ttyd'],
    async run(t, take) {
      const port = await freePort();
      const html = relocated(take('html'), { 'https://example.com': await publish(t, '') });
      const cwd = folderOf(t, { 'terminal.html': html });
      await start(t, relocated(take('sh'), { 7681: port }), { cwd, env: { PS1: 'ready> ' } }).listens(port);
      await browse(`http://name:password@127.0.0.1:${port}/`, async ({ shows, type }) => {
        await shows('ready>');
        await type('echo $TERM-$((6 * 7))\n');
        await shows('xterm-256color-42');
      });
    },
  },

  'docs/hosts.md#web-serial': {
    says: "the button opens a port at the terminal's speed, and bytes pass both ways",
    run(t, take) {
      const standIn = `<button id="button">Open</button><script type="module">
        import { FakePort } from './fake-port.js';
        navigator.serial.requestPort = async () => (window.port = new FakePort());
      </script>`;
      const html = scripted(`<dec-vt220 id="terminal" baud="1200"></dec-vt220>${standIn}`, take('js'));
      const look = async ({ page, until, shows, type }) => {
        await page.click('button');
        await until(() => window.port?.readable?.locked);
        await page.evaluate(() => window.port.say('login:'));
        await shows('login:');
        await type('a');
        await until(() => window.port.log.includes('a'));
        assert.equal(await page.evaluate(() => window.port.log[0]), 'open 1200 8 none 1');
      };
      return open(t, html, look, { 'fake-port.js': { from: 'test/connect/fake-port.js' } });
    },
  },

  'docs/hosts.md#a-host-in-the-page': {
    says: 'it asks for a name and greets it',
    run: (t, take) =>
      open(t, scripted(VT220, take('js')), async ({ shows, type, rows }) => {
        await shows('Name:');
        await type('Ada\n');
        await shows('Hello');
        assert.deepEqual((await rows()).slice(0, 2), ['Name: Ada', 'Hello, Ada.']);
      }),
  },

  'docs/hosts.md#many-users': {
    says: "nginx and websockify give the site's page a shell, and refuse another's",
    programs: [...TELNET, 'nginx', 'openssl'],
    async run(t, take) {
      const telnet = await telnetd(t);
      const relay = await freePort();
      const command = relocated(take('sh'), { ':8023': `:${relay}`, ':23': `:${telnet.port}` });
      await start(t, command).listens(relay);

      const cwd = folderOf(t, {
        'site/index.html': take('html'),
        'site/vdt-elements.iife.js': { from: 'dist/vdt-elements.iife.js' },
      });
      const certify = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=example.com -keyout example.com.key -out example.com.pem`;
      execFileSync('openssl', certify.split(' '), { cwd, stdio: 'pipe' });
      const port = await freePort();
      const origin = `https://127.0.0.1:${port}`;
      const site = relocated(take('nginx'), {
        'listen 443': `listen 127.0.0.1:${port}`,
        'https://example.com': origin,
        '/etc/ssl': cwd,
        '/srv/terminal': join(cwd, 'site'),
        ':8023': `:${relay}`,
      });
      writeFileSync(join(cwd, 'nginx.conf'), nginxConfiguration(site));
      await start(t, 'nginx -e stderr -p "$PWD" -c nginx.conf', { cwd }).listens(port);
      await browse(origin, expectShell);

      const stranger = new WebSocket(`${origin}/line`, {
        origin: 'https://example.org',
        rejectUnauthorized: false,
      });
      const [error] = await once(stranger, 'error');
      assert.match(error.message, /403/);
    },
  },

  'docs/bridge.md#use': {
    says: 'each command prints the HTML of a terminal that reaches its host',
    programs: ['vim'],
    async run(t, take) {
      const [install, shell, vim, tcp, ...more] = take('sh').trim().split('\n');
      assert.deepEqual(more, []);
      // These are installed here already, so the line is read and not run.
      const { peerDependencies, bin } = readJson(root, 'package.json');
      assert.equal(install, 'npm install ws @lydell/node-pty');
      for (const name of install.split(' ').slice(2)) assert.ok(name in peerDependencies, name);

      const cwd = folderOf(t, {
        'package.json': '{}',
        'node_modules/.bin/vdt-bridge': { from: bin['vdt-bridge'] },
        'notes.txt': 'Buy paper\n',
      });
      const banner = take('text');
      async function follow(command, look) {
        const printed = await start(t, command, { cwd, env: { SHELL: '/bin/sh', PS1: 'ready> ' } }).prints(2);
        assert.equal(printed.replace(/:\d+\//g, ':40213/').replace(/token=[\w-]+/g, 'token=...'), banner);
        await open(t, LIBRARY + printed.split('\n')[1], look);
      }
      await follow(shell, expectShell);
      await follow(vim, ({ shows }) => shows('Buy paper'));
      await follow(relocated(tcp, { 2323: await greeter(t, 'Welcome') }), ({ shows }) => shows('Welcome'));
    },
  },

  'docs/bridge.md#a-token-that-lasts': {
    says: 'a page that stays open reaches the bridge again after a restart',
    programs: ['openssl'],
    async run(t, take) {
      const [make, command] = relocated(take('sh'), { 7681: await freePort() })
        .trim()
        .split('\n');
      const { bin } = readJson(root, 'package.json');
      const cwd = folderOf(t, {
        'package.json': '{}',
        'node_modules/.bin/vdt-bridge': { from: bin['vdt-bridge'] },
      });
      execFileSync('sh', ['-c', make], { cwd });
      const run = (PS1) => start(t, command, { cwd, env: { SHELL: '/bin/sh', PS1 } });
      const first = run('first> ');
      const token = readFileSync(join(cwd, 'bridge.token'), 'utf8').trim();
      const html = (await first.prints(2)).split('\n')[1].replace('YOUR_TOKEN', token);
      await open(t, LIBRARY + html, async (page) => {
        await page.shows('first>');
        await first.stop();
        run('second> ');
        await expectShell(page, 'second>');
        assert.match(page.takeComplaints()[0], /the bridge stopped/);
      });
    },
  },

  'docs/timing.md#timing-and-the-line': {
    says: 'text comes no faster than 1200 baud, and the status line has the modem lines',
    async run(t, take) {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      t.after(() => server.close());
      await once(server, 'listening');
      const called = once(server, 'connection');
      const html = relocated(take('html'), { 'localhost:8023': `127.0.0.1:${server.address().port}` });
      await open(t, LIBRARY + html, async ({ shows, terminal, until }) => {
        const [socket] = await called;
        const began = performance.now();
        socket.send(Buffer.from(`${'.'.repeat(57)}end`));
        await shows('end');
        // 60 characters at 120 a second, less the first.
        assert.ok(performance.now() - began > 480);
        await until(
          async (element) => {
            element.disconnect();
            return (await element.snapshot()).statusLine.text.includes('DCD');
          },
          await terminal(),
        );
      });
    },
  },
};
