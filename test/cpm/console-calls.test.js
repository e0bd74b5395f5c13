/** The BDOS functions 0 to 12 and the BIOS. Expected values are those of the CP/M 2.2 interface. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PASMO, program, run, start } from './computer.js';

const says = (name, source, options, expected) =>
  it(name, async () => assert.equal((await run(source, options)).said, expected));

const READ_LINE = 'sys 10,line | ld a,(line+1) | inc a | ld b,a | ld hl,line+1 | call showmem';
const typing = (keys, most = 20) => ({ keys, data: `line: db ${most}` });

describe('the console functions', PASMO, () => {
  says('0 ends the program', 'sys 2,"a" | sys 0,0 | sys 2,"b"', {}, 'a');
  says('1 echoes a character, and not a control', 'try 1,0 | try 1,0', { keys: 'k\x01' }, 'k6B 01');
  says('2 expands a tab to the next eighth column', 'sys 2,"a" | sys 2,9 | sys 2,"b"', {}, 'a       b');
  says('3 finds the end of the tape, and 4 punches nothing', 'try 3,0 | sys 4,"x"', {}, '1A');
  says('6 gives 0 without a key', 'try 6,0ffh | try 6,0feh', {}, '00 00');
  says('6 reads without echo', 'try 6,0feh | try 6,0ffh | try 6,0fdh', { keys: 'a\x03' }, 'FF 61 03');
  says('6 writes a tab as it is', 'sys 6,9 | sys 6,"x"', {}, '\tx');
  says('8 sets the I/O byte, and 7 reads it', 'sys 8,95h | try 7,0 | show 3,1', {}, '95 95');
  says('9 prints up to a dollar', 'sys 9,text', { data: 'text: db "one$two$"' }, 'one');
  says('11 leaves the key waiting', 'try 11,0 | try 1,0 | try 11,0', { keys: 'x' }, 'FF x78 00');
  says(
    '12 gives 2.2 in HL, and in B and A',
    'sys 12,0 | push af | call showhl | pop af | call showa | ld a,b | call showa',
    {},
    '0022 22 00',
  );
  says('a function that 2.2 lacks gives 0', 'try 38,0 | try 39,0 | try 41,0 | try 255,0', {}, '00 00 00 00');
  says(
    'bit 8 is dropped on every path',
    'sys 2,0c1h | sys 6,0c2h | bios 4,0c3h | sys 9,text',
    { data: 'text: db 0c4h,"$"' },
    'ABCD',
  );

  it('5 and LIST print', async () => {
    assert.equal((await run('sys 5,"a" | bios 5,0e2h | sys 5,9')).paper(), 'ab\t');
  });

  it('Ctrl-S stops function 2 until the next key, and Ctrl-C then ends the program', async () => {
    const { said, type } = await run('sys 2,"a" | sys 2,"b"', { keys: '\x13' });
    assert.doesNotMatch(said, /a/);
    assert.match(await type('\x11'), /^\s*ab\r\nA>$/);
    assert.doesNotMatch(await type('TEST\r\x13\x03'), /ab/);
  });
});

describe('function 10', PASMO, () => {
  says('counts the line, and ends it with CR alone', READ_LINE, typing('ab\r'), 'ab\r026162');
  says('ends at LF too', READ_LINE, typing('a\n'), 'a\r0161');
  says('ends when the buffer is full', READ_LINE, typing('ab', 2), 'ab\r026162');
  says('rubs out with BS and DEL', READ_LINE, typing('\bab\b\x7fc\r'), 'ab\b \b\b \bc\r0163');
  says('shows a control in two columns', READ_LINE, typing('a\x01\b\r'), 'a^A\b \b\b \b\r0161');
  says(
    'rubs the line out with Ctrl-X',
    `sys 2,">" | ${READ_LINE}`,
    typing('ab\x18c\r'),
    '>ab\b \b\b \bc\r0163',
  );
  says('starts again below with Ctrl-U', `sys 2,">" | ${READ_LINE}`, typing('ab\x15c\r'), '>ab#\r\n c\r0163');
  says('types the line again with Ctrl-R', READ_LINE, typing('ab\x12\r'), 'ab#\r\nab\r026162');
  says('goes to a new row with Ctrl-E', READ_LINE, typing('a\x05b\r'), 'a\r\nb\r026162');
  says('ends the program at Ctrl-C in the first place', READ_LINE, typing('\x03'), '^C');
  says('takes Ctrl-C elsewhere as a character', READ_LINE, typing('a\x03\r'), 'a^C\r026103');

  it('copies the console to the printer between two Ctrl-Ps', async () => {
    assert.equal((await run(READ_LINE, typing('a\x10b\x10c\r'))).paper(), 'b');
  });
});

describe('the BIOS', PASMO, () => {
  says('BOOT ends the program', 'bios 0,0 | sys 2,"x"', {}, '');
  says('WBOOT ends the program', 'bios 1,0 | sys 2,"x"', {}, '');
  says(
    'CONST and CONIN pass Ctrl-S on',
    'bios 3,0 | bios 2,0 | push af | bios 3,0 | call showa | pop af | call showa | bios 2,0 | call showa',
    { keys: 'x\x13' },
    '13 FF 00',
  );
  says(
    'PUNCH, READER and LISTST',
    'bios 6,"x" | bios 7,0 | call showa | bios 15,0 | call showa',
    {},
    '1A FF',
  );
  says('SELDSK knows 16 drives', 'bios 9,16 | call showhl', {}, '0000');
  says(
    'SECTRAN uses the table that it is given',
    'ld de,0 | bios 16,5 | call showhl | ld de,table | bios 16,1 | call showhl',
    { data: 'table: db 1,7' },
    '0005 0007',
  );
  says(
    "SELDSK's header leads to the parameters of function 31",
    'bios 9,1 | ld de,10 | add hl,de | ld e,(hl) | inc hl | ld d,(hl) | push de | sys 31,0 | pop de | or a | sbc hl,de | call showhl',
    {},
    '0000',
  );
  says(
    'READ finds the directory on the first track',
    'bios 9,0 | bios 10,9 | bios 8,0 | bios 11,0 | bios 12,buffer | bios 13,0 | call showa | show buffer,12',
    {},
    `00 00${Buffer.from('TEST    COM').toString('hex').toUpperCase()}`,
  );
  says('READ fails past the last track', 'bios 10,1024 | bios 13,0 | call showa', {}, '01');
  says(
    'a program may put its own routine into the jump table',
    'ld hl,(1) | ld l,13 | ld de,own | ld (hl),e | inc hl | ld (hl),d | bios 4,"x" | call showa',
    { data: 'own: ld a,c | ret' },
    '78',
  );

  it('WRITE changes the directory', async () => {
    const { names } = await run(
      'bios 9,0 | bios 10,0 | bios 11,0 | bios 13,0 | poke buffer+1,"B" | bios 14,0',
    );
    assert.deepEqual(names(), ['A:BEST.COM']);
  });
});

describe('a program', PASMO, () => {
  const hex = (text) => Buffer.from(text).toString('hex').toUpperCase();
  says(
    'finds its tail in capitals, and its two names in control blocks',
    'show buffer,15 | show fcb,16 | show fcb+16,16 | show cr,1',
    { tail: 'b:x*.c  y.*' },
    `${hex('\x0c B:X*.C  Y.*\0\0')} ${hex('\x02X???????C  \0\0\0\0')} ${hex('\0Y       ???\0\0\0\0')} 00`,
  );
  says(
    'may use all memory below the address at 6',
    'ld hl,(6) | fill: dec hl | ld (hl),0 | ld a,h | cp 4 | jr nz,fill | sys 2,"k"',
    {},
    'k',
  );

  it('stays in memory for SAVE', async () => {
    const code = program('sys 2,"k"');
    const { type, link } = await start({ 'T.COM': code });
    await type('T\rSAVE 2 COPY.COM\r');
    assert.equal(link.read('COPY.COM').length, 512);
    assert.match(await type('COPY\r'), /\nk\r/);
  });
});

/** The values are those of Zilog's manual. */
describe('the processor', PASMO, () => {
  says(
    'counts R in seven bits, and keeps the eighth',
    'ld a,0ffh | ld r,a | ld a,r | call showa | ld a,6 | ld r,a | ld a,r | call showa',
    {},
    '81 08',
  );

  it('ignores a prefix that means nothing, and logs nothing', async (t) => {
    const log = t.mock.method(console, 'log');
    const { said } = await run(
      'xor a | db 0ddh | inc a | db 0fdh,0ddh | inc a | db 0edh,0 | db 0edh,77h | call showa',
    );
    assert.deepEqual([said, log.mock.callCount()], ['02', 0]);
  });
});
