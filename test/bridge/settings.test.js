// What a client says of its terminal, and what the program then sees.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { test } from 'node:test';
import { WebSocket, WebSocketServer } from 'ws';
import { webSocketLink } from '../../src/connect/index.js';
import { plug } from '../connect/support.js';
import { Client, sh, start, withQuery } from './helpers.js';

globalThis.WebSocket = WebSocket;

const FACTS = sh(
  'echo $TERM $(locale charmap | grep -c UTF-8) $(stty size) $(stty -a | grep -Eo " erase = ..|-?iutf8" | tr -d "?" | sort)',
);
const SIZES = sh('stty -echo; stty size; while read line; do echo "<$line>" $(stty size); done');

async function outputOf(url, query) {
  const client = new Client(withQuery(url, query));
  await client.closed;
  return client.text.trim();
}

const FACT_CASES = [
  [{}, {}, /^vt220 0 24 80 .*-iutf8/],
  [{}, { encoding: 'utf-8' }, /^vt220 1 24 80 .* iutf8/],
  [{ encoding: 'utf-8' }, {}, /^vt220 1 /],
  [{ encoding: 'utf-8' }, { encoding: '8-bit' }, /^vt220 0 /],
  [{}, { model: 'ti-924', dialect: 'xterm', encoding: '8-bit' }, /^xterm-256color 1 24 80 erase = \^ iutf8/],
  [{ dialect: 'xterm' }, { model: 'ti-924', dialect: 'native' }, /^ti924 0 .*erase = \^H/],
  [{}, { columns: '132' }, /^vt220 0 24 132 /],
  [{}, { model: 'ti-924', mode: 'ti931', columns: '132' }, /^ti931 0 24 80 /],
  [{ model: 'ti-924' }, { 'control-bits': '8' }, /^ti924-8 /],
  [{ model: 'ti-924', mode: 'vt100' }, { 'control-bits': '8' }, /^vt100 /],
];

for (const [flags, query, facts] of FACT_CASES) {
  test(`with the flags ${JSON.stringify(flags)}, the query ${JSON.stringify(query)} gives ${facts}`, async (t) => {
    const { url } = await start(t, { command: FACTS, ...flags });
    assert.match(await outputOf(url, query), facts);
  });
}

test('ti924-8 is compiled, and its keys are spelt in the encoding', async (t) => {
  const { url } = await start(t, { model: 'ti-924', command: ['tput', 'khome'] });
  assert.equal(await outputOf(url, { 'control-bits': '8' }), '\x9bH');
  assert.equal(await outputOf(url, { 'control-bits': '8', encoding: 'utf-8' }), '\xc2\x9bH');
  assert.equal(await outputOf(url, {}), '\x1b[H');
});

test("a link gives the bridge its terminal's settings, unless the URL has its own", async (t) => {
  const { url } = await start(t, { model: 'ti-924', command: FACTS });
  const settings = { encoding: 'utf-8', dialect: 'native', columns: 132, controlBits: 8 };
  await plug(t, webSocketLink(url), settings).shows(/^ti924-8 1 24 132 /);
  await plug(t, webSocketLink(url), { dialect: 'xterm' }).shows(/^xterm-256color 1 24 80 /);
  await plug(t, webSocketLink(`${url}&encoding=8-bit`), settings).shows(/^ti924-8 0 /);
});

test('the pty follows the terminal to 132 columns and back, and the program reads nothing of it', async (t) => {
  const terminal = plug(t, webSocketLink((await start(t, { command: SIZES })).url));
  await terminal.shows(/24 80/);
  for (const columns of [132, 80]) {
    terminal.configure({ columns });
    await terminal.type('size\r');
    await terminal.shows(new RegExp(`<size> 24 ${columns}\r\n$`));
  }
});

test('a change of width while the call is being made is not lost', async (t) => {
  const terminal = plug(t, webSocketLink((await start(t, { command: SIZES })).url));
  terminal.linkUp = () => terminal.configure({ columns: 132 });
  await terminal.shows(/24 \d+/);
  await terminal.type('\r');
  await terminal.shows(/<> 24 132/);
});

test('a running program gets SIGWINCH', async (t) => {
  const command = sh('trap "stty size; exit" WINCH; echo ready; sleep 600 & wait');
  const client = new Client(withQuery((await start(t, { command })).url, { columns: '80' }));
  await client.match(/ready/);
  client.socket.send('columns=132');
  await client.match(/24 132/);
});

test('a width that no terminal has closes the link', async (t) => {
  const client = new Client(withQuery((await start(t)).url, { columns: '80' }));
  await once(client.socket, 'message');
  client.socket.send('columns=0');
  const [code, reason] = await once(client.socket, 'close');
  assert.equal(code, 1008);
  assert.match(String(reason), /columns=80 or 132/);
});

test('a client that gives no width gets only binary frames', async (t) => {
  const client = new Client((await start(t, { command: ['echo', 'hello'] })).url);
  const [, isBinary] = await once(client.socket, 'message');
  assert.equal(isBinary, true);
});

test('a TCP port hears nothing of the width', async (t) => {
  const echo = createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1');
  t.after(() => echo.close());
  await once(echo, 'listening');
  const { url } = await start(t, {
    command: undefined,
    tcp: { host: '127.0.0.1', port: echo.address().port },
  });
  const terminal = plug(t, webSocketLink(url));
  await terminal.until(() => terminal.states.includes('up'));
  await terminal.type('a');
  await terminal.shows(/a/);
  terminal.configure({ columns: 132 });
  await terminal.type('b');
  await terminal.shows(/b/);
  assert.equal(terminal.text, 'ab');
});

for (const [server, query, greeting] of [
  ['that is not a bridge', '/line?token=a%20b', ''],
  ['that takes acknowledgements and asks for no widths', '/?flow=ack', undefined],
]) {
  test(`a server ${server} is sent only the keys`, async (t) => {
    const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    t.after(() => sockets.close());
    await once(sockets, 'listening');
    const terminal = plug(t, webSocketLink(`ws://127.0.0.1:${sockets.address().port}${query}`));
    const [socket, request] = await once(sockets, 'connection');
    const heard = [];
    socket.on('message', (data) => heard.push(String(data)));
    if (greeting !== undefined) socket.send(greeting);
    socket.send(Buffer.from('login:'));
    await terminal.shows(/login:/);
    terminal.configure({ columns: 132 });
    await terminal.type('a');
    while (!heard.includes('a')) await once(socket, 'message');
    const isAcknowledgement = (text) => query.includes('flow=ack') && text === '6';
    assert.deepEqual(
      heard.filter((text) => !isAcknowledgement(text)),
      ['a'],
    );
    if (!query.includes('flow=ack')) assert.equal(request.url, query);
  });
}
