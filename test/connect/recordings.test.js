import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readRecording, readScript } from '../../src/connect/index.js';
import { limitIdle } from '../../src/connect/recordings/idle.js';
import { atOnce } from '../../src/connect/recordings/work.js';
import { cast, V2 } from '../support/playback.js';

const bytes = (text) => Buffer.from(text, 'latin1');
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

  it('reads an asciicast that was saved as Latin-1 as 8-bit output', () => {
    const read = readRecording(bytes(cast(V2, [1, 'o', 'café'])));
    assert.deepEqual([read.data, read.encoding], ['caf\xe9', '8-bit']);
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

  it('shortens pauses, and moves the markers and sizes with them', () => {
    const read = atOnce(
      limitIdle(readRecording(cast({ ...V2, idle_time_limit: 0.5 }, ...EVENTS, [9, 'r', '9x9']))),
    );
    assert.deepEqual([timesOf(read), read.markers], [[0.5, 1.5], [{ time: 1, label: 'here' }]]);
    assert.deepEqual(read.changes.at(-1), { time: 2, at: 3, size: { columns: 9, rows: 9 } });
  });

  it("takes the host's TERM and the size from each kind of header", () => {
    const banner =
      'Script started on 2024-01-01 12:00:00+00:00 [TERM="foot" TTY="/dev/pts/1" COLUMNS="100" LINES="30"]\n';
    for (const read of [
      readRecording(
        JSON.stringify({ version: 1, width: 100, height: 30, env: { TERM: 'foot' }, stdout: [] }),
      ),
      readRecording(cast({ version: 2, width: 100, height: 30, env: { TERM: 'foot' } })),
      readRecording(cast({ version: 3, term: { cols: 100, rows: 30, type: 'foot' } })),
      readRecording(`${banner}a`),
      readScript(bytes(`${banner}a`), '1 1'),
    ])
      assert.deepEqual([read.term, read.sizes], ['foot', [{ columns: 100, rows: 30, line: 1 }]]);
  });

  it('takes the size of a ttyrec from the places that it addresses', () => {
    const sizeOf = (output) =>
      readRecording(ttyrec([0, output])).sizes.map(({ columns, rows }) => [columns, rows]);
    assert.deepEqual(sizeOf('\x1b[24;80H\x1b[999;999H\x1b[6n'), []);
    assert.deepEqual(sizeOf('\x1b[1;50r'), [[80, 50]]);
    assert.deepEqual(sizeOf('\x1b[30;100H'), [[132, 30]]);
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
