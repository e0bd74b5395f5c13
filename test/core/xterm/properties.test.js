import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FakeClock } from '../../support/fake-clock.js';
import { checker, repeated } from '../../support/properties.js';
import { assertSameScreen, EVERY_MODE, open, reference } from '../../support/xterm.js';

const check = checker(60);
const { constantFrom: oneOf, oneof: either, tuple } = fc;
const joined = (...parts) => tuple(...parts).map((pieces) => pieces.join(''));
const csi = (...parts) => joined(oneOf('\x1b['), ...parts);
const number = either(oneOf('', 0, 1, 2, 23, 24, 25, 78, 79, 80, 81, 200), fc.nat(80));
const address = csi(number, oneOf(';'), number, oneOf('H', 'f'));
const letter = oneOf(...'abcxyz#[\\]_{|}~ ');

const text = either(
  fc.string({ unit: letter, maxLength: 100, size: 'max' }),
  fc.string({ unit: oneOf(...'ab é£─│┌漢字✓', 'e\u0301', 'x\u0302'), maxLength: 30 }),
);

const rendition = oneOf(
  ...['', 0, 1, 2, 3, 4, 5, 7, 8, 22, 24, 27, 28, 31, 42, 44, 47, 49, 90, 103],
  ...['38;5;8', '48;5;7', '48;2;1;5;200', '48:2::8:4:7', '38:5:8', '4:3', '4:0'],
);

/**
 * xterm.js differs from xterm in some corners, which these keep out of: its two screens have their own margins and
 * tab stops, in origin mode it misplaces relative moves, and its new line mode outlives a reset.
 */
const piece = either(
  { weight: 8, arbitrary: text },
  { weight: 4, arbitrary: address },
  { weight: 4, arbitrary: oneOf(...'\r\n\n\b\t\v\f\x07', '\r\n', '\x1bD', '\x1bM', '\x1bE') },
  { weight: 6, arbitrary: csi(number, oneOf(...'@ABCDEFGILMPSTX`ade')) },
  { weight: 2, arbitrary: csi(oneOf('', 0, 1, 2, 3), oneOf('J', 'K', 'K')) },
  { weight: 3, arbitrary: csi(rendition, oneOf(';'), rendition, oneOf('m')) },
  joined(address, csi(number, oneOf('Z'))),
  joined(letter, csi(number, oneOf('b'))),
  csi(number, oneOf(';'), number, oneOf('r')),
  csi(oneOf('4', '20', '?7', '?25', '?1', '?2004', '?1000', '?12', '?4', '?5'), oneOf('h', 'l')),
  joined(oneOf('\x1b[r\x1b[?'), oneOf('47', '1047'), oneOf('h', 'l')),
  joined(address, oneOf('\x1b[r\x1b[?1049h'), text, oneOf('\x1b[?1049l')),
  joined(address, oneOf('\x1b7', '\x1b[s'), text, oneOf('\x1b8', '\x1b[u')),
  joined(oneOf('\x1b[?6h'), address, text, oneOf('\x1b[?6l')),
  oneOf(
    '\x1b(0lqkxmj\x1b(B',
    '\x1b)0\x0eqqx\x0f',
    '\x1b]0;títle\x07',
    '\x1b]8;;http://a\x1b\\',
    '\x1bPzz\x1b\\',
  ),
  oneOf('\x1b[2 q', '\x1b[>4;2m', '\x1b[?u', '\x1b[22;0;0t', '\x1b=', '\x1b[!p', '\x1b[?3l', '\x1b[20l\x1bc'),
);

const cuts = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });

function writeCut(terminal, bytes, lengths) {
  for (let at = 0, turn = 0; at < bytes.length; turn++)
    terminal.write(bytes.subarray(at, (at += lengths[turn % lengths.length])));
}

for (const setting of EVERY_MODE) {
  describe(setting.name, () => {
    it("shows xterm.js's text after any sequences, however they are cut", () =>
      check(repeated(piece, 60), cuts, (pieces, lengths) => {
        const [terminal, whole, xterm] = [open(setting), open(setting), reference()];
        const bytes = Buffer.from(pieces.join(''));
        writeCut(terminal, bytes, lengths);
        whole.write(bytes);
        xterm.take(bytes);
        assertSameScreen(terminal, xterm);
        assert.deepEqual(terminal.snapshot(), whole.snapshot());
      }));

    it('ends on the same screen at the speed of the line, with smooth scroll', () =>
      checker(8)(repeated(piece, 30), (pieces) => {
        const clock = new FakeClock();
        const whole = open(setting);
        const slow = { timing: 'authentic', ...('scrolling' in whole.switches && { scrolling: 'smooth' }) };
        const terminal = open(setting, slow, { clock });
        for (const each of [terminal, whole]) each.write(`\x1b[24H${pieces.join('')}`);
        clock.advance(300_000);
        assert.deepEqual(terminal.snapshot().lines, whole.snapshot().lines);
      }));

    it('takes any bytes, cut anywhere, to the same screen', () => {
      const fragment = oneOf(
        '\x1b[',
        '\x1b',
        '\x1b[?69h',
        '\x1b[?6h',
        '\x1b#6',
        '\x1b#4',
        '\x1b[5i',
        '\x1b[4i',
      );
      const small = csi(oneOf('8;'), fc.nat(40), oneOf(';'), fc.nat(150), oneOf('t'));
      const anything = either(
        fc.uint8Array({ maxLength: 8 }),
        either(piece, piece, fragment, small, csi(number, oneOf(';'), number, oneOf('s'))).map(Buffer.from),
      );
      check(repeated(anything, 60), cuts, (pieces, lengths) => {
        const [terminal, whole] = [open(setting), open(setting)];
        // Where a window stands depends on the way that the cursor took, so it is brought home.
        const bytes = Buffer.concat([...pieces, Buffer.from('\x18\x1b[4i\x1b[?6l\x1b[H')]);
        writeCut(terminal, bytes, lengths);
        whole.write(bytes);
        assert.deepEqual(terminal.snapshot(), whole.snapshot());
        assert.equal(terminal.sent(), whole.sent());
      });
    });
  });
}
