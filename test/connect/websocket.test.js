import assert from 'node:assert/strict';
import { test } from 'node:test';
import { webSocketLink } from '../../src/connect/index.js';
import { bePage, bytesOf, plug, stopClock, textOf, turn } from './support.js';

const ADDRESS = 'ws://127.0.0.1/?token=secret';

/** Connects to sockets whose far ends the test plays. Each wait is the longest that it may be. */
async function dial(t, address = ADDRESS, options) {
  const sockets = [];
  globalThis.WebSocket = class {
    OPEN = 1;
    sent = '';
    constructor(url, protocols) {
      sockets.push(Object.assign(this, { url: url.href, protocols }));
    }
    send = (data) => void (this.sent += textOf(data));
    close = () => void (this.closed = true);
    accept = () => ((this.readyState = 1), this.onopen(), turn());
    refuse = () => (this.onerror(), this.end(1006));
    say = (text) => (this.onmessage({ data: bytesOf(text).buffer }), turn());
    end = (code) => ((this.readyState = 3), this.onclose({ code }), turn());
  };
  t.mock.method(Math, 'random', () => 1);
  const pass = stopClock(t);
  const terminal = plug(t, webSocketLink(address, options));
  await turn();
  return { sockets, terminal, pass };
}

for (const [what, fail] of [
  ['is refused', (socket) => socket.refuse()],
  ['is answered and dropped', (socket) => socket.accept().then(() => socket.end(1011))],
]) {
  test(`while each try ${what}, the wait doubles up to 30 s, with one error`, async (t) => {
    const { sockets, terminal, pass } = await dial(t);
    for (const [tries, wait] of [500, 1000, 2000, 4000, 8000, 16000, 30000, 30000].entries()) {
      await fail(sockets[tries]);
      await pass(wait - 1);
      assert.equal(sockets.length, tries + 1);
      await pass(1);
    }
    assert.equal(terminal.errors.length, 1);
    assert.doesNotMatch(terminal.errors[0], /secret/);
  });
}

test('after a steady connection, a loss is a new outage with a short wait', async (t) => {
  const { sockets, terminal, pass } = await dial(t);
  await sockets[0].refuse();
  await pass(500);
  await sockets[1].accept();
  await pass(5000);
  await sockets[1].end(1006);
  await pass(500);
  assert.deepEqual([sockets.length, terminal.errors.length, terminal.states], [3, 2, ['down', 'up', 'down']]);
});

test('keys typed while it is down are not sent later', async (t) => {
  const { sockets, terminal, pass } = await dial(t);
  await terminal.type('early');
  await sockets[0].accept();
  await terminal.type('a');
  await sockets[0].end(1006);
  await terminal.type('lost');
  await pass(500);
  await terminal.type('dialling');
  await sockets[1].accept();
  await terminal.type('b');
  assert.deepEqual(
    sockets.map(({ sent }) => sent),
    ['a', 'b'],
  );
});

test('a normal close ends it', async (t) => {
  const { sockets, terminal, pass } = await dial(t);
  await sockets[0].accept();
  await sockets[0].say('bye');
  await sockets[0].end(1000);
  await pass(60_000);
  assert.deepEqual([await terminal.ended, terminal.text, sockets.length], [undefined, 'bye', 1]);
});

test('disconnecting ends a wait', async (t) => {
  const { sockets, terminal, pass } = await dial(t);
  await sockets[0].refuse();
  await terminal.disconnect();
  await pass(60_000);
  assert.equal(sockets.length, 1);
});

test('disconnecting closes a socket that is not yet open', async (t) => {
  const { sockets, terminal } = await dial(t);
  await terminal.disconnect();
  assert.equal(sockets[0].closed, true);
});

test('without reconnect, a failure ends it', async (t) => {
  const { sockets, terminal } = await dial(t, ADDRESS, { reconnect: false, protocols: 'binary' });
  await sockets[0].refuse();
  assert.match((await terminal.ended).message, /Could not connect/);
  assert.equal(sockets[0].protocols, 'binary');
});

for (const reconnect of [true, false]) {
  for (const [when, before, after, states] of [
    ['in a call', (socket) => socket.accept(), (socket) => socket.end(1006), ['up', 'down', 'up']],
    ['while it dials', () => undefined, (socket) => socket.refuse(), ['down', 'up']],
  ]) {
    test(`with reconnect ${reconnect}, leaving the page ${when} is no failure, and it dials again`, async (t) => {
      const leave = bePage(t);
      const { sockets, terminal, pass } = await dial(t, ADDRESS, { reconnect });
      await before(sockets[0]);
      await leave();
      assert.equal(sockets[0].closed, true);
      await after(sockets[0]);
      await pass(500);
      await sockets[1].accept();
      assert.deepEqual([terminal.errors, terminal.states], [[], states]);
    });
  }
}

test('a host that went away while the page was cached is an error', async (t) => {
  const leave = bePage(t);
  const { sockets, terminal, pass } = await dial(t);
  await sockets[0].accept();
  await leave();
  await pass(500);
  await sockets[1].refuse();
  assert.match(terminal.errors.join(), /^Could not connect/);
});

test('it does without URL.canParse, which Safari 16 lacks', (t) => {
  t.mock.method(URL, 'canParse', () => assert.fail('It was called.'));
  webSocketLink(ADDRESS);
  assert.throws(() => webSocketLink('ws://[/'), /"ws:\/\/\[\/" is not a WebSocket URL/);
});

test('a host that has stopped reading ends it', async (t) => {
  const { sockets, terminal } = await dial(t);
  await sockets[0].accept();
  sockets[0].bufferedAmount = 65 << 20;
  await terminal.type('a');
  assert.match((await terminal.ended).message, /stopped reading/);
});

test('telnet starts afresh on each connection', async (t) => {
  const { sockets, terminal, pass } = await dial(t, `telnet+${ADDRESS}`);
  // The protocol's code is loaded first.
  while (!sockets[0]) await turn();
  await sockets[0].accept();
  await sockets[0].say('\xff\xfd\x00\xff\xfc\x01\xff\xfa');
  await sockets[0].end(1006);
  await pass(500);
  while (!sockets[1]) await turn();
  await sockets[1].accept();
  await sockets[1].say('login:');
  await terminal.type('\r');
  assert.deepEqual([sockets[1].url, terminal.text, terminal.echo], [ADDRESS, 'login:', false]);
  assert.equal(sockets[1].sent, '\xff\xfd\x03\xff\xfd\x01\r\n');
});

test('bad input throws at once, and says why', () => {
  assert.throws(() => webSocketLink('telnet://127.0.0.1'), /telnet\+ws:\/\/host:port/);
  assert.throws(() => webSocketLink(ADDRESS, { terminalType: 'a b' }), /terminalType takes/);
});
