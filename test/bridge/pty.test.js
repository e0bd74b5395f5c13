import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { childEnvironment } from '../../src/bridge/environment.js';
import { profileOf } from '../../src/bridge/profiles.js';
import { spawnPty } from '../../src/bridge/pty.js';
import { sh } from './helpers.js';

const VT220 = { ...profileOf('dec-vt220'), encoding: '8-bit' };

async function run(command, changes, input = '') {
  const pty = await spawnPty(command, { ...VT220, ...changes });
  let output = '';
  pty.on('data', (bytes) => (output += bytes.toString('latin1')));
  pty.write(input);
  await once(pty, 'close');
  return output;
}

test('a VT220 is a vt220 of 80 by 24 that erases with DEL', async () => {
  const output = await run(sh('read line; echo $TERM; stty size; echo "<$line>"'), {}, 'ab\x7fc\r');
  assert.match(output, /vt220\r\n24 80\r\n<ac>/);
});

test('TERM, size and erase character follow the profile', async () => {
  const profile = { term: 'tvi912', columns: 132, rows: 25, erase: 'BS' };
  const output = await run(sh('read line; echo $TERM; stty size; echo "<$line>"'), profile, 'ab\bc\r');
  assert.match(output, /tvi912\r\n25 132\r\n<ac>/);
});

test('8-bit gives a locale and a tty without UTF-8', async () => {
  const output = await run(sh('locale charmap; stty -a'));
  assert.doesNotMatch(output, /UTF-8/);
  assert.match(output, /-iutf8/);
});

test('utf-8 gives a UTF-8 locale and tty, and has ncurses draw lines in Unicode', async () => {
  const output = await run(sh('locale charmap; echo $NCURSES_NO_UTF8_ACS; stty -a'), { encoding: 'utf-8' });
  assert.match(output, /^UTF-8\r\n1\r\n.*\siutf8/s);
});

test('a locale that does not suit the encoding, or is not installed, is overridden', () => {
  const { PATH } = process.env;
  assert.equal(childEnvironment(VT220, '8-bit', { PATH, LC_ALL: 'C.UTF-8' }).LC_ALL, 'C');
  assert.match(childEnvironment(VT220, 'utf-8', { PATH, LC_ALL: 'C' }).LC_ALL, /UTF-8/);
  assert.match(childEnvironment(VT220, 'utf-8', { PATH, LANG: 'xx_XX.UTF-8' }).LC_ALL, /UTF-8/);
});

test('nothing about the outer terminal reaches the child', () => {
  const outer = ['COLORTERM', 'TERM_PROGRAM', 'TMUX', 'COLUMNS', 'LINES', 'TERMCAP', 'KITTY_PID'];
  const kept = { HOME: '/home/ada', TERMINFO: '/home/ada/.terminfo' };
  const parent = { ...Object.fromEntries(outer.map((name) => [name, '1'])), ...kept, TERM: 'xterm' };
  const { INPUTRC, TERMINFO_DIRS, ...rest } = childEnvironment(VT220, '8-bit', parent);
  assert.deepEqual(rest, { ...kept, TERM: 'vt220', LC_ALL: 'C' });
  assert.match(INPUTRC, /terminfo\/inputrc$/);
  assert.match(TERMINFO_DIRS, /vdt-terminfo-.*:$/);
});

test("the user's own INPUTRC stays, and an xterm needs none of ours", () => {
  assert.equal(childEnvironment(VT220, '8-bit', { INPUTRC: '/home/ada/keys' }).INPUTRC, '/home/ada/keys');
  const xterm = profileOf('tvi-912', undefined, { dialect: 'xterm' });
  assert.equal(childEnvironment(xterm, 'utf-8', {}).INPUTRC, undefined);
});

test('arguments reach the command without a shell reading them', async () => {
  assert.equal(await run(['printf', '%s|', 'a b', '$HOME', '*', '']), 'a b|$HOME|*||');
});

test("the pty is the child's controlling terminal, so Ctrl-C interrupts", async () => {
  const pty = await spawnPty(sh('echo ready >/dev/tty; exec sleep 600'), VT220);
  assert.match(String(await once(pty, 'data')), /ready/);
  pty.write('\x03');
  await once(pty.resume(), 'close');
});

test('a child holds no pty master', { skip: process.platform !== 'linux' }, async (t) => {
  const other = await spawnPty(['cat'], VT220);
  t.after(() => other.destroy());
  assert.doesNotMatch(await run(['ls', '-l', '/proc/self/fd/']), /ptmx/);
});

test('a finished pty leaves no descriptor open', async () => {
  await run(['true']);
  const before = readdirSync('/dev/fd').length;
  for (let count = 0; count < 5; count++) await run(['true']);
  assert.ok(readdirSync('/dev/fd').length <= before);
});
