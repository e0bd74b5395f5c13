import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { WebSocket } from 'ws';
import { startBridge } from '../../src/bridge/server.js';
import { Client, start, withQuery } from './helpers.js';

/** The status of a handshake, and the reason if it is refused. */
function handshake(url, headers) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url, { headers });
    socket.on('error', reject);
    socket.on('open', () => resolve({ status: 101 }));
    socket.on('unexpected-response', async (_, response) => {
      resolve({ status: response.statusCode, reason: await text(response) });
    });
  });
}

async function assertAdmitted(url, headers) {
  assert.deepEqual(await handshake(url, headers), { status: 101 });
}

async function assertRefused(url, headers, status, reason) {
  const answer = await handshake(url, headers);
  assert.equal(answer.status, status, JSON.stringify(headers));
  assert.match(answer.reason, reason);
}

test('listens on loopback, with a new token each time', async (t) => {
  const bridges = [await start(t), await start(t)];
  const [first, second] = bridges.map(({ url }) => {
    return /^ws:\/\/127\.0\.0\.1:\d+\/\?token=([\w-]{32})&flow=ack$/.exec(url)[1];
  });
  assert.notEqual(first, second);
  assert.deepEqual(bridges[0].logged, []);
});

test('warns when it listens beyond loopback', async (t) => {
  const { logged } = await start(t, { listen: '0.0.0.0', command: ['true'] });
  assert.match(logged[0], /warning: 0\.0\.0\.0 is not loopback/);
});

test('does not take an empty address to mean every address', async () => {
  await assert.rejects(startBridge({ listen: '' }), /not a host name or address/);
});

test('refuses a missing, wrong, short or long token, and logs none of them', async (t) => {
  const { url, logged } = await start(t);
  const right = new URL(url).searchParams.get('token');
  for (const token of [undefined, '', 'x'.repeat(32), right.slice(0, -1), `${right}x`]) {
    await assertRefused(withQuery(url, { token }), {}, 403, /token/);
  }
  assert.equal(logged.length, 5);
  assert.ok(!logged.join().includes(right.slice(0, -1)));
});

test('admits pages from loopback, and clients that are not pages', async (t) => {
  const { url } = await start(t);
  await assertAdmitted(url);
  for (const origin of ['http://localhost:5173', 'https://127.0.0.1', 'http://[::1]:8000']) {
    await assertAdmitted(url, { origin });
  }
});

test('refuses other origins, even with the token', async (t) => {
  const { url } = await start(t);
  const lookalikes = ['http://localhost.example', 'http://127.0.0.1.example', 'http://localhost@a.example'];
  for (const origin of ['https://a.example', 'null', 'file://', 'ftp://localhost', '', ...lookalikes]) {
    await assertRefused(url, { origin }, 403, /origin .* is not allowed/);
  }
});

test('admits only the origins given, when any are', async (t) => {
  const { url } = await start(t, { origins: ['https://A.example:443/', 'null'] });
  await assertAdmitted(url, { origin: 'https://a.example' });
  await assertAdmitted(url, { origin: 'null' });
  for (const origin of ['http://a.example', 'https://a.example:8443', 'http://localhost']) {
    await assertRefused(url, { origin }, 403, /origin/);
  }
});

test('refuses a Host that is neither loopback nor given', async (t) => {
  const { url } = await start(t, { hosts: ['Lab.example'] });
  for (const host of ['localhost:9', '[::1]:9', 'lab.example', 'LAB.example:8443']) {
    await assertAdmitted(url, { host });
  }
  for (const host of ['a.example', 'localhost.example', 'a.example@localhost', 'x.lab.example']) {
    await assertRefused(url, { host }, 403, /host .* is not allowed/);
  }
});

test('lets the client choose among the known models only', async (t) => {
  const { url } = await start(t);
  await assertAdmitted(withQuery(url, { model: 'dec-vt220' }));
  for (const model of ['xterm', 'constructor', '']) {
    await assertRefused(withQuery(url, { model }), {}, 400, /unknown model .* dec-vt220/);
  }
});

test('refuses an unknown kind of flow control', async (t) => {
  const { url } = await start(t);
  await assertRefused(withQuery(url, { flow: 'xon' }), {}, 400, /unknown flow "xon"/);
});

test('refuses a setting that is not in its tables, and lists those that are', async (t) => {
  const { url } = await start(t);
  for (const [query, reason] of [
    [{ encoding: 'ebcdic' }, /unknown encoding "ebcdic".*8-bit, utf-8/],
    [{ dialect: '' }, /unknown dialect "".*native, xterm/],
    [{ columns: '81' }, /unknown columns "81".*80, 132/],
    [{ 'control-bits': '9' }, /unknown control-bits "9".*7, 8/],
  ])
    await assertRefused(withQuery(url, query), {}, 400, reason);
});

test('takes no command, argument or variable from the client', async (t) => {
  const { url } = await start(t, { command: ['sh', '-c', 'printf "%s" "$TERM $#"'] });
  const client = new Client(withQuery(url, { command: 'id', arg: 'x', term: 'xterm', TERM: 'xterm' }));
  await client.closed;
  assert.equal(client.text, 'vt220 0');
});

test("keeps a client's control codes out of the log", async (t) => {
  const { url, logged } = await start(t);
  for (const name of ['model', 'encoding', 'dialect', 'columns'])
    await handshake(withQuery(url, { [name]: '\x1b[2J\x9b\n' }));
  assert.match(logged.join(''), /^[ -~]+$/);
});

test('gives a reason to a request that is not a WebSocket handshake', async (t) => {
  const { url, logged } = await start(t);
  const request = async (headers) =>
    (await once(get(url.replace('ws:', 'http:'), { headers }), 'response'))[0];

  const plain = await request({});
  assert.equal(plain.statusCode, 426);
  assert.match(await text(plain), /WebSocket server/);

  const keyless = await request({ connection: 'upgrade', upgrade: 'websocket' });
  assert.equal(keyless.statusCode, 400);
  assert.match(await text(keyless), /Sec-WebSocket-Key/);
  assert.equal(logged.length, 2);
});
