import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readRecording, readScript, record } from '../../src/connect/index.js';
import { fromAnsi } from '../../src/terminals/televideo-900/from-ansi.js';
import { ansiFilter } from '../../src/components/terminal/playback/ansi-filter.js';
import { Playback } from '../../src/components/terminal/playback/playback.js';
import { limitIdle } from '../../src/connect/recordings/recording.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { FakeClock } from '../support/fake-clock.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const cast = (header, ...events) => [header, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');
const V2 = { version: 2, width: 80, height: 24 };
const EVENTS = [
  [1, 'o', 'é'],
  [2, 'm', 'here'],
  [2, 'i', 'x'],
  [4, 'o', 'b'],
];
const V1 = JSON.stringify(
  {
    ...V2,
    version: 1,
    stdout: [
      [1, 'é'],
      [3, 'b'],
    ],
  },
  null,
  1,
);
const timesOf = ({ frames }) => frames.map(({ time }) => +time.toFixed(6));
const ttyrec = (...frames) =>
  Buffer.concat(
    frames.flatMap(([seconds, text]) => [
      Buffer.from(Uint32Array.of(1e9 + seconds, 0, text.length).buffer),
      bytes(text),
    ]),
  );
const seeded = (seed) => (below) => (seed = (seed * 48271) % 0x7fffffff) % below;

describe('readRecording', () => {
  const files = {
    v1: V1,
    'a Markdown fence': `// saved\n\`\`\`json\n${V1}\n\`\`\`\n`,
    v2: cast(V2, ...EVENTS),
    v3: cast(
      { version: 3, term: { cols: 80, rows: 24 } },
      [1, 'o', 'é'],
      [1, 'm', ''],
      [2, 'o', 'b'],
      [0, 'x', '0'],
    ),
    'comments and blank lines': `# made by hand\n\n${cast(V2, ...EVENTS).replaceAll('\n', '\n\n # note\n')}`,
  };
  for (const [name, text] of Object.entries(files)) {
    it(`reads asciicast: ${name}, also with a BOM, CRLF or UTF-16`, () => {
      for (const file of [
        text,
        `\ufeff${text}`,
        text.replaceAll('\n', '\r\n'),
        Buffer.from(`\ufeff${text}`, 'utf16le'),
      ]) {
        const read = readRecording(file);
        assert.deepEqual(
          [read.data, read.encoding, timesOf(read), read.warnings],
          ['\xc3\xa9b', 'utf-8', [1, 4], []],
        );
      }
    });
  }

  it('reads ttyrec, and tells it from raw output that is padded with NULs', () => {
    const read = readRecording(ttyrec([0, 'a\n'], [3, '\xe9']));
    assert.deepEqual([read.data, read.encoding, timesOf(read)], ['a\n\xe9', '8-bit', [0, 3]]);
    assert.equal(readRecording(`\x1b[2J${'\0'.repeat(20)}Hello, world, again`).format, 'raw');
  });

  it('adds CRs only to a raw file that has none', () => {
    assert.equal(readRecording('\ufeffa\nb').data, 'a\r\nb');
    assert.equal(readRecording('a\nb\r').data, 'a\nb\r');
  });

  it('plays a damaged file as far as it can, and names the place', () => {
    for (const [file, data, warning] of [
      [cast(V2, ...EVENTS).slice(0, -4), '\xc3\xa9', /cut off at line 5/],
      [V1.slice(0, V1.indexOf('"b"')), '\xc3\xa9', /cut off at line 10/],
      [V1.replace('"b"', 'b'), '\xc3\xa9', /Line 10 is not/],
      [cast(V2, [1, 'o', 7], [2, 'o', 'b']), 'b', /Line 2 is not/],
      [ttyrec([0, 'a'], [1, 'bcd']).subarray(0, -1), 'abc', /cut off at byte 27/],
    ]) {
      const read = readRecording(file);
      assert.equal(read.data, data);
      assert.match(read.warnings.join(), warning);
    }
  });

  it('refuses what is no recording, and names the cause', () => {
    assert.throws(() => readRecording('\n<!DOCTYPE html><h1>404'), /web page/);
    assert.throws(() => readRecording(''), /empty/);
    assert.throws(() => readRecording(gzipSync('a')), /compressed/);
    assert.throws(() => readRecording('\n{"version":4}'), /Line 2 .* header/);
    assert.throws(() => readRecording('[1.5, "o", "a"]'), /Line 1 .* header/);
    assert.throws(() => readRecording(new Uint8Array((32 << 20) + 1)), /32 MiB/);
  });

  it('gives a prefix of the output wherever a file is cut', () => {
    for (const file of [V1, files.v2, ttyrec([0, 'ab'], [1, 'cd'])].map((each) => Buffer.from(each))) {
      const whole = readRecording(file).data;
      for (let end = 70 * (file[0] === 0x7b) + 13; end < file.length; end++)
        assert.ok(whole.startsWith(readRecording(file.subarray(0, end)).data), `cut at ${end}`);
    }
  });

  it('keeps frames in order, or gives a message, whatever is damaged', () => {
    const random = seeded(6);
    for (let round = 0; round < 2000; round++) {
      const file = Buffer.from([V1, files.v2, files.v3, ttyrec([0, 'ab'], [1, 'cd'], [2, 'e'])][round % 4]);
      for (let count = 1 + random(3); count--;) file[random(file.length)] = random(256);
      let read;
      try {
        read = readRecording(file);
      } catch (error) {
        assert.match(error.message, /^(Line \d|The file)/);
        continue;
      }
      read.frames.forEach(({ time, end }, at) =>
        assert.ok(time >= (read.frames[at - 1]?.time ?? 0) && end <= read.data.length),
      );
    }
  });

  const samples = ['../shared/samples', '../../shared/samples'].find(existsSync);
  it("reads other programs' files", { skip: !samples }, () => {
    const read = (name) => readRecording(readFileSync(join(samples, name)));
    for (const [name, end] of [
      ['full-v1.json', 10.500001],
      ['full-v2.cast', 10.5],
      ['full-v3.cast', 13.400002],
    ])
      assert.deepEqual([bytes(read(name).data).toString(), timesOf(read(name)).at(-1)], ['żółć\r\n', end]);
    assert.equal(read('simple.ttyrec').data, 'frame 1frame 2frame 3penultimate framefinal frame');
    for (const name of ['globe.vt', 'torturet.vt']) assert.equal(read(name).format, 'raw');
  });
});

describe('readScript', () => {
  const skip = !/util-linux/.test(spawnSync('script', ['--version']).stdout ?? '');
  for (const flags of ['-O log', '-m advanced -O log', '-B log', '-O log -I keys']) {
    it(`agrees with scriptreplay on script ${flags}`, { skip }, (t) => {
      const cwd = mkdtempSync(join(tmpdir(), 'vdt-script-'));
      t.after(() => rmSync(cwd, { recursive: true }));
      const command = 'read word; printf "caf\\303\\251 $word\\n"';
      execFileSync('script', ['-q', '-T', 'timing', ...flags.split(' '), '-c', command], {
        cwd,
        input: 'noir\n',
      });
      const replay = [
        '-T',
        'timing',
        flags.includes('-B') ? '-B' : '-O',
        'log',
        '-m',
        '0.001',
        '-c',
        'never',
      ];
      const expected = execFileSync('scriptreplay', replay, { cwd, encoding: 'latin1' });
      const read = readScript(readFileSync(join(cwd, 'log')), readFileSync(join(cwd, 'timing')));
      assert.deepEqual([`${read.data}\n`, read.warnings, read.encoding], [expected, [], 'utf-8']);
    });
  }

  it('names the line of the timing file that is wrong', () => {
    assert.throws(() => readScript(bytes('abc'), '<html>'), /Line 1 of the timing/);
    assert.match(readScript(bytes('abc'), '0,5 1\r\n1 9\r\n').warnings[0], /cut off at line 2/);
    assert.match(readScript(bytes('abc'), '0.5 1\nx').warnings[0], /Line 2/);
  });
});

const MODERN =
  '\x1b]0;title é\x07\x1b]8;;http://x\x1b\\\x1bktmux\x1b\\\x1b[?2004h\x1b[?1049h\x1b[>4;2m\x1b[?1h\x1b=\x1b[22;0;0t\x1b[2 q\x1b[?25l' +
  '\x1b[38;5;5ma\x1b[48;2;1;5;7mb\x1b[38:2::1:5:7mc\x1b[91;104md\x1b(B\x1b[m\x1b[3;5He\x1b[K\x1b[?12l\x1b[?25h';

const FROM_ANSI = { 'tvi-912': fromAnsi, 'tvi-920': fromAnsi };

function playOn(name, recording) {
  const terminal = createTerminal(name);
  const clock = new FakeClock();
  const playback = new Playback(
    {
      settings: () => ({ ...terminal.switches, baud: 300, columns: 80, rows: 24, stopBits: 1 }),
      fromAnsi: FROM_ANSI[name],
      write: async (data) => terminal.write(data),
      reset: async () => terminal.reset(),
      borrow: (switches) => (terminal.configure(switches), () => undefined),
    },
    recording,
    assert.fail,
    clock,
  );
  const pass = async (milliseconds) => {
    await new Promise(setImmediate);
    clock.stall(milliseconds);
    await new Promise(setImmediate);
    return terminal.snapshot().lines[0].text.trimEnd();
  };
  return { terminal, playback, pass };
}

describe('playback', () => {
  for (const name of Object.keys(models)) {
    it(`leaves no debris of a newer terminal's output on ${name}`, async () => {
      const { terminal, playback, pass } = playOn(
        name,
        readRecording(cast(V2, ...[...MODERN].map((each, at) => [at, 'o', each]))),
      );
      playback.play();
      while (playback.playing) await pass(1000);
      const { lines } = terminal.snapshot();
      assert.equal(
        lines
          .map(({ text }) => text.trimEnd())
          .join('\n')
          .trimEnd(),
        'abcd\n\n    e',
      );
      assert.deepEqual(
        lines.flatMap(({ spans }) => spans),
        [],
      );
    });
  }

  it('filters alike wherever the output is cut, and keeps renditions', () => {
    const random = seeded(9);
    for (let round = 0; round < 200; round++) {
      const [filter, at] = [ansiFilter(), random(MODERN.length)];
      assert.equal(filter(MODERN.slice(0, at)) + filter(MODERN.slice(at)), ansiFilter()(MODERN));
    }
    assert.equal(ansiFilter()('\x1b[0;1;38;5;4;7m\x1b[;31m\x1b[m'), '\x1b[0;1;7m\x1b[m\x1b[m');
  });

  it('plays raw bytes at 30 a second at 300 baud, then loops', async () => {
    const { playback, pass } = playOn('dec-vt220', readRecording('x'.repeat(60)));
    playback.loop = true;
    playback.play();
    assert.equal((await pass(1010)).length, 30);
    assert.equal((await pass(1000)).length, 60);
    assert.equal(await pass(1000), '');
    assert.equal((await pass(510)).length, 15);
  });

  it('obeys speed, pause and seek', async () => {
    const { playback, pass } = playOn('dec-vt220', readRecording(cast(V2, ...EVENTS)));
    playback.speed = 2;
    playback.play();
    assert.deepEqual([await pass(400), await pass(200)], ['', 'é']);
    playback.pause();
    assert.equal(await pass(9000), 'é');
    playback.seek(4);
    assert.equal(await pass(0), 'éb');
    playback.seek(0.5);
    assert.equal(await pass(0), '');
  });

  it('shortens pauses, and moves the markers with them', () => {
    const read = limitIdle(readRecording(cast({ ...V2, idle_time_limit: 0.5 }, ...EVENTS)));
    assert.deepEqual([timesOf(read), read.markers], [[0.5, 1.5], [{ time: 1, label: 'here' }]]);
  });

  it('names the line that asks for a larger screen', () => {
    const { playback } = playOn('dec-vt220', readRecording(cast(V2, [1, 'r', '100x50'])));
    assert.match(playback.warnings[0], /Line 2 asks for 100x50, but the screen is 80x24/);
  });
});

describe('record', () => {
  function session(encoding, pieces) {
    const terminal = Object.assign(new EventTarget(), { encoding });
    const recorder = record(terminal);
    for (const data of pieces) terminal.dispatchEvent(new CustomEvent('vdt-receive', { detail: { data } }));
    return recorder.stop();
  }

  it('keeps any bytes, in either encoding', () => {
    const random = seeded(3);
    for (let round = 0; round < 200; round++) {
      const pieces = Array.from({ length: 1 + random(5) }, () =>
        Buffer.from(Array.from({ length: random(20) }, () => random(256))),
      );
      const read = readRecording(session(round % 2 ? 'utf-8' : '8-bit', pieces));
      assert.equal(read.data, Buffer.concat(pieces).toString('latin1'));
    }
  });

  it('takes strings as a UTF-8 terminal does', () => {
    assert.equal(readRecording(session('utf-8', ['é \xc3\xa9 ─'])).data, '\xc3\xa9 \xc3\xa9 \xe2\x94\x80');
  });

  it('writes UTF-8 as text, though a character is cut', () => {
    const [header, ...events] = session('utf-8', [bytes('a\xc3'), bytes('\xa9')])
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    assert.deepEqual(Object.keys(header), ['version', 'width', 'height', 'timestamp']);
    assert.deepEqual(
      events.map(([, , text]) => text),
      ['a', 'é'],
    );
  });
});
