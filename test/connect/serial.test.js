import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serialLink } from '../../src/connect/index.js';
import { FakePort } from './fake-port.js';
import { bePage, plug, stopClock, turn } from './support.js';

const OPEN = 'open 9600 8 none 1';

async function open(t, settings, port = new FakePort()) {
  const pass = stopClock(t);
  const terminal = plug(t, serialLink(port), settings);
  await turn();
  return { port, terminal, pass };
}

for (const [settings, opening, sent, shown] of [
  [{ baud: 1200, dataBits: 7, parity: 'even', stopBits: 2 }, 'open 1200 7 even 2', 'A', '\xc2'],
  [{ dataBits: 7, parity: 'mark' }, OPEN, '\xc1', 'B'],
  [{ dataBits: 7, parity: 'space' }, OPEN, 'A', 'B'],
  [{ parity: 'mark' }, 'open 9600 8 none 2', 'A', '\xc2'],
]) {
  test(`frames words as the terminal does: ${Object.values(settings).join(' ')}`, async (t) => {
    const { port, terminal } = await open(t, settings);
    await terminal.type('A');
    port.say('\xc2');
    await turn();
    assert.deepEqual([port.log, terminal.text], [[opening, sent], shown]);
  });
}

test('opens again for a new speed only, between the right bytes, and stays up', async (t) => {
  const { port, terminal } = await open(t);
  terminal.configure({ columns: 132 });
  await terminal.type('a');
  terminal.configure({ baud: 300 });
  await terminal.type('b');
  await turn();
  port.say('ok');
  await terminal.shows(/ok/);
  assert.deepEqual([port.log, terminal.states], [[OPEN, 'a', 'close', 'open 300 8 none 1', 'b'], ['up']]);
});

test('names a format that Web Serial lacks, and recovers once it is changed', async (t) => {
  const { terminal, pass } = await open(t);
  terminal.configure({ parity: 'space' });
  await turn();
  assert.match(terminal.errors[0], /^Web Serial cannot frame 8 data bits with space parity/);
  terminal.configure({ parity: 'odd' });
  await pass(500);
  assert.deepEqual(terminal.states, ['up', 'down', 'up']);
});

test('holds a break for its duration, and later keys behind it', async (t) => {
  const { port, terminal, pass } = await open(t);
  await terminal.type('a');
  terminal.fire('break', { duration: 275 });
  void terminal.type('b');
  await pass(274);
  assert.deepEqual(port.log, [OPEN, 'a', 'break true']);
  await pass(1);
  assert.deepEqual(port.log.slice(3), ['break false', 'b']);
});

test('carries the modem lines both ways', async (t) => {
  const { port, terminal, pass } = await open(t);
  await pass(100);
  port.inputs.dataCarrierDetect = true;
  terminal.signals = { dtr: true, rts: false };
  terminal.fire('signals');
  await pass(100);
  assert.deepEqual(
    terminal.lines,
    [false, true].map((dcd) => ({ cts: true, dsr: true, dcd })),
  );
  assert.deepEqual(port.outputs, { dataTerminalReady: true, requestToSend: false });
});

test('reports line errors, and reads on', async (t) => {
  const { port, terminal } = await open(t);
  for (const name of ['ParityError', 'FramingError', 'BufferOverrunError', 'BreakError']) {
    port.fail(name);
    await turn();
    port.say('.');
    await turn();
  }
  assert.deepEqual(terminal.lineErrors, ['parity', 'framing', 'overrun', 'framing']);
  assert.deepEqual([terminal.text, terminal.states], ['....', ['up']]);
});

test('survives unplugging, with one error and no keys replayed', async (t) => {
  const { port, terminal, pass } = await open(t);
  port.unplug();
  await pass(2000);
  await terminal.type('lost');
  await pass(2000);
  port.present = true;
  await pass(2000);
  await terminal.type('a');
  assert.deepEqual([port.log, terminal.errors.length], [[OPEN, 'close', OPEN, 'a'], 1]);
});

test('takes up the new port of an adapter that is plugged in again, and no other', async (t) => {
  const serial = new EventTarget();
  Object.defineProperty(globalThis, 'navigator', { value: { serial }, configurable: true });
  t.after(() => delete globalThis.navigator);
  const arrives = (value) =>
    serial.dispatchEvent(Object.defineProperty(new Event('connect'), 'target', { value }));
  const { port, pass } = await open(t);
  const [replica, same, other] = [new FakePort(), new FakePort(), new FakePort(2)];
  arrives(replica);
  port.unplug();
  await pass(2000);
  [same, other].forEach(arrives);
  await pass(2000);
  assert.deepEqual([replica.log, same.log, other.log], [[], [OPEN], []]);
});

test('closes the port at the end, in time for the next link', async (t) => {
  const { port, terminal } = await open(t);
  void terminal.disconnect();
  const next = plug(t, serialLink(port));
  await turn();
  assert.deepEqual([port.log, next.states], [[OPEN, 'close', OPEN], ['up']]);
});

test('refuses what is not a port, and leaves alone one that is open', async (t) => {
  assert.throws(() => serialLink({}), /requestPort/);
  const port = new FakePort();
  await port.open({ baudRate: 9600, dataBits: 8, parity: 'none', stopBits: 1 });
  const { terminal } = await open(t, {}, port);
  assert.match((await terminal.ended).message, /open already/);
  assert.deepEqual(port.log, [OPEN]);
});

test('gives up the port while its page is cached, and opens it again without an error', async (t) => {
  const leave = bePage(t);
  const { port, terminal, pass } = await open(t);
  await leave();
  assert.deepEqual(port.log, [OPEN, 'close']);
  await pass(500);
  await terminal.type('A');
  assert.deepEqual([port.log, terminal.errors], [[OPEN, 'close', OPEN, 'A'], []]);
});
