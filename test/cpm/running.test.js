/** Speed, rest, flow control and programs that go wrong. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { cpmLink } from '../../src/cpm/index.js';
import { FakeClock } from '../support/fake-clock.js';
import { PASMO, pass, program, run, start, switchOn, textOf } from './computer.js';

const FLOOD = 'again: bios 4,"x" | jr again';
const started = (source, options, switches) =>
  switchOn({ files: { 'T.COM': program(source) }, command: 'T', ...options }, switches);
const count = (text, character = 'x') => text.split(character).length - 1;
const within = (value, wanted) =>
  assert.ok(Math.abs(value / wanted - 1) < 0.05, `${value} is not near ${wanted}.`);

describe('the speed', PASMO, () => {
  // DEC HL, LD A,H, OR L and a taken JR are 26 cycles, so each x takes 130,000.
  const COUNTING = 'again: ld hl,5000 | wait: dec hl | ld a,h | or l | jr nz,wait | bios 4,"x" | jr again';

  for (const mhz of [undefined, 2, 10]) {
    it(`is ${mhz ?? '4, unless told otherwise,'} MHz`, async () => {
      within(count(await started(COUNTING, { mhz }).pass(2000)), (2e6 * (mhz ?? 4)) / 130_000);
    });
  }

  it('does not make up for a long stall', async () => {
    const { clock, pass } = started(COUNTING);
    await pass(100);
    clock.stall(60_000);
    assert.ok(count(await pass(100)) < 8);
  });

  it('at max still works in slices', async () => {
    const timers = [];
    const clock = { now: () => 0, after: (_, callback) => (timers.push(callback), () => undefined) };
    const files = { 'T.COM': program('again: inc hl | ld a,h | or l | jr nz,again | inc ix | jr again') };
    void cpmLink({ files, command: 'T', mhz: 'max', clock }).readable.pipeTo(new WritableStream());
    await pass(new FakeClock(), 10);
    for (let slice = 0; slice < 5; slice++) timers.pop()();
    assert.equal(timers.length, 1);
  });
});

describe('a program that waits for a key', PASMO, () => {
  for (const [how, poll] of Object.entries({
    'by function 11': 'sys 11,0',
    'by function 6': 'sys 6,0feh',
    'by CONST': 'bios 2,0',
    'and counts': 'ld hl,(4000h) | inc hl | ld (4000h),hl | bios 2,0',
    'and asks after the printer': 'bios 15,0 | bios 2,0',
  })) {
    it(`${how} leaves no timer running, and gets the key`, async () => {
      const { rest, type } = started(`again: ${poll} | or a | jr z,again | try 6,0ffh`);
      await rest();
      assert.match(await type('k'), /^6B /);
    });
  }

  it('and stirs a long number is run four times a second, and gets the key at once', async (t) => {
    const stir = 'again: inc ix | push ix | pop hl | ld a,h | or l | jr nz,poll | inc iy | poll: bios 2,0';
    const { pass, clock, terminal } = started(`${stir} | or a | jr z,again | try 6,0ffh`);
    await pass(7000);
    const timers = t.mock.method(clock, 'after');
    await pass(1000);
    assert.ok(timers.mock.callCount() <= 8, `It ran ${timers.mock.callCount()} times.`);
    terminal.type('k');
    assert.match(await pass(10), /^6B /);
  });

  it('but times a pause by its polls goes on without one', async () => {
    const { pass } = started(
      'ld ix,40000 | again: bios 2,0 | dec ix | push ix | pop hl | ld a,h | or l | jr nz,again | sys 2,"x"',
    );
    assert.equal(count(await pass(2000)), 1);
  });
});

describe('the line', PASMO, () => {
  it("carries no more than the terminal's speed", async () => {
    const { pass } = started(
      FLOOD,
      {},
      { model: 'tvi-912', timing: 'authentic', baud: 1200, parity: 'none', dataBits: 8, stopBits: 1 },
    );
    await pass(1000);
    within(count(await pass(2000)), 240);
  });

  it('stops for the XOFF of a held screen, which the program never sees', async () => {
    const { pass, rest, terminal } = started('again: bios 4,"x" | bios 2,0 | or a | jr z,again');
    await pass(50);
    terminal.press('HoldScreen');
    assert.ok(count(await rest()) < 1000);
    terminal.press('HoldScreen');
    assert.match(await pass(200), /^x{1000,}$/);
  });

  it('gives a typed Ctrl-S and Ctrl-Q to a program that is busy writing', async () => {
    const { pass, terminal, rest } = started(
      'again: bios 4,"x" | bios 2,0 | or a | jr z,again | bios 3,0 | push af | bios 3,0 | call showa | pop af | call showa',
    );
    await pass(50);
    terminal.type('\x13');
    terminal.type('\x11');
    assert.match(await rest(), /^x*11 13 /);
  });

  it('waits for a reader of its streams, and obeys XOFF there too', async () => {
    const clock = new FakeClock();
    const link = cpmLink({ files: { 'T.COM': program(FLOOD) }, command: 'T', clock });
    const [reader, writer] = [link.readable.getReader(), link.writable.getWriter()];
    void reader.read();
    await pass(clock, 500);
    assert.equal(clock.pending, 0);
    await writer.write(Uint8Array.of(0x13));
    let next;
    void reader.read().then(({ value }) => (next = textOf(value)));
    await pass(clock, 500);
    assert.equal(next, undefined);
    await writer.write(Uint8Array.of(0x11));
    await pass(clock, 10);
    assert.deepEqual([next.length, next.at(-1)], [512, 'x']);
  });

  it('waits for a busy printer, and loses nothing', async () => {
    const printer = { text: '' };
    const busy = new Promise((resolve) => (printer.free = resolve));
    const print = (data) => ((printer.text += textOf(data)), busy);
    const { rest } = started(
      'ld ix,3000 | again: sys 5,"p" | dec ix | push ix | pop hl | ld a,h | or l | jr nz,again',
      { print },
    );
    assert.doesNotMatch(await rest(), /A>$/);
    printer.free();
    assert.match(await rest(), /A>$/);
    assert.equal(printer.text, 'p'.repeat(3000));
  });

  it('runs nothing once the computer is switched off', async () => {
    const { pass, switchOff, clock } = started(FLOOD);
    await pass(50);
    switchOff();
    assert.deepEqual([await pass(50), clock.pending], ['', 0]);
  });
});

describe('a program that goes wrong', () => {
  for (const [what, code, message] of [
    ['halts', [0, 0x76], 'halted at 0101h'],
    ['runs off its end', [0], 'ran wild: it reached F000h'],
    ['meets an empty restart', [0xff], 'ran wild: it reached 0038h'],
    ['jumps to itself', [0x18, 0xfe], 'ran wild: it is in an endless loop at 0100h'],
    ['waits on a port', [0xdb, 0, 0x3c, 0x28, 0xfb], 'ran wild: it is in an endless loop'],
    ['clears all memory', [0x21, 0, 2, 0x36, 0, 0x23, 0x18, 0xfb], 'ran wild: it wrote over the system'],
  ]) {
    it(`ends with a message and a prompt that works, if it ${what}`, async () => {
      const { type } = await start({ 'T.COM': Uint8Array.from(code), NOTE: 'fine' });
      assert.match(await type('T\r'), RegExp(`The program ${message}.*\\s+A>$`));
      assert.match(await type('TYPE NOTE\r'), /fine/);
    });
  }

  it('is told so if its text has no dollar', PASMO, async () => {
    assert.match((await run('sys 9,4000h')).said, /printed a text that has no end/);
  });

  it('is stopped by Break', PASMO, async () => {
    const { pass, terminal, rest } = started(FLOOD);
    await pass(50);
    terminal.press('Break');
    assert.match(await rest(), /Stopped by the Break key\.\s+A>$/);
  });

  it('never breaks the computer, whatever its bytes and calls are', async () => {
    // LD DE,nn; LD C,n; CALL 5. The control blocks are whatever lies there.
    const call = fc
      .tuple(fc.integer({ min: 11, max: 41 }), fc.constantFrom(0x5c, 0x5c, 0x100, 0xfff0, 1))
      .map(([number, de]) => [0x11, de & 0xff, de >> 8, 0x0e, number, 0xcd, 5, 0]);
    const poke = fc
      .tuple(fc.integer({ min: 0x5c, max: 0x7f }), fc.nat(255))
      .map(([at, value]) => [0x3e, value, 0x32, at, 0]);
    const code = fc.tuple(
      fc.array(fc.oneof(call, poke), { minLength: 20, maxLength: 60 }),
      fc.uint8Array({ minLength: 200, maxLength: 400 }),
    );
    const survives = async ([steps, junk]) => {
      const files = { 'T.COM': Uint8Array.from([...steps.flat(), ...junk]), NOTE: 'fine' };
      const { pass, link, terminal, switchOff } = await start(files);
      terminal.type('T NOTE\r');
      await pass(100);
      for (const { name, size } of link.list()) assert.equal(link.read(name).length, size);
      link.reset();
      assert.match(await pass(50), /A>$/);
      assert.equal(textOf(link.read('NOTE')), 'fine');
      switchOff();
    };
    await fc.assert(fc.asyncProperty(code, survives), { seed: 17, numRuns: 40 });
  });
});
