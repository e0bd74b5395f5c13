// POSIX 11.2.2 says what a break does under each of the tty's modes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WebSocket } from 'ws';
import { webSocketLink } from '../../src/connect/index.js';
import { plug } from '../connect/support.js';
import { sh, start } from './helpers.js';

globalThis.WebSocket = WebSocket;

async function running(t, command) {
  const terminal = plug(t, webSocketLink((await start(t, { command })).url));
  await terminal.shows(/ready/);
  return terminal;
}

const SLEEPER = 'trap "echo interrupted; exit" INT; echo ready; while :; do sleep 0.05; done';

for (const modes of ['echo', 'intr ^X', 'intr undef', 'raw brkint']) {
  test(`Break interrupts the program after stty ${modes}`, async (t) => {
    const terminal = await running(t, sh(`stty ${modes}; ${SLEEPER}`));
    terminal.fire('break');
    await terminal.ended;
    assert.match(terminal.text, /interrupted/);
  });
}

test("Break interrupts a shell's foreground job, and not the shell", async (t) => {
  const terminal = await running(t, ['env', 'PS1=ready> ', 'sh', '-i']);
  await terminal.type("stty -isig; sh -c 'echo go$?; exec sleep 600'\r");
  await terminal.shows(/go0/);
  terminal.fire('break');
  await terminal.shows(/go0[^]*ready> /);
  await terminal.type('echo status $?\r');
  await terminal.shows(/status 130/);
});

test('Break drops the input that has not been read', async (t) => {
  const terminal = await running(t, sh(`trap : INT; sh -c '${SLEEPER}'; read line; echo "<$line>"`));
  await terminal.type('unread\r');
  terminal.fire('break');
  await terminal.shows(/interrupted/);
  await terminal.type('later\r');
  await terminal.ended;
  assert.match(terminal.text, /<later>/);
});

test('Break gets past input that fills the pty', async (t) => {
  const terminal = await running(t, sh(`stty -icanon -echo; ${SLEEPER}`));
  await terminal.type('x'.repeat(200_000));
  terminal.fire('break');
  await terminal.ended;
  assert.match(terminal.text, /interrupted/);
});

for (const [modes, read] of [
  ['raw', '61 00 62'],
  ['raw ignbrk brkint', '61 62 63'],
]) {
  test(`after stty ${modes}, a program reads ${read}`, async (t) => {
    const terminal = await running(t, sh(`stty ${modes} -echo; echo ready; head -c 3 | od -An -tx1`));
    await terminal.type('a');
    terminal.fire('break');
    await terminal.type('bc');
    await terminal.ended;
    assert.match(terminal.text, RegExp(read));
  });
}
