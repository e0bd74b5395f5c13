import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { WebSocket, WebSocketServer } from 'ws';
import { webSocketLink } from '../../src/connect/index.js';
import { EXIT_WELL, needs, ttyd } from './servers.js';
import { plug, turn } from './support.js';

globalThis.WebSocket = WebSocket;

const TTYD = needs('ttyd');

/** Types a command at the prompt, and gives all that is shown up to the next. */
async function run(terminal, command) {
  await terminal.shows(/ready> $/);
  terminal.text = '';
  await terminal.type(`${command}\r`);
  await terminal.shows(/ready> $/);
  return terminal.text.replace(/ready> $/, '');
}

/** Gives each WebSocket these options of `ws`, for what a browser would add by itself. */
function socketsHave(t, options) {
  globalThis.WebSocket = class extends WebSocket {
    constructor(url, protocols) {
      super(url, protocols, options);
    }
  };
  t.after(() => (globalThis.WebSocket = WebSocket));
}

test("ttyd's title and preferences stay off the screen", TTYD, async (t) => {
  const terminal = plug(t, webSocketLink((await ttyd(t, ['-t', 'fontSize=20', 'sh'])).url));
  await terminal.shows(/ready> /);
  assert.equal(terminal.text, 'ready> ');
});

test('ttyd learns the size at the start, and a new size', TTYD, async (t) => {
  const terminal = plug(t, webSocketLink((await ttyd(t, ['sh'])).url), { columns: 132 });
  assert.match(await run(terminal, 'echo $TERM; stty size'), /\nxterm-256color\r\n24 132\r\n$/);
  terminal.configure({ columns: 80 });
  assert.match(await run(terminal, 'stty size'), /\n24 80\r\n$/);
});

test('ttyd carries every byte both ways, in a write of many frames', TTYD, async (t) => {
  const command = ['sh', '-c', 'stty raw -echo; printf go; exec cat'];
  const terminal = plug(t, webSocketLink((await ttyd(t, command)).url));
  await terminal.shows(/go/);
  const sent = Array.from({ length: 20_000 }, (_, at) => String.fromCharCode(at % 256)).join('');
  await terminal.type(sent);
  await terminal.until(() => terminal.text.length >= sent.length + 2);
  assert.equal(terminal.text, `go${sent}`);
});

test("ttyd's command gets the URL's arguments, under a base path", TTYD, async (t) => {
  const { port } = await ttyd(t, ['-a', '-b', '/shell', 'sh', '-c', 'printf "<%s>" "$@"; exec cat', 'sh']);
  const terminal = plug(t, webSocketLink(` TTYD+http://127.0.0.1:${port}/shell/ws?arg=one&arg=t%20wo`));
  await terminal.shows(/>.*>/);
  assert.equal(terminal.text, '<one><t wo>');
});

test('ttyd is reached over TLS', needs('ttyd', 'openssl'), async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'vdt-ttyd-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const certify = `req -x509 -newkey rsa:2048 -nodes -subj /CN=ttyd -addext subjectAltName=IP:127.0.0.1 -keyout key -out pem`;
  execFileSync('openssl', certify.split(' '), { cwd, stdio: 'pipe' });
  socketsHave(t, { ca: readFileSync(join(cwd, 'pem')) });
  const { url } = await ttyd(t, ['-S', '-C', join(cwd, 'pem'), '-K', join(cwd, 'key'), 'sh']);
  assert.match(await run(plug(t, webSocketLink(url.replace('ws:', 'wss:'))), 'echo $((6 * 7))'), /\n42\r/);
});

test('a command that succeeds ends the link, and one that fails is started again', TTYD, async (t) => {
  const terminal = plug(t, webSocketLink((await ttyd(t, ['sh'])).url));
  await terminal.shows(/ready> $/);
  terminal.text = '';
  await terminal.type('exit 1\r');
  await terminal.shows(/ready> $/);
  await terminal.type(`${EXIT_WELL}\r`);
  assert.deepEqual([await terminal.ended, terminal.states], [undefined, ['up', 'down', 'up']]);
});

test('it returns after ttyd is killed, with the size that it has by then', TTYD, async (t) => {
  const server = await ttyd(t, ['sh']);
  const terminal = plug(t, webSocketLink(server.url));
  await run(terminal, 'true');
  await server.kill();
  await terminal.until(() => terminal.errors.length === 1);
  terminal.text = '';
  terminal.configure({ columns: 132 });
  await terminal.type('lost');
  await ttyd(t, ['sh'], server.port);
  assert.equal(await run(terminal, 'stty size'), 'stty size\r\n24 132\r\n');
});

test("without ttyd's token the link ends, and says why", TTYD, async (t) => {
  socketsHave(t, { auth: 'name:password' });
  const terminal = plug(t, webSocketLink((await ttyd(t, ['-c', 'name:password', 'sh'])).url));
  assert.match((await terminal.ended).message, /wants its token.*own origin/);
});

test('a flood from ttyd arrives whole at a reader that has stalled', TTYD, async (t) => {
  let arrived = 0;
  const commands = [];
  globalThis.WebSocket = class extends WebSocket {
    constructor(...args) {
      super(...args);
      this.on('message', ({ byteLength }) => (arrived += byteLength));
    }
    send(data) {
      commands.push(String.fromCharCode(data[0]));
      super.send(data);
    }
  };
  t.after(() => (globalThis.WebSocket = WebSocket));
  const reader = webSocketLink(
    (await ttyd(t, ['sh', '-c', 'seq 100000; exec cat'])).url,
  ).readable.getReader();
  t.after(() => reader.cancel());
  let text = Buffer.from((await reader.read()).value).toString();
  while (!commands.includes('2') && !t.signal.aborted) await turn();
  assert.ok(arrived > 1 << 18);
  while (!text.endsWith('\n100000\r\n')) text += Buffer.from((await reader.read()).value).toString();
  assert.equal(text, Array.from({ length: 100_000 }, (_, at) => `${at + 1}\r\n`).join(''));
});

// ttyd 1.7.7 takes no notice of a pause, so a server that only listens shows what is asked of it.
test('it asks for a pause while 256 KiB wait, and resumes once they are read', async (t) => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => server.close());
  await once(server, 'listening');
  const reader = webSocketLink(`ttyd+ws://127.0.0.1:${server.address().port}/ws`).readable.getReader();
  t.after(() => reader.cancel());
  const first = reader.read();
  const [socket] = await once(server, 'connection');
  const heard = async () => String((await once(socket, 'message'))[0]);
  assert.deepEqual([socket.protocol, await heard()], ['tty', '{}']);
  socket.send(Buffer.from('0a'));
  await first;
  for (let frame = 0; frame < 4; frame++) socket.send(Buffer.from('0'.repeat(1 + (1 << 16))));
  assert.equal(await heard(), '2');
  assert.equal((await reader.read()).value.length, 1 << 18);
  void reader.read();
  assert.equal(await heard(), '3');
});
