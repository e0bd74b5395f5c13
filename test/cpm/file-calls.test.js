/** The BDOS functions from 13 on. Expected values are those of the CP/M 2.2 interface. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PASMO, run } from './computer.js';

const says = (name, source, options, expected) =>
  it(name, async () => assert.equal((await run(source, options)).said, expected));

/** A file in which each byte is the number of its record. */
const records = (count) => Uint8Array.from({ length: 128 * count }, (_, at) => at >> 7);
const on = (count, more) => ({ tail: 'F.DAT', files: { 'F.DAT': records(count), ...more } });
const repeat = (count, body) =>
  `ld hl,${count} | loop: push hl | ${body} | pop hl | dec hl | ld a,h | or l | jr nz,loop`;

describe('drives and user areas', PASMO, () => {
  says('14 selects, 25 and 24 tell', 'sys 14,2 | try 25,0 | sys 24,0 | call showhl', {}, '02 0005');
  says(
    '13 goes back to A:, and frees the drives',
    'sys 14,9 | sys 28,0 | sys 29,0 | call showhl | sys 13,0 | try 25,0 | sys 24,0 | call showhl | sys 29,0 | call showhl',
    {},
    '0200 00 0001 0000',
  );
  says(
    '37 resets only the drives that it is given',
    'sys 28,0 | sys 14,1 | sys 28,0 | try 37,2 | sys 29,0 | call showhl | sys 24,0 | call showhl',
    {},
    '00 0001 0001',
  );
  says(
    '26 moves the buffer, and 13 moves it back',
    'sys 15,fcb | sys 20,fcb | sys 26,4000h | sys 20,fcb | sys 13,0 | sys 20,fcb | show 4000h,1 | show buffer,1',
    on(3),
    '01 02',
  );
  says(
    '32 hides the files of other users',
    'sys 32,3 | try 32,0ffh | find 15,fcb | sys 32,5 | find 15,fcb',
    on(1, { 'A5:F.DAT': 'x' }),
    '03 FF 00',
  );
  // SPT 64, BSH 4, BLM 15, EXM 0, DSM 4095, DRM 1023, 16 blocks of directory, CKS 0, OFF 0.
  says(
    '31 describes a disk of 8 MB',
    'sys 31,0 | ld b,15 | call showmem',
    {},
    '4000040F00FF0FFF03FFFF00000000',
  );
  says(
    '27 has a bit for each block of the directory and of the files',
    `sys 14,1 | sys 27,0 | ld de,0 | ld bc,512 | byte: ld a,(hl) | bits: add a,a | jr nc,clear | inc de | clear: or a | jr nz,bits
     inc hl | dec bc | ld a,b | or c | jr nz,byte | ex de,hl | call showhl`,
    { files: { 'B:F.DAT': records(33) } },
    '0013',
  );

  it('a drive past P: is an error, which waits for a key', async () => {
    const { said, type } = await run('sys 14,16 | sys 2,"x"');
    assert.equal(said.trim(), 'Bdos Err On Q: Select');
    assert.equal(await type('x'), '\r\nA>');
  });

  it('28 protects the drive until the warm start', async () => {
    const { said, type, names } = await run('sys 28,0 | sys 19,fcb', on(1));
    assert.deepEqual([said.trim(), names()], ['Bdos Err On A: R/O', ['A:F.DAT', 'A:TEST.COM']]);
    await type(' ERA F.DAT\r');
    assert.deepEqual(names(), ['A:TEST.COM']);
  });
});

describe('the directory', PASMO, () => {
  const SEARCH = 'ld de,fcb | call search';
  const files = { 'A.TXT': 'a', 'B.TXT': records(129), 'C.DAT': 'c', 'A2:D.TXT': 'd', 'B:E.TXT': 'e' };
  says('15 and 16 fail without the file', 'find 15,fcb | find 16,fcb', { tail: 'NONE' }, 'FF FF');
  says(
    '15 gives the length of the extent',
    'find 15,fcb | show rc,1 | poke extent,1 | find 15,fcb | show rc,1 | poke extent,2 | find 15,fcb',
    on(130),
    '00 80 00 02 FF',
  );
  says(
    '15 takes the first name that matches',
    'find 15,fcb | show fcb+1,2',
    { tail: '?.DAT', files },
    '00 4320',
  );
  says('a name in small letters is found', 'poke fcb+1,"f" | find 15,fcb', on(1), '00');
  says('17 and 18 find each file once', SEARCH, { tail: '*.TXT', files }, '00ATXT00 00BTXT00');
  says(
    'they find each extent for ?',
    `poke extent,"?" | ${SEARCH}`,
    { tail: 'B.*', files },
    '00BTXT00 00BTXT01',
  );
  says('they look on the drive that is named', SEARCH, { tail: 'B:*.*', files }, '00ETXT00');
  says(
    'they give every entry for the drive ?',
    `sys 19,fcb | poke fcb,"?" | ${SEARCH}`,
    { tail: 'C.DAT', files },
    '00TESTCOM00 00ATXT00 00BTXT00 00BTXT01 E5CDAT00 02DTXT00',
  );
  says(
    '22 gives FF once the directory is full',
    'find 22,fcb | poke fcb+1,"Y" | find 22,fcb',
    { tail: 'B:X', files: Object.fromEntries(Array.from({ length: 1023 }, (_, at) => [`B:${at}`, ''])) },
    '00 FF',
  );

  it("19 erases all of the user's files that match", async () => {
    const { said, names } = await run('find 19,fcb | find 19,fcb', { tail: '*.TXT', files });
    assert.deepEqual([said, names()], ['00 FF', ['A2:D.TXT', 'A:C.DAT', 'A:TEST.COM', 'B:E.TXT']]);
  });

  it('23 renames every extent', async () => {
    const { said, link } = await run('find 23,fcb | find 23,fcb', { tail: 'B.TXT NEW.X', files });
    assert.deepEqual([said, link.read('NEW.X'), link.read('B.TXT')], ['00 FF', records(129), undefined]);
  });

  it('30 makes a file read-only, and hides it from DIR', async () => {
    const { said, type, link } = await run(
      'poke fcb+9,"D"+80h | poke fcb+10,"A"+80h | find 30,fcb | sys 15,fcb | sys 21,fcb',
      on(2),
    );
    assert.equal(said.trim(), '00 \r\nBdos Err On A: File R/O');
    assert.match(await type(' DIR *.DAT\r'), /NO FILE/);
    assert.deepEqual(link.read('F.DAT'), records(2));
  });
});

