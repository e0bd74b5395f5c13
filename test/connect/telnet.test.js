import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { telnetOver } from '../../src/connect/telnet/link.js';
import { Telnet } from '../../src/connect/telnet/protocol.js';
import { checker } from '../support/properties.js';
import { plug, turn } from './support.js';

// RFC 854, 856, 857, 858, 1073 and 1091.
const COMMANDS = {
  SE: 240,
  NOP: 241,
  DM: 242,
  BRK: 243,
  GA: 249,
  SB: 250,
  WILL: 251,
  WONT: 252,
  DO: 253,
  DONT: 254,
};
const OPTIONS = { BINARY: 0, ECHO: 1, SGA: 3, TTYPE: 24, NAWS: 31, LINEMODE: 34 };
const CODES = { ...COMMANDS, ...OPTIONS, IAC: 255, IS: 0, SEND: 1, NUL: 0, LF: 10, CR: 13 };

/** Bytes from names, decimal numbers and 'text. */
const spell = (words) =>
  (words.match(/\S+/g) ?? []).flatMap((word) =>
    word.startsWith("'") ? [...Buffer.from(word.slice(1))] : (CODES[word] ?? Number(word)),
  );
const create = (identity) =>
  new Telnet(() => ({ terminalType: 'vt220', columns: 80, rows: 24, ...identity }));

function feed(telnet, pieces) {
  const results = pieces.map((piece) => telnet.receive(Uint8Array.from(piece)));
  return {
    data: results.flatMap(({ data }) => [...data]),
    replies: results.flatMap(({ replies }) => replies),
  };
}

describe('the telnet reader', () => {
  const SEND = 'IAC SB TTYPE SEND IAC SE';
  const IS = "IAC SB TTYPE IS 'VT220 IAC SE";
  const SIZE = 'IAC WILL NAWS IAC SB NAWS 0 80 0 24 IAC SE';
  for (const [behaviour, sent, data, replies] of [
    ['854: a doubled IAC is the byte 255', "'a IAC IAC 'b", "'a 255 'b", ''],
    ['854: CR NUL is a bare return, and other nulls stay', 'CR NUL NUL CR LF NUL', 'CR NUL CR LF NUL', ''],
    ['854: commands are not shown', "'a IAC NOP IAC GA IAC DM 'b", "'ab", ''],
    [
      '854: unknown options are refused',
      'IAC WILL LINEMODE IAC DO 255',
      '',
      'IAC DONT LINEMODE IAC WONT 255',
    ],
    ['854: a request for the present state is not answered', 'IAC WONT 99 IAC DONT BINARY', '', ''],
    [
      '854: a change is acknowledged once',
      'IAC DO SGA IAC DO SGA IAC DONT SGA',
      '',
      'IAC WILL SGA IAC WONT SGA',
    ],
    ['1143: answers to its own requests are not answered', 'IAC WILL SGA IAC WONT ECHO', '', ''],
    ['855: an unknown subnegotiation is skipped', "IAC SB 99 'x IAC IAC SE 'y IAC SE 'a", "'a", ''],
    [
      '855: a command ends a subnegotiation that lacks its SE',
      "IAC SB 99 IAC DO SGA 'a",
      "'a",
      'IAC WILL SGA',
    ],
    ['856: in binary, CR NUL is two bytes', 'IAC WILL BINARY CR NUL IAC IAC', 'CR NUL 255', 'IAC DO BINARY'],
    ['856: binary is agreed for each direction', 'IAC DO BINARY CR NUL', 'CR', 'IAC WILL BINARY'],
    ['857: it never echoes for the host', 'IAC DO ECHO', '', 'IAC WONT ECHO'],
    [
      '857: echo goes off and on',
      'IAC WILL ECHO IAC WONT ECHO IAC WILL ECHO',
      '',
      'IAC DONT ECHO IAC DO ECHO',
    ],
    [
      '1091: the type is repeated to end the list',
      `IAC DO TTYPE ${SEND} ${SEND}`,
      '',
      `IAC WILL TTYPE ${IS} ${IS}`,
    ],
    ['1091: the type is not sent before it is agreed', SEND, '', ''],
    [
      '1073: the size follows each agreement',
      'IAC DO NAWS IAC DONT NAWS IAC DO NAWS',
      '',
      `${SIZE} IAC WONT NAWS ${SIZE}`,
    ],
  ]) {
    it(`RFC ${behaviour}`, () => {
      assert.deepEqual(feed(create(), [spell(sent)]), { data: spell(data), replies: spell(replies) });
    });
  }

  it('RFC 1073: a size has 16 bits, and a 255 in it is doubled', () => {
    const { replies } = feed(create({ columns: 300, rows: 255 }), [spell('IAC DO NAWS')]);
    assert.deepEqual(replies, spell('IAC WILL NAWS IAC SB NAWS 1 44 0 255 255 IAC SE'));
  });
});

