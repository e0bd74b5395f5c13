import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readRecording, readScript } from '../../src/connect/index.js';
import { limitIdle } from '../../src/connect/recordings/idle.js';
import { fetchFile } from '../../src/connect/recordings/load.js';
import { reading } from '../../src/connect/recordings/read.js';
import { readingScript } from '../../src/connect/recordings/script.js';
import { atOnce, inTurns } from '../../src/connect/recordings/work.js';
import { FakeClock } from '../support/fake-clock.js';
import { cast, V2 } from '../support/playback.js';

const MIB = 1 << 20;
const NEVER = new AbortController().signal;
const asBytes = (file) => Buffer.from(file).toString('latin1');
const stepsOf = (work) => {
  let steps = 0;
  while (!work.next().done) steps++;
  return steps;
};

describe('reading a large file', () => {
  const text = 'é😀"\\\x1b[m─ab\n'.repeat(MIB / 16);
  const escaped = (json) =>
    json.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const output = asBytes(text);
  const header = Buffer.from(Uint32Array.of(1e9, 0, output.length).buffer);

  for (const [name, file] of Object.entries({
    'one event of version 2': cast(V2, [1, 'o', text]),
    'one event that is all escapes': escaped(cast(V2, [1, 'o', text])),
    'one frame of version 1': JSON.stringify({ stdout: [[1, text]], version: 1, width: 80, height: 24 }),
    'UTF-16': Buffer.from(`\ufeff${cast(V2, [1, 'o', text])}`, 'utf16le'),
    ttyrec: Buffer.concat([header, Buffer.from(text)]),
    'raw output': text,
  })) {
    it(`can be interrupted all through ${name}, and loses no character at a cut`, () => {
      const { data, encoding, warnings } = readRecording(file);
      assert.ok(data === (name === 'raw output' ? output.replaceAll('\n', '\r\n') : output));
      assert.deepEqual([encoding, warnings], ['utf-8', []]);
      assert.ok(stepsOf(reading(asBytes(file))) >= 32);
    });
  }

  it('can be interrupted at each line of a timing file, and at each pause that is shortened', () => {
    assert.ok(stepsOf(readingScript('a'.repeat(999), '9 1\n'.repeat(999))) >= 999);
    assert.ok(stepsOf(limitIdle(readScript(Buffer.alloc(999), '9 1\n'.repeat(999)), 1)) >= 999);
  });

  it('finds the size of version 1 after its frames', () => {
    const file = JSON.stringify({ version: 1, stdout: [[1, text]], width: 100, height: 30 }, null, 1);
    assert.deepEqual(readRecording(file).sizes, [{ columns: 100, rows: 30, line: 9 }]);
  });

  it('lets other tasks run, and stops when it is told to', async () => {
    const life = new AbortController();
    const endless = (function* () {
      for (;;) yield;
    })();
    const turns = inTurns(endless, life.signal);
    setImmediate(() => life.abort());
    await assert.rejects(turns, { name: 'AbortError' });
  });
});

describe('a malformed asciicast', () => {
  const [SOUND, MALFORMED] = ['[1, "o", "a"]\n', '[1, "o"; "a"]\n'];

  it('is refused early where most of it is', () => {
    const work = reading(cast(V2) + SOUND + MALFORMED.repeat(MIB / 8));
    let steps = 0;
    assert.throws(() => {
      while (!work.next().done) steps++;
    }, /mostly not \[time, "code", "text"\], from line 3 on/);
    assert.ok(steps < 1100);
  });

  it('is refused where it is short and has nothing else', () => {
    assert.throws(() => readRecording(cast(V2) + MALFORMED.repeat(10)), /mostly not .* line 2/);
  });

  it('plays where most of it is sound', () => {
    const { data, warnings } = readRecording(cast(V2) + (SOUND + SOUND + MALFORMED).repeat(2000));
    assert.deepEqual([data.length, warnings.length], [4000, 5]);
  });
});

describe('the final pause', () => {
  for (const [name, read] of Object.entries({
    'version 1': () => readRecording(JSON.stringify({ version: 1, duration: 7.5, stdout: [[1, 'a']] })),
    'version 2': () => readRecording(cast({ ...V2, duration: 7.5 }, [1, 'o', 'a'])),
    'version 3': () => readRecording(cast({ version: 3 }, [1, 'o', 'a'], [6.5, 'x', '0'])),
    script: () => readScript(Buffer.from('a'), 'O 1.0 1\nH 0.0 DURATION 7.500000\nH 0.0 EXIT_CODE 0\n'),
  })) {
    it(`of ${name} is kept, and shortened like any other`, () => {
      assert.deepEqual([read().duration, atOnce(limitIdle(read(), 2)).duration], [7.5, 3]);
    });
  }

  it('is not taken from a duration that is no time', () => {
    for (const duration of [-1, '9', null, 1e300])
      assert.equal(readRecording(cast({ ...V2, duration })).duration, undefined);
  });
});

