import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Client, isRunning, sh, start } from './helpers.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function launch(t, args, { folder = join(ROOT, 'src/bridge'), env } = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', join(folder, 'cli.ts'), ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
  });
  t.after(() => child.kill());
  return child;
}

async function finish(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { stdout, stderr, status };
}

async function banner(child) {
  const lines = [];
  for await (const line of createInterface(child.stdout)) if (lines.push(line) === 2) break;
  return lines;
}

async function assertFails(child, cause) {
  const { stdout, stderr, status } = await finish(child);
  assert.match(stderr, /^vdt-bridge: .*\n$/);
  assert.match(stderr, cause);
  assert.deepEqual({ stdout, status }, { stdout: '', status: 1 });
}

test('prints the URL and the HTML, and runs the command after --', async (t) => {
  const [url, html] = await banner(launch(t, ['--', 'printf', '%s', '--help']));
  assert.equal(html, `<dec-vt220 host="${url}"></dec-vt220>`);
  const client = new Client(url);
  await client.closed;
  assert.equal(client.text, '--help');
});

test('the HTML names the encoding when it is UTF-8', async (t) => {
  const [, html] = await banner(launch(t, ['--encoding', 'utf-8', '--', 'true']));
  assert.match(html, / encoding="utf-8">/);
});

test('--dialect xterm is in the HTML, and holds for a client that names none', async (t) => {
  const [url, html] = await banner(launch(t, ['--dialect', 'xterm', '--', ...sh('echo $TERM')]));
  assert.match(html, / dialect="xterm">/);
  await new Client(url).match(/^xterm-256color\r/);
});

test("without tic, a VT220 gets the system's entry, and a model that has none there is refused", async (t) => {
  const PATH = mkdtempSync(join(tmpdir(), 'vdt-bridge-'));
  t.after(() => rmSync(PATH, { recursive: true }));
  symlinkSync(execSync('command -v stty', { encoding: 'utf8' }).trim(), join(PATH, 'stty'));
  const command = ['--', '/bin/sh', '-c', 'echo "$TERM <$TERMINFO_DIRS>"'];
  const env = { PATH, TERMINFO_DIRS: '' };
  const [url] = await banner(launch(t, command, { env }));
  await new Client(url).match(/^vt220 <>/);
  await assertFails(launch(t, ['--model', 'ti-924', ...command], { env }), /TERM=ti924 needs tic/);
});

test("runs the user's shell by default", async (t) => {
  const [url] = await banner(launch(t, [], { env: { SHELL: 'tty' } }));
  await new Client(url).match(/^\/dev\//);
});

test('admits the origins and hosts given, and logs a refusal on stderr', async (t) => {
  const flags = ['--origin', 'https://a.example', '--origin', 'null', '--allow-host', 'lab.example'];
  const child = launch(t, [...flags, '--', 'true']);
  const [url] = await banner(child);
  assert.equal(await new Client(url, { origin: 'null', headers: { host: 'lab.example' } }).closed, 1000);
  await once(new Client(url, { origin: 'https://b.example' }).socket, 'error');
  assert.match(String(await once(child.stderr, 'data')), /refused .*403.*"https:\/\/b\.example"/);
});

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  test(`${signal} ends the children before the bridge exits`, async (t) => {
    const child = launch(t, ['--', ...sh('trap "" HUP; echo $$; exec sleep 600')]);
    const [url] = await banner(child);
    const [, pid] = await new Client(url).match(/(\d+)\r/);
    child.kill(signal);
    assert.deepEqual(await once(child, 'exit'), [0, null]);
    assert.ok(!isRunning(pid));
  });
}

test('--help lists every flag', async (t) => {
  const { stdout, status } = await finish(launch(t, ['--help']));
  assert.equal(status, 0);
  for (const flag of [
    'port',
    'listen',
    'origin',
    'allow-host',
    'model',
    'encoding',
    'dialect',
    'tcp',
    'max-sessions',
    'max-message',
  ]) {
    assert.ok(stdout.includes(`--${flag} `), flag);
  }
});

for (const [args, cause] of [
  ['--colour', /Unknown option '--colour'/],
  ['--port', /--port.* missing/],
  ['--port --help', /--port/],
  ['--port 65536', /--port takes a number/],
  ['--port=', /--port takes a number/],
  ['--tcp telnet', /--tcp takes a port/],
  ['--tcp 23 -- sh', /either --tcp or a command/],
  ['--max-sessions 0', /--max-sessions takes a number from 1/],
  ['--max-message 100', /--max-message takes a number from 16384/],
  ['--model vt52', /unknown model "vt52".*dec-vt220/],
  ['--encoding ebcdic', /unknown encoding "ebcdic".*8-bit, utf-8/],
  ['--dialect ansi', /unknown dialect "ansi".*native, xterm/],
  ['--origin a.example', /not an origin/],
  ['--origin https://a.example/page', /not an origin/],
  ['--allow-host https://a.example', /not a host name/],
  ['vim', /'vim'; put the command after --/],
  ['--', /the command is empty/],
  ['-- no-such-command', /"no-such-command": it is not on the PATH/],
  ['-- ./package.json', /not an executable file/],
]) {
  test(`"${args}" fails with one line that names the cause`, (t) => {
    return assertFails(launch(t, args.split(' ')), cause);
  });
}

test('a busy port fails with one line that names it', async (t) => {
  const { port } = new URL((await start(t)).url);
  await assertFails(launch(t, ['--port', port]), new RegExp(`port ${port}: the port is in use`));
});

for (const [missing, present] of [
  ['ws', '@lydell/node-pty'],
  ['@lydell/node-pty', 'ws'],
]) {
  test(`without ${missing}, says what to install`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'vdt-bridge-'));
    t.after(() => rmSync(folder, { recursive: true }));
    cpSync(join(ROOT, 'src'), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    const link = join(folder, 'node_modules', present);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', present), link);

    const advice = new RegExp(`${missing} is not installed; run: npm install ws @lydell/node-pty`);
    await assertFails(launch(t, [], { folder: join(folder, 'bridge') }), advice);
  });
}