describe('the telnet reader, on any input', () => {
  const holds = checker(500);
  const phrases = ['IAC DO', 'IAC WILL', 'IAC DONT', 'IAC WONT'].flatMap((verb) =>
    Object.keys(OPTIONS).map((option) => `${verb} ${option}`),
  );
  const word = fc.constantFrom(
    ...Object.keys(CODES),
    ...phrases,
    'IAC SB TTYPE SEND IAC SE',
    'IAC SB',
    'CR NUL',
  );
  const piece = fc.oneof(word.map(spell), fc.array(fc.nat(255), { maxLength: 4 }));
  const input = fc.array(piece, { maxLength: 100, size: 'max' }).map((pieces) => pieces.flat());

  it('gives the same however the input is cut', () => {
    holds(input, fc.array(fc.nat(300)), (bytes, places) => {
      const cuts = [0, ...places.sort((a, b) => a - b)];
      const whole = feed(create(), [bytes]);
      assert.deepEqual(
        feed(
          create(),
          cuts.map((at, index) => bytes.slice(at, cuts[index + 1])),
        ),
        whole,
      );
      assert.deepEqual(
        feed(
          create(),
          bytes.map((byte) => [byte]),
        ),
        whole,
      );
    });
  });

  it('does not throw, and says at most four bytes for one', () => {
    holds(input, (bytes) => {
      const { data, replies } = feed(create(), [bytes]);
      assert.ok(data.length + replies.length <= 4 * bytes.length);
    });
  });

  it('never acknowledges the state that an option is in', () => {
    holds(input, fc.constantFrom('WILL', 'WONT', 'DO', 'DONT'), (bytes, verb) => {
      const telnet = create();
      const request = spell(`IAC ${verb} SGA IAC ${verb} BINARY`);
      feed(telnet, [bytes, spell('NUL NUL IAC SE'), request]);
      assert.deepEqual(feed(telnet, [request]).replies, []);
    });
  });

  it('reads back what it encodes', () => {
    holds(input, fc.boolean(), (bytes, binary) => {
      const telnet = create();
      feed(telnet, [spell('IAC WILL ECHO IAC WILL SGA')]);
      if (binary) feed(telnet, [spell('IAC DO BINARY IAC WILL BINARY')]);
      assert.deepEqual(feed(telnet, [telnet.encode(Uint8Array.from(bytes))]).data, bytes);
    });
  });

  it('keeps nothing of 32 MiB in an open subnegotiation', () => {
    const telnet = create();
    const [filler] = fc.sample(fc.uint8Array({ max: 254, minLength: 1 << 14, maxLength: 1 << 14 }), {
      seed: 855,
      numRuns: 1,
    });
    feed(telnet, [spell('IAC SB TTYPE')]);
    const before = process.memoryUsage().heapUsed;
    for (let count = 0; count < 2048; count++) telnet.receive(filler);
    assert.ok(process.memoryUsage().heapUsed - before < 24 << 20);
    assert.deepEqual(feed(telnet, [spell("IAC SE 'a")]).data, spell("'a"));
  });
});

