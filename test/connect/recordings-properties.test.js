import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readRecording, readScript } from '../../src/connect/index.js';
import { limitIdle } from '../../src/connect/recordings/idle.js';
import { atOnce } from '../../src/connect/recordings/work.js';
import { checker, repeated } from '../support/properties.js';

const holds = checker(300);
const latin1 = (text) => Buffer.from(text, 'latin1');
const jsonLines = (lines) => Buffer.from(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

/** Sessions, as frames of a delay in seconds and a text. Eighths add up exactly. */
const delay = fc.nat(40).map((eighths) => eighths / 8);
const character = fc.constantFrom(...'ab "\\[]{},\r\n\x1bé─😀');
const sessions = fc.array(fc.tuple(delay, fc.string({ unit: character, minLength: 1 })), { minLength: 1 });

function timed(frames) {
  let time = 0;
  return frames.map(([delay, text]) => [(time += delay), text]);
}

function ttyrecFrame([time, text]) {
  const header = Buffer.alloc(12);
  [Math.floor(time), (time % 1) * 1e6, Buffer.byteLength(text)].forEach((value, at) =>
    header.writeUInt32LE(value, 4 * at),
  );
  return [header, Buffer.from(text)];
}

const output = ([time, text]) => [time, 'o', text];

/** Each format's files for a session. */
const WRITERS = {
  'asciicast 1': (frames) => [jsonLines([{ version: 1, width: 80, height: 24, stdout: frames }])],
  'asciicast 2': (frames) => [
    jsonLines([{ version: 2, width: 80, height: 24 }, ...timed(frames).map(output)]),
  ],
  'asciicast 3': (frames) => [
    jsonLines([{ version: 3, term: { cols: 80, rows: 24 } }, ...frames.map(output)]),
  ],
  ttyrec: (frames) => [Buffer.concat(timed(frames).flatMap(ttyrecFrame))],
  script: (frames) => [
    Buffer.from(`Script started on 1985-01-01 12:00:00\n${frames.map(([, text]) => text).join('')}`),
    latin1(frames.map(([delay, text]) => `${delay} ${Buffer.byteLength(text)}\n`).join('')),
  ],
};

const read = (files) => (files.length > 1 ? readScript(...files) : readRecording(...files));

function assertPlayable({ data, frames, markers, sizes, warnings }) {
  assert.equal(typeof data, 'string');
  frames.forEach(({ time, end }, at) => {
    const before = frames[at - 1] ?? { time: 0, end: 0 };
    assert.ok(Number.isFinite(time) && time >= before.time, `A frame is at ${time} s.`);
    assert.ok(end >= before.end && end <= data.length);
  });
  for (const { time, label } of markers) assert.ok(Number.isFinite(time) && typeof label === 'string');
  for (const size of sizes) assert.ok(Object.values(size).every(Number.isFinite), JSON.stringify(size));
  assert.ok(warnings.length <= 5);
}

function assertPlayableOrRefused(files) {
  let recording;
  try {
    recording = read(files);
  } catch (error) {
    assert.match(String(error), /^SyntaxError: (The (timing )?file|Line \d+) .*\.$/);
    return;
  }
  assertPlayable(recording);
  assertPlayable(atOnce(limitIdle(recording)));
}

for (const [format, write] of Object.entries(WRITERS)) {
  describe(`a recording in ${format}`, () => {
    it('gives back the bytes and the pauses of any session', () => {
      holds(sessions, (frames) => {
        const recording = read(write(frames));
        const start = format === 'ttyrec' ? frames[0][0] : 0;
        assert.equal(latin1(recording.data).toString(), frames.map(([, text]) => text).join(''));
        assert.deepEqual(
          recording.frames.map(({ time }) => time + start),
          timed(frames).map(([time]) => time),
        );
        assert.deepEqual(recording.warnings, []);
      });
    });

    it('is played or refused with the cause, however it is cut or spoiled', () => {
      const debris = fc.oneof(
        fc.constantFrom('', '\n', '\r', '"', ',', '-', 'null', 'e308', '9'.repeat(400), '\xff\xfe', 'H 0 '),
        fc.string({ unit: 'binary-ascii', maxLength: 3 }),
      );
      const edit = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(0, 0, 1, 4, Infinity), debris);
      holds(sessions, repeated(edit, 4), (frames, edits) => {
        const files = write(frames);
        for (const [which, place, removed, added] of edits) {
          const file = files[which % files.length];
          const at = place % (file.length + 1);
          files[which % files.length] = Buffer.concat([
            file.subarray(0, at),
            latin1(added),
            file.subarray(at + removed),
          ]);
        }
        assertPlayableOrRefused(files);
      });
    });
  });
}

describe('the recording readers', () => {
  it('play or refuse any bytes', () => {
    holds(
      fc.array(fc.uint8Array({ maxLength: 60 }), { minLength: 1, maxLength: 2 }),
      assertPlayableOrRefused,
    );
  });

  it('play or refuse an asciicast with any values in its fields', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), delay, fc.constantFrom(1e308, '80x24', 'x'));
    const header = fc.record({
      version: fc.constantFrom(2, 3),
      width: value,
      height: value,
      term: fc.oneof(value, fc.record({ cols: value, rows: value })),
      idle_time_limit: value,
    });
    const event = fc.tuple(value, fc.constantFrom(...'oomri', '', 7), value);
    holds(header, fc.array(event), (header, events) =>
      assertPlayableOrRefused([jsonLines([header, ...events])]),
    );
  });
});

describe('odd recordings', () => {
  const V2 = '{"version":2,"width":80,"height":24}\n';

  it('passes over a size that is not a number', () => {
    assert.deepEqual(readRecording('{"version":2,"width":"wide","height":24}\n[0,"r","axb"]').sizes, []);
  });

  it('takes a delay that would add up to infinity as damage', () => {
    const { frames, warnings } = readRecording(
      '{"version":3}\n[1e308,"o","a"]\n[1e308,"o","b"]\n[1,"o","c"]',
    );
    assert.deepEqual([frames, warnings.length], [[{ time: 1, end: 1 }], 2]);
    assert.throws(() => readScript(latin1('a'), `${'9'.repeat(400)} 1`), /Line 1 of the timing file/);
  });

  it('reads a frame of version 1 that has millions of escapes', () => {
    const { data } = readRecording(`{"version":1,"stdout":[[1,"${'\\n'.repeat(8e6)}"]]}`);
    assert.equal(data.length, 8e6);
  });

  // A pattern that tried each of these runs again from each of its characters would take hours.
  const RUN = 1 << 22;

  it('reads a long run of CRs in an asciicast once', () => {
    assert.equal(readRecording(`${V2}${'\r'.repeat(RUN / 2)}[1,"o","a"]`).data, 'a');
  });

  it('reads a long run of spaces after what looks like the last banner of script once', () => {
    assert.ok(readRecording(`a\r\nScript done on ${' '.repeat(RUN)}\r\nb`).data.endsWith('b'));
  });

  it('reads a long header with a CR in a timing file once', () => {
    assert.equal(readScript(latin1('a'), `H 0 ${'A'.repeat(RUN)} b\rc\n1 1`).data, 'a');
  });
});
