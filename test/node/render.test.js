import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { record } from '../../src/connect/index.js';
import { attributeOf } from '../../src/core/setup/switch.js';
import { createTerminal } from '../../src/headless.js';
import { toGIF, toPNG, toSVG } from '../../src/node/index.js';
import { render } from '../../src/node/render/command.js';
import { OWN_FLAGS, readFlags, requestOf, switchList, USAGE } from '../../src/node/render/flags.js';
import { Messages } from '../../src/node/render/messages.js';
import { models } from '../../src/terminals/index.js';
import { cast, folderWith, textOf } from './support.js';

const [MODEL] = Object.keys(models);
const CLI = fileURLToPath(new URL('../../src/node/render/cli.ts', import.meta.url));
const HELLO = cast([[1, 'hello']]);

/** Does the command's work in this process, in a folder with some files. */
async function command(t, line, files, cwd = folderWith(t, files)) {
  let said = '';
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const messages = new Messages({ write: (text) => (said += text) }, () => 0);
    await render(requestOf(readFlags(line.split(' '))), messages, new AbortController().signal);
  } finally {
    process.chdir(before);
  }
  return { said, read: (name) => readFileSync(join(cwd, name)) };
}

function start(cwd, args, input) {
  const child = spawn(process.execPath, ['--import', import.meta.resolve('tsx'), CLI, ...args], { cwd });
  const heard = { stdout: '', stderr: '' };
  for (const name in heard) child[name].on('data', (data) => (heard[name] += data));
  child.stdin.end(input);
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...heard })) };
}

