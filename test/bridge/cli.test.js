import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { needs } from '../connect/servers.js';
import { Client, ended, isRunning, roundTrips, sh, start } from './helpers.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function launch(t, args, { folder = join(ROOT, 'src/bridge'), env, node = [], ...options } = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', ...node, join(folder, 'cli.ts'), ...args], {
    ...options,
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

/** A program and a job of its own that both ignore a hang-up. */
const STUBBORN = sh('trap "" HUP; sleep 60 & echo $$ $!; wait');
const THROW = 'data:text/javascript,process.on("SIGWINCH", () => { throw new Error("a fault"); })';

for (const [ending, signal] of [
  ['is killed', 'SIGKILL'],
  ['gets a signal that it does not handle', 'SIGUSR2'],
  ['has an uncaught exception', 'SIGWINCH'],
]) {
  test(`no program outlives a bridge that ${ending}`, { timeout: 40_000 }, async (t) => {
    const child = launch(t, ['--', ...STUBBORN], { node: ['--import', THROW], detached: true });
    const [url] = await banner(child);
    const found = await Promise.all([1, 2].map(() => new Client(url).match(/(\d+) (\d+)\r/)));
    const pids = found.flatMap((match) => match.slice(1));
    assert.ok(pids.every(isRunning));
    // To its whole group, as a shell's `kill %1` does.
    process.kill(-child.pid, signal);
    await ended(...pids);
  });
}

test('the programs of a killed bridge get time to save their work', { timeout: 40_000 }, async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-bridge-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const script = `trap 'trap "" HUP; sleep 0.1; echo saved >${folder}/work; exit' HUP; echo $$; while :; do read _; done`;
  const child = launch(t, ['--', ...sh(script)]);
  const [, pid] = await new Client((await banner(child))[0]).match(/(\d+)\r/);
  child.kill('SIGKILL');
  await ended(pid);
  assert.equal(readFileSync(join(folder, 'work'), 'utf8'), 'saved\n');
});

/** Has the bridge log many refusals, and checks that a session goes on and that it then stops as usual. */
async function assertOutlastsItsLog(child, refusals) {
  const exit = once(child, 'exit');
  const [url] = await banner(child);
  const client = new Client(url);
  await once(client.socket, 'open');
  await roundTrips(url, refusals);
  client.send('still here');
  await client.match(/still here/);
  child.kill();
  assert.deepEqual([await client.closed, await exit], [1001, [0, null]]);
}

test('sessions go on once the reader of stderr has gone', { timeout: 40_000 }, async (t) => {
  const child = launch(t, ['--', 'cat']);
  child.stderr.destroy();
  await assertOutlastsItsLog(child, 5);
});

test('sessions go on while nobody reads stderr', { timeout: 60_000 }, (t) =>
  assertOutlastsItsLog(launch(t, ['--', 'cat']), 3000),
);

test('sessions go on when stderr is on a full disk', needs(), async (t) => {
  const full = openSync('/dev/full', 'w');
  t.after(() => closeSync(full));
  await assertOutlastsItsLog(launch(t, ['--', 'cat'], { stdio: ['ignore', 'pipe', full] }), 5);
});

test('--help ends quietly if its reader has gone', async (t) => {
  const child = launch(t, ['--help']);
  child.stdout.destroy();
  assert.deepEqual(await Promise.all([text(child.stderr), once(child, 'exit')]), ['', [0, null]]);
});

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

const TOKEN = 'q3+Zr/8KxW1mLd7Ve0Tn5YbHs2Uj9GcAfi4=';

function tokenFile(t, content, mode = 0o600) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-token-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'token'), content, { mode });
  return join(folder, 'token');
}

for (const source of ['file', 'environment']) {
  test(`takes its token from the ${source}, and shows it neither in its output nor to the program`, async (t) => {
    // The file outranks the variable.
    const env = { VDT_BRIDGE_TOKEN: source === 'file' ? 'unused' : TOKEN };
    const flags = source === 'file' ? ['--token-file', tokenFile(t, `${TOKEN}\r\n`, 0o644)] : [];
    const child = launch(t, [...flags, '--', ...sh('env; echo done')], { env });
    const logged = text(child.stderr);
    const [url, html] = await banner(child);
    assert.match(html, /\?token=YOUR_TOKEN&flow=ack"/);
    const [refusal] = await once(new Client(url).socket, 'error');
    assert.match(refusal.message, /403/);
    const client = new Client(url.replace('YOUR_TOKEN', TOKEN));
    await client.match(/done/);
    assert.match(client.text, /TERM=vt220/);
    child.kill();
    const log = await logged;
    assert.ok(![client.text, log].some((each) => each.includes(TOKEN) || each.includes('VDT_BRIDGE')));
    assert.match(log, /without --port/);
    assert.equal(/chmod 600/.test(log), source === 'file');
  });
}

test('does not start with a weak token, or without the file', async (t) => {
  await Promise.all([
    assertFails(launch(t, [], { env: { VDT_BRIDGE_TOKEN: '' } }), /in VDT_BRIDGE_TOKEN is empty/),
    assertFails(
      launch(t, ['--token-file', tokenFile(t, 'kiosk')]),
      /too weak: it has 5 characters, and needs 32/,
    ),
    assertFails(
      launch(t, ['--token-file', `${tokenFile(t, '')}.missing`]),
      /--token-file: there is no such file/,
    ),
  ]);
});

test('says why a token is refused, without showing it', async (t) => {
  for (const [token, cause] of [
    ['a'.repeat(40), /too weak/],
    ['password'.repeat(5), /too weak/],
    ['0123456789abcdef'.repeat(2), /too weak/],
    ['abcdefghijklmnopqrstuvwxyz0123456789', /too weak/],
    [`${TOKEN}&flow=none`, /one line of letters/],
    [`${TOKEN}\n${TOKEN}`, /one line of letters/],
    [TOKEN.repeat(40), /longer than 1024/],
  ])
    await assert.rejects(
      start(t, { token }),
      ({ message }) => cause.test(message) && !message.includes(token),
    );
});