describe('fetching a recording', () => {
  /** Gives the URL of a server, and a promise of the response to its first request. */
  async function serve(t, answer) {
    const server = createServer((_, response) => answer?.(response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => server.close().closeAllConnections());
    const asked = once(server, 'request').then(([, response]) => response);
    return { url: `http://127.0.0.1:${server.address().port}/`, asked };
  }

  /** Puts timers of 30 seconds on a fake clock. Node's own fetch needs its others. */
  function fakePatience(t) {
    const [clock, { setTimeout, clearTimeout }] = [new FakeClock(), globalThis];
    t.mock.method(globalThis, 'setTimeout', (callback, delay, ...rest) =>
      delay === 30_000 ? clock.after(delay, callback) : setTimeout(callback, delay, ...rest),
    );
    t.mock.method(globalThis, 'clearTimeout', (timer) =>
      typeof timer === 'function' ? timer() : clearTimeout(timer),
    );
    return clock;
  }

  async function fetched(t, body, headers = {}) {
    const { url } = await serve(t, (response) => response.writeHead(200, headers).end(body));
    const warnings = [];
    const file = await fetchFile(url, NEVER, (warning) => warnings.push(warning));
    return [file.slice(0, Infinity), ...warnings];
  }

  const FILE = asBytes(cast(V2, ...Array.from({ length: 30_000 }, (_, at) => [at, 'o', `é${at ** 2}`])));
  const PACKED = gzipSync(Buffer.from(FILE, 'latin1'));

  it('unpacks gzip, whether or not the server says that it is', async (t) => {
    assert.deepEqual(await fetched(t, PACKED), [FILE]);
    assert.deepEqual(await fetched(t, PACKED, { 'content-encoding': 'gzip' }), [FILE]);
  });

  it('has the same limit once a file is unpacked', async (t) => {
    const [file] = await fetched(t, gzipSync(Buffer.alloc(32 * MIB, 'a')));
    assert.equal(file.length, 32 * MIB);
    await assert.rejects(fetched(t, gzipSync(Buffer.alloc(32 * MIB + 1))), /limit of 32 MiB/);
  });

  it('gives what there is of gzip that is cut off, with a warning', async (t) => {
    const [file, warning] = await fetched(t, PACKED.subarray(0, PACKED.length / 2));
    assert.ok(file.length > FILE.length / 3 && FILE.startsWith(file));
    assert.match(warning, /damaged or cut off/);
    await assert.rejects(fetched(t, Buffer.from(PACKED).fill(0xff, 10)), /gzip data is damaged/);
  });

  it('gives up on a server that does not answer for 30 seconds', async (t) => {
    const { url, asked } = await serve(t);
    const clock = fakePatience(t);
    const file = fetchFile(url, NEVER, assert.fail);
    const closed = once(await asked, 'close');
    clock.advance(30_000);
    await assert.rejects(file, /sent nothing for 30 seconds/);
    await closed;
  });

  it('waits for a server that is slow, but not for one that stops', async (t) => {
    let stream;
    t.mock.method(globalThis, 'fetch', async (_, { signal }) => {
      signal.addEventListener('abort', () => stream.error(signal.reason));
      return new Response(new ReadableStream({ start: (given) => (stream = given) }));
    });
    t.mock.method(performance, 'now', () => 0);
    const clock = fakePatience(t);
    let failure;
    fetchFile('slow', NEVER, assert.fail).catch((error) => (failure = error));
    const pass = async (milliseconds) => {
      await new Promise(setImmediate);
      clock.advance(milliseconds);
      await new Promise(setImmediate);
    };
    for (let piece = 0; piece < 3; piece++) {
      stream.enqueue(Uint8Array.of(65));
      await pass(29_000);
    }
    assert.equal(failure, undefined);
    await pass(1000);
    assert.match(failure.message, /sent nothing for 30 seconds/);
  });

  it('says so when a download breaks off', async (t) => {
    const { url } = await serve(t, (response) => response.write('a', () => response.destroy()));
    await assert.rejects(fetchFile(url, NEVER, assert.fail), /broke off/);
  });

  it('ends the request when it is no longer wanted', async (t) => {
    const { url, asked } = await serve(t, (response) => response.write('a'));
    const life = new AbortController();
    const refused = assert.rejects(fetchFile(url, life.signal, assert.fail));
    const closed = once(await asked, 'close');
    life.abort();
    await Promise.all([refused, closed]);
  });
});