describe('vdt-render', () => {
  it("makes what the functions make, in the format of the output's name", async (t) => {
    const flags = '-t tvi-9220 --width 400 --crop 2 --phosphor green --crt --reverse-screen in --columns 132';
    const options = { recording: HELLO, width: 400, crop: 2, phosphor: 'green', crt: true };
    const switches = { reverseScreen: true, columns: 132 };
    for (const [name, make] of Object.entries({ 'a.png': toPNG, 'a.SVG': toSVG, 'a.gif': toGIF })) {
      const { read, said } = await command(t, `${flags} --output ${name}`, { in: HELLO });
      assert.ok(read(name).equals(Buffer.from(await make('tvi-9220', { ...options, switches }))), name);
      assert.equal(said, '');
    }
  });

  it('has a flag for each switch, and lists them all', () => {
    for (const flag in OWN_FLAGS) assert.ok(USAGE.includes(`--${flag}`), flag);
    for (const model of Object.values(models)) {
      for (const [name, { factory }] of Object.entries(model.switches)) {
        const flag = attributeOf(name);
        const { options } = requestOf(readFlags(['-o', 'a.png', `--${flag}`, String(factory)]));
        assert.deepEqual(options.switches, { [flag]: String(factory) });
        assert.ok(switchList(model).includes(`--${flag}\n`));
      }
    }
  });

  it('takes the terminal that recorded the file', async (t) => {
    const terminal = createTerminal('tvi-920');
    const recorder = record(terminal);
    terminal.write('\x1b=!"here');
    const { read } = await command(t, 'in -o a.svg', { in: recorder.stop() });
    assert.equal(String(read('a.svg')), await toSVG(terminal));
  });

  it('reads inline content as any editor saves it, and notices where --inline was forgotten', async (t) => {
    const text = '\\e[1mcafé\\\r\n au\r\nlait\r\n';
    for (const file of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      const { read } = await command(t, 'in --inline -o a.svg', { in: file });
      assert.equal(String(read('a.svg')), await toSVG(MODEL, { content: '\\e[1mcafé au\nlait' }));
    }
    assert.match((await command(t, 'in -o a.svg', { in: text })).said, /^vdt-render: in: .* give --inline/);
  });

  for (const [line, message] of [
    ['in', /Name the picture/],
    ['in -o a.jpg', /format of a.jpg is unknown/],
    ['in -o -', /Standard output needs --format/],
    ['in -o old.png --format gif', /--format is gif, but old.png ends in .png/],
    ['in -o old.png --colour red', /no flag --colour/],
    ['in -o old.png --width --crt', /--width needs a value/],
    ['in -o old.png -t vt100', /no model "vt100"/],
    ['in -o old.png -t tvi-912 --columns 132', /tvi-912 has no switch --columns. See .* tvi-912 --help/],
    ['. -o old.png', /\.: it is a folder/],
    ['in -o old.png --speed 2', /--speed is for a GIF/],
    ['in -o a.gif --idle-limit long', /idle-limit cannot be "long"/],
    ['in -o a.gif --from 9', /past the recording's end/],
    ['in -o old.png --crop 1x24', /pixels high/],
    ['in in -o old.png', /Give one FILE/],
    ['absent -o old.png', /absent: no such file/],
    ['page -o old.png', /page: Line 1 begins a web page/],
    ['in --timing-file page -o old.png', /Line 1 of the timing file/],
    ['old.png -o ./old.png', /is the input/],
    ['in -o absent/a.png', /absent\/a.png cannot be written: no such file or directory/],
    ['in -o . --format png', /cannot be written: it is a folder/],
  ]) {
    it(`refuses "${line}", and leaves every file as it was`, async (t) => {
      const cwd = folderWith(t, { in: HELLO, 'old.png': 'old', page: '<!doctype html>' });
      await assert.rejects(command(t, line, {}, cwd), message);
      assert.deepEqual(readdirSync(cwd).sort(), ['in', 'old.png', 'page']);
      assert.equal(readFileSync(join(cwd, 'old.png'), 'utf8'), 'old');
    });
  }

  it("replaces what a link leads to, and keeps that file's permissions", async (t) => {
    const cwd = folderWith(t, { in: HELLO, real: 'old' });
    chmodSync(join(cwd, 'real'), 0o640);
    symlinkSync('real', join(cwd, 'a.svg'));
    const { read } = await command(t, 'in -o a.svg', {}, cwd);
    assert.equal(textOf(String(read('real'))), 'hello');
    assert.ok(lstatSync(join(cwd, 'a.svg')).isSymbolicLink());
    assert.equal(statSync(join(cwd, 'real')).mode & 0o777, 0o640);
  });

  it('reads standard input and writes standard output', async (t) => {
    const { ended } = start(folderWith(t), ['--output', '-', '--format', 'svg'], 'piped\n');
    const { status, stdout, stderr } = await ended;
    assert.deepEqual([status, textOf(stdout), stderr], [0, 'piped', '']);
  });

  it('shows progress on long work, and leaves the old file when it is interrupted', async (t) => {
    const long = cast(Array.from({ length: 30_000 }, (_, at) => [at / 10, `line ${at}\r\n`]));
    const cwd = folderWith(t, { 'a.gif': 'old' });
    const { child, ended } = start(cwd, ['-o', 'a.gif'], long);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { status, stderr } = await ended;
    assert.match(stderr, /^vdt-render: \d+%.*\nvdt-render: Interrupted.\n$/);
    assert.deepEqual(
      [status, readdirSync(cwd), readFileSync(join(cwd, 'a.gif'), 'utf8')],
      [130, ['a.gif'], 'old'],
    );
  });

  it('renews one line of progress on a terminal, and keeps control codes out of its messages', () => {
    const terminal = createTerminal(MODEL, { switches: { newLine: true } });
    let now = 0;
    const messages = new Messages({ isTTY: true, write: (text) => terminal.write(text) }, () => now);
    const rows = () =>
      terminal
        .snapshot()
        .lines.map(({ text }) => text.trimEnd())
        .filter(Boolean);
    messages.progress(0.01);
    assert.deepEqual(rows(), []);
    for (now of [2000, 10_000]) messages.progress(now / 12_500);
    assert.deepEqual(rows(), ['vdt-render: 80%, about 3 s left']);
    messages.say('\x1b[2J');
    assert.deepEqual(rows(), ['vdt-render: ?[2J']);
  });
});