describe('sequential access', PASMO, () => {
  says(
    '20 reads across an extent, and then gives 1',
    `sys 15,fcb | ${repeat(128, 'sys 20,fcb')} | show buffer,1 | try 20,fcb | show buffer,1 | show extent,1 | show cr,1 | try 20,fcb`,
    on(129),
    '7F 00 80 01 01 01',
  );
  says(
    '20 gives 1 after a file of exactly one extent',
    `sys 15,fcb | ${repeat(128, 'sys 20,fcb')} | try 20,fcb`,
    on(128),
    '01',
  );
  says(
    'the last record of a text is filled with Ctrl-Z',
    'sys 15,fcb | sys 20,fcb | show buffer,3 | show buffer+127,1',
    { tail: 'T', files: { T: 'ab' } },
    '61621A 1A',
  );

  it('22, 21 and 16 make a file, also past 512 kB', async () => {
    const write = repeat(4100, 'ld (buffer),hl | sys 21,fcb | or a | call nz,showa');
    const { said, link } = await run(`find 22,fcb | ${write} | find 16,fcb`, { tail: 'C:NEW' });
    const data = Buffer.from(link.read('C:NEW'));
    assert.deepEqual([said, data.length], ['00 00', 4100 * 128]);
    for (let record = 0; record < 4100; record++)
      assert.equal(data.readUInt16LE(128 * record), 4100 - record);
  });

  it('21 gives 2 once the disk is full', async () => {
    // The directory takes 16 of the 4096 blocks, and the other file all but one of the rest.
    const files = { 'B:BIG': new Uint8Array(4079 * 2048) };
    const { said } = await run(`sys 22,fcb | ${repeat(15, 'sys 21,fcb')} | try 21,fcb | try 21,fcb`, {
      tail: 'B:NEW',
      files,
    });
    assert.equal(said, '00 02');
  });

  it('16 shortens a file whose record count the program has lowered', async () => {
    const { link } = await run('sys 15,fcb | poke rc,2 | poke s2,0 | sys 16,fcb', on(5));
    assert.deepEqual(link.read('F.DAT'), records(2));
  });

  it('16 leaves a file alone that was never opened', async () => {
    assert.deepEqual((await run('sys 16,fcb', on(5))).link.read('F.DAT'), records(5));
  });
});

describe('random access', PASMO, () => {
  says(
    '33 reads any record, and 20 then reads the same',
    'sys 15,fcb | seek 200 | try 33,fcb | show buffer,1 | sys 20,fcb | show buffer,1 | sys 20,fcb | show buffer,1',
    on(250),
    '00 C8 C8 C9',
  );
  says(
    '33 gives 1 in an extent, 4 past it and 6 past the disk',
    'sys 15,fcb | seek 9 | try 33,fcb | seek 128 | try 33,fcb | poke r0+2,1 | try 33,fcb | try 34,fcb',
    on(9),
    '01 04 06 06',
  );
  says('35 gives the size in records', 'sys 35,fcb | show r0,3', on(300), '2C0100');
  says(
    '36 gives the next sequential record',
    `sys 15,fcb | ${repeat(130, 'sys 20,fcb')} | sys 36,fcb | show r0,3`,
    on(250),
    '820000',
  );
  says(
    '34 writes the last record, and leaves holes',
    'sys 22,fcb | seek 65535 | try 34,fcb | sys 35,fcb | show r0,3 | poke r0+2,0 | seek 5000 | try 33,fcb | seek 65408 | try 33,fcb',
    { tail: 'NEW' },
    '00 000001 04 01',
  );

  it('34 changes one record in place', async () => {
    const { link } = await run(
      'sys 15,fcb | seek 1 | sys 33,fcb | seek 140 | sys 34,fcb | sys 16,fcb',
      on(150),
    );
    assert.deepEqual(link.read('F.DAT'), records(150).fill(1, 140 * 128, 141 * 128));
  });

  says(
    '40 fills a used block with zeros',
    'sys 19,fcb | sys 22,fcb | seek 5 | try 40,fcb | seek 3 | try 33,fcb | show buffer,2',
    on(16),
    '00 00 0000',
  );
});
