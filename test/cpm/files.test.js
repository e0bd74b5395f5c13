/** The files that a page gives the computer, and gets back. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { cpmLink, readZip } from '../../src/cpm/index.js';
import { needs } from '../connect/servers.js';
import { bytesOf, start, textOf } from './computer.js';
import { zipOf } from './zips.js';

const namesOf = (files) =>
  cpmLink({ files })
    .list()
    .map(({ name }) => name);

describe('files', () => {
  for (const [path, name] of [
    ['zork1.Com', 'A:ZORK1.COM'],
    ['read.', 'A:READ'],
    ['b:x', 'B:X'],
    ['P15:a_b-$.1', 'P15:A_B-$.1'],
    ['My Games/zork.dat', 'A:ZORK.DAT'],
    ['disks/g/zork.dat', 'G:ZORK.DAT'],
    ['C\\2\\x.c', 'C2:X.C'],
    ['B/old/x', 'A:X'],
  ]) {
    it(`has ${path} as ${name}`, () => assert.deepEqual(namesOf({ [path]: '' }), [name]));
  }

  it('refuses a name that does not fit, and says which', () => {
    for (const name of ['adventure.com', 'a.text', 'a.b.c', 'a b', 'blå.txt', 'ß', 'a*', '.x', '', 'Q:X'])
      assert.throws(
        () => namesOf({ [name]: '' }),
        (error) => error.message.startsWith(`"${name}" is not a CP/M file name`),
      );
  });

  it('refuses two files of one name, unless they are the same', () => {
    assert.deepEqual(namesOf({ 'one/x': 'a', 'two/X': 'a' }), ['A:X']);
    assert.throws(() => namesOf({ 'one/x': 'a', 'two/X': 'b' }), /"one\/x" and "two\/X" would both be A:X/);
  });

  it('refuses what a drive cannot hold', () => {
    assert.throws(() => namesOf({ big: new Uint8Array(8 << 20) }), /no room for "big" on A:/);
  });

  it('refuses options of the wrong kind', () => {
    for (const files of [[], new Uint8Array(1), Promise.resolve(), null, { x: 1 }])
      assert.throws(() => cpmLink({ files }), TypeError);
    assert.throws(() => cpmLink({ mhz: 0 }), /mhz cannot be "0"/);
    assert.throws(() => cpmLink({ command: 'blå' }), /command cannot be "blå"/);
  });

  it('gives back the very bytes of a file of any length', () => {
    for (const size of [0, 1, 127, 128, 2049, 16_384, 16_385, 600_001]) {
      const data = Uint8Array.from({ length: size }, (_, at) => at % 251);
      const link = cpmLink({ files: new Map([['b:f.x', data]]) });
      assert.deepEqual([link.list(), link.read('b0:f.x')], [[{ name: 'B:F.X', size }], data]);
    }
  });

  it('keeps what is saved until the reset, when the disks are as they were loaded', async () => {
    const { type, link, names, rest } = await start({ 'ONE.TXT': '1', 'TWO.TXT': '2' });
    await type('ERA ONE.TXT\rSAVE 1 TWO.TXT\rSAVE 1 B:NEW\r\x03half a li');
    assert.deepEqual(names(), ['A:TWO.TXT', 'B:NEW']);
    link.reset();
    assert.match(await rest(), /^\s+64K.*\s+A>$/);
    assert.deepEqual([names(), textOf(link.read('two.txt'))], [['A:ONE.TXT', 'A:TWO.TXT'], '2']);
  });
});

describe('readZip', () => {
  const FILES = { 'games/a.txt': 'a'.repeat(999), 'games/empty': '' };
  const texts = async (zip) =>
    Object.fromEntries([...(await readZip(zip))].map(([path, data]) => [path, textOf(data)]));

  it('leaves out folders, and what macOS and Windows add', async () => {
    const litter = ['games/', '__MACOSX/games/._a.txt', 'games/.DS_Store', 'Thumbs.db', '.git/HEAD'];
    assert.deepEqual(
      await texts(await zipOf({ ...FILES, ...Object.fromEntries(litter.map((path) => [path, 'x'])) })),
      FILES,
    );
  });

  it('reads an archive with a program in front', async () => {
    assert.deepEqual(await texts(Uint8Array.from([...bytesOf('MZ stub'), ...(await zipOf(FILES))])), FILES);
  });

  it("reads Info-ZIP's archives: stored, streamed and Zip64", needs('zip'), async (t) => {
    const cwd = mkdtempSync(join(tmpdir(), 'vdt-zip-'));
    t.after(() => rmSync(cwd, { recursive: true }));
    mkdirSync(join(cwd, 'games'));
    for (const [path, text] of Object.entries(FILES)) writeFileSync(join(cwd, path), text);
    for (const option of ['-9', '-0', '-fd', '-fz']) {
      execFileSync('zip', ['-qr', option, `./${option}.zip`, 'games'], { cwd });
      assert.deepEqual(await texts(readFileSync(join(cwd, `${option}.zip`))), FILES);
    }
  });

  for (const [what, make, message] of [
    ['a web page', () => bytesOf('<!doctype html>'), /not a zip archive/],
    ['half an archive', async () => (await zipOf(FILES)).subarray(0, 100), /damaged or cut short/],
    ['a wrong checksum', () => zipOf(FILES, { checksum: 1 }), /"games\/a.txt" in it is damaged/],
    ['a password', () => zipOf(FILES, { flags: 1 }), /is encrypted/],
    ['an old method', () => zipOf(FILES, { method: 6 }), /packed by method 6/],
    ['more than 16 MB', () => zipOf(FILES, { size: 9 << 20 }), /more than 16 MB/],
    ['more than it declares', () => zipOf({ bomb: new Uint8Array(1 << 20) }, { size: 10 }), /is damaged/],
  ]) {
    it(`rejects ${what}`, async () => assert.rejects(readZip(await make()), message));
  }

  it('gives the right bytes or a message, whichever byte is damaged', async () => {
    const zip = await zipOf({ A: 'the same the same the same' });
    for (let at = 0; at < zip.length; at++) {
      const result = await texts(zip.with(at, zip[at] ^ 0x55)).catch((error) => error);
      if (result instanceof Error) assert.match(result.message, /^(It |".*" in it )/);
      else assert.deepEqual(Object.values(result), ['the same the same the same'], `at ${at}`);
    }
  });
});
