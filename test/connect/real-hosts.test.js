import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { WebSocket } from 'ws';
import { webSocketLink } from '../../src/connect/index.js';
import { start } from '../bridge/helpers.js';
import { freePort, needs, simh, telnetd, websockify } from './servers.js';
import { plug } from './support.js';

globalThis.WebSocket = WebSocket;

const TELNETD = needs('websockify', 'socat', 'telnetd');

/** Types a command at the prompt, and gives all that is shown up to the next. */
async function run(terminal, command) {
  await terminal.shows(/ready> $/);
  terminal.text = '';
  await terminal.type(`${command}\r`);
  await terminal.shows(/ready> $/);
  return terminal.text.replace(/ready> $/, '');
}

async function logIn(t) {
  const proxy = await websockify(t, (await telnetd(t)).port);
  return plug(t, webSocketLink(proxy.url));
}

test('telnetd echoes, and learns the type, the size and a new size', TELNETD, async (t) => {
  const terminal = await logIn(t);
  assert.equal(await run(terminal, 'echo $TERM; stty size'), 'echo $TERM; stty size\r\nvt220\r\n24 80\r\n');
  terminal.configure({ columns: 132 });
  assert.match(await run(terminal, 'stty size'), /\n24 132\r/);
  assert.equal(terminal.echo, false);
});

test('telnetd carries 255 and a bare CR both ways', TELNETD, async (t) => {
  const terminal = await logIn(t);
  assert.match(await run(terminal, String.raw`printf '<\377\r>'`), /<\xff\r>$/);
  await terminal.type('stty -icanon -icrnl; echo go$?; head -c 3 | od -An -tx1\r');
  await terminal.shows(/go0/);
  await terminal.type('\xff\ra');
  await terminal.shows(/( [\da-f]{2}){3}\r/);
  assert.match(terminal.text, / ff 0d 61\r/);
});

test('Break interrupts a program under telnetd, and exit ends the link', TELNETD, async (t) => {
  const terminal = await logIn(t);
  await terminal.shows(/ready> $/);
  await terminal.type("sh -c 'ulimit -c 0; echo go$?; exec sleep 600'\r");
  await terminal.shows(/go0/);
  terminal.fire('break');
  // telnetd turns Break into the tty's quit character: 128 + SIGQUIT.
  assert.match(await run(terminal, 'echo $?'), /\n131\r/);
  await terminal.type('exit\r');
  assert.deepEqual([await terminal.ended, terminal.errors], [undefined, []]);
});

test('it waits for a target that is down, and returns after websockify is killed', TELNETD, async (t) => {
  const port = await freePort();
  const proxy = await websockify(t, port);
  const terminal = plug(t, webSocketLink(proxy.url));
  await terminal.until(() => terminal.errors.length === 1);
  await telnetd(t, port);
  await run(terminal, 'true');
  await proxy.kill();
  await terminal.until(() => terminal.errors.length === 2);
  terminal.text = '';
  await terminal.type('lost');
  await websockify(t, port, proxy.port);
  assert.equal(await run(terminal, 'echo $TERM'), 'echo $TERM\r\nvt220\r\n');
});

test('a server that refuses all options and waits for LF gets each line', async (t) => {
  const server = createServer((socket) => {
    let unread = '';
    socket.on('error', () => undefined).write(Buffer.from('\xff\xfc\x01\xff\xfc\x03Name: ', 'latin1'));
    socket.on('data', (bytes) => {
      const lines = (unread + bytes.toString('latin1').replace(/\xff../gs, '')).split('\r\n');
      unread = lines.pop();
      for (const line of lines) socket.write(`Hello, ${line}.`);
    });
  }).listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const tcp = { host: '127.0.0.1', port: server.address().port };
  const terminal = plug(t, webSocketLink(`telnet+${(await start(t, { command: undefined, tcp })).url}`));
  await terminal.shows(/Name: /);
  await terminal.type('you\r');
  await terminal.shows(/Hello/);
  assert.deepEqual([terminal.text, terminal.echo], ['Name: \nHello, you.', true]);
});

test('telnetd is reached through vdt-bridge too', needs('socat', 'telnetd'), async (t) => {
  const tcp = { host: '127.0.0.1', port: (await telnetd(t)).port };
  const terminal = plug(t, webSocketLink(`telnet+${(await start(t, { command: undefined, tcp })).url}`));
  assert.match(await run(terminal, 'seq 50000'), /\n49999\r\n50000\r\n$/);
});

test('a simh console is binary, and gets each key once', needs('websockify', 'pdp11', 'cc'), async (t) => {
  const terminal = plug(t, webSocketLink((await websockify(t, (await simh(t)).port)).url));
  await terminal.shows(/Connected to the PDP-11 simulator.*\r\n\n$/s);
  for (const [key, answer] of [
    ['a', 'ab'],
    ['\r', '\r\x0e'],
    ['\xfe', '\xfe\xff'],
    ['\xff', '\xff\0'],
    ['y', 'yz'],
  ]) {
    terminal.text = '';
    await terminal.type(key);
    await terminal.shows(/../s);
    assert.equal(terminal.text, answer);
  }
  assert.equal(terminal.echo, false);
});