describe('a telnet link', () => {
  async function open(t, terminalType) {
    const [up, down] = [[], new TransformStream()];
    const writable = new WritableStream({ write: (bytes) => void up.push(...bytes) });
    const terminal = plug(t, telnetOver({ readable: down.readable, writable }, terminalType));
    const writer = down.writable.getWriter();
    const heard = async (words) => (await turn(), assert.deepEqual(up.splice(0), spell(words)));
    await heard('IAC DO SGA IAC DO ECHO');
    return { terminal, heard, say: (words) => writer.write(Uint8Array.from(spell(words))) };
  }

  it('sends Return as CR NUL to a host that takes keys, until binary is agreed, and always doubles IAC', async (t) => {
    const { terminal, heard, say } = await open(t);
    await say('IAC WILL ECHO IAC WILL SGA');
    await turn();
    await terminal.type('\r\xff\r\n\r');
    await heard('CR NUL IAC IAC CR LF CR NUL');
    await say('IAC DO BINARY');
    await heard('IAC WILL BINARY');
    await terminal.type('\r\xff');
    await heard('CR IAC IAC');
  });

  for (const [host, answer, shown] of [
    ['refuses both options', 'IAC WONT ECHO IAC WONT SGA', '\n\n'],
    ['refuses to echo', 'IAC WONT ECHO IAC WILL SGA', '\n\n'],
    ['takes the echo only to hide a password', 'IAC WONT SGA IAC WILL ECHO', ''],
    ['does not negotiate', '', ''],
  ]) {
    it(`1123: sends Return as CR LF to a host that ${host}`, async (t) => {
      const { terminal, heard, say } = await open(t);
      await say(answer);
      await turn();
      for (const keys of ['a\r', 'b\r', '\n', 'c\r\n']) await terminal.type(keys);
      await heard("'a CR LF 'b CR LF 'c CR LF");
      assert.equal(terminal.text, shown);
    });
  }

  it('sends Break', async (t) => {
    const { terminal, heard } = await open(t);
    terminal.fire('break');
    await heard('IAC BRK');
  });

  it('reports a new width, and no other change', async (t) => {
    const { terminal, heard, say } = await open(t);
    terminal.configure({ columns: 132 });
    await say('IAC DO NAWS');
    await heard('IAC WILL NAWS IAC SB NAWS 0 132 0 24 IAC SE');
    terminal.configure({ baud: 300 });
    terminal.configure({ columns: 80 });
    await heard('IAC SB NAWS 0 80 0 24 IAC SE');
  });

  it('gives the terminal type that the page chose', async (t) => {
    const { heard, say } = await open(t, 'dec-vt220');
    await say('IAC DO TTYPE IAC SB TTYPE SEND IAC SE');
    await heard("IAC WILL TTYPE IAC SB TTYPE IS 'DEC-VT220 IAC SE");
  });

  it('asks for local echo while the host refuses to echo', async (t) => {
    const { terminal, heard, say } = await open(t);
    await say('IAC WONT ECHO');
    await heard('');
    assert.equal(terminal.echo, true);
    await say('IAC WILL ECHO');
    await heard('IAC DO ECHO');
    assert.equal(terminal.echo, false);
  });

  it('stops reading a host that does not read its replies', async (t) => {
    let reads = 0;
    const pull = (controller) => (reads++, controller.enqueue(Uint8Array.from(spell('IAC DO 99'))));
    const stuck = new WritableStream({ write: () => new Promise(() => undefined) });
    const link = telnetOver({
      readable: new ReadableStream({ pull }, { highWaterMark: 0 }),
      writable: stuck,
    });
    void link.readable.pipeTo(new WritableStream(), { signal: t.signal }).catch(() => undefined);
    await turn();
    assert.equal(reads, 1);
  });
});
