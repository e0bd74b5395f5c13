/** The command prompt. Its answers are those of CP/M 2.2. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { terminalTags } from '../../scripts/folders.js';
import { assemble } from '../../scripts/generate/cpm.js';
import { answerIn, bytesOf, PASMO, start, switchOn, textOf } from './computer.js';

const FILES = {
  'one.txt': 'first\tline\nsecond\x1ajunk',
  'two.txt': '2',
  three: '3',
  'four.asm': '4',
  'five.asm': '5',
  'B:six.txt': '6',
  'A3:seven': '7',
};

describe('the prompt', () => {
  for (const [command, answer] of [
    ['dir', 'A: ONE      TXT : TWO      TXT : THREE        : FOUR     ASM\r\nA: FIVE     ASM'],
    ['DIR F*.A?M', 'A: FOUR     ASM : FIVE     ASM'],
    ['dir b:', 'B: SIX      TXT'],
    ['DIR *.COM', 'NO FILE'],
    ['type one.txt', 'first   line\r\nsecond'],
    ['  TYPE B:SIX.TXT', '6'],
    ['TYPE NONE', 'NO FILE'],
    ['TYPE *.TXT', 'TYPE *.TXT?'],
    ['ERA NONE', 'NO FILE'],
    ['ERA', 'ERA?'],
    ['REN TWO.TXT=ONE.TXT', 'FILE EXISTS'],
    ['REN NEW=NONE', 'NO FILE'],
    ['REN B:NEW=A:THREE', 'REN B:NEW=A:THREE?'],
    ['SAVE 256 X', 'SAVE 256 X?'],
    ['USER 16', 'USER 16?'],
    ['zork', 'ZORK?'],
    ['ONE.TXT', 'ONE.TXT?'],
  ]) {
    it(`answers ${command}`, async () => {
      assert.equal(answerIn(await (await start(FILES)).type(`${command}\r`)), answer);
    });
  }

  it('changes the drive and the user area, and keeps both over a warm start', async () => {
    const { type } = await start({ ...FILES, 'B3:eight': '8' });
    assert.match(await type('b:\ruser 3\r\x03dir\r'), /\^C\r\nB>dir\r\r\nB: EIGHT +\r\nB>$/);
  });

  it('renames and erases, and asks before it erases all', async () => {
    const { type, names } = await start(FILES);
    await type('ren b:new.txt = six.txt\rera *.asm\rera *.*\rn\r');
    assert.deepEqual(names(), ['A3:SEVEN', 'A:ONE.TXT', 'A:THREE', 'A:TWO.TXT', 'B:NEW.TXT']);
    assert.match(await type('era *.*\r'), /ALL \(Y\/N\)\?$/);
    await type('y\r');
    assert.deepEqual(names(), ['A3:SEVEN', 'B:NEW.TXT']);
  });

  it('types a text that has a byte order mark and LF alone', async () => {
    const { type } = await start({ T: bytesOf('\xef\xbb\xbfa\nb\r\nc') });
    assert.equal(answerIn(await type('TYPE T\r')), 'a\r\nb\r\nc');
  });

  it("types UTF-8 as the nearest ASCII, and WordStar's text without its top bits", async () => {
    const { type } = await start({ NEW: '“Café”\xa0Ы…', OLD: bytesOf('tw\xef word\xf3\x8d\nend') });
    assert.equal(answerIn(await type('TYPE NEW\r')), '"Cafe" ?...');
    assert.equal(answerIn(await type('TYPE OLD\r')), 'two words\r\nend');
  });

  it('stops TYPE at a key', async () => {
    const { terminal, pass, type } = await start({ T: 'line\n'.repeat(20_000) });
    terminal.type('TYPE T\r');
    await pass(50);
    assert.match(await type('x'), /^[line\r\n]{0,2000}A>$/);
  });

  it('refuses a program that does not fit', async () => {
    assert.equal(
      answerIn(await (await start({ 'BIG.COM': new Uint8Array(64_000) })).type('BIG\r')),
      'BAD LOAD',
    );
  });

  it("takes SUBMIT's commands from the end of $$$.SUB", async () => {
    const record = (line) => (String.fromCharCode(line.length) + line).padEnd(128, '\0');
    const computer = switchOn({
      files: { ...FILES, '$$$.SUB': bytesOf(record('TYPE THREE') + record('TYPE TWO.TXT')) },
    });
    assert.match(await computer.rest(), /A>TYPE TWO.TXT\s+2\s+A>TYPE THREE\s+3\s+A>$/);
    assert.ok(!computer.names().includes('A:$$$.SUB'));
  });

  it('takes the commands of `command` until one fails', async () => {
    const { rest } = switchOn({ files: FILES, command: 'b: ! type six.txt!none!dir' });
    assert.match(await rest(), /B>type six.txt\s+6\s+B>none\s+NONE\?\s+B>$/);
  });

  it('starts on the first drive that has files', async () => {
    assert.match(await switchOn({ files: { 'G/X': '', 'H/Y': '' } }).rest(), /G>$/);
  });
});

describe('a computer without files', () => {
  for (const model of terminalTags) {
    it(`says what to type, and shows its whole text on a ${model}`, async () => {
      const { rows, type, link } = await start(undefined, {}, { model });
      await type(`${/TYPE \S+/.exec(rows().join('\n'))[0]}\r`);
      const text = textOf(link.read('README.TXT')).replaceAll('\r', '').trim();
      assert.ok(text.includes('MANDEL') && rows().join('\n').includes(text));
    });
  }

  it('draws the Mandelbrot set', async () => {
    const drawn = (await (await start()).type('MANDEL\r')).split('\r\n').slice(1, 22);
    /** How many steps a point takes to escape, in floating point. */
    const steps = (real, imaginary) => {
      let count = 0;
      for (let [x, y] = [0, 0]; x * x + y * y < 4 && count < 20; count++)
        [x, y] = [x * x - y * y + real, 2 * x * y + imaginary];
      return count;
    };
    const agreeing = drawn.flatMap((row, y) =>
      [...row].filter(
        (cell, x) => (cell === '#') === (steps((9 * x - 540) / 256, (28 * y - 280) / 256) === 20),
      ),
    );
    assert.ok(agreeing.length > 0.98 * 78 * 21, `${agreeing.length} cells agree.`);
  });

  it('has the program that its source assembles to', PASMO, async () => {
    assert.deepEqual((await start()).link.read('MANDEL.COM'), assemble('src/cpm/starter/mandel.asm'));
  });
});
