/** What may happen to a terminal, at random. Steps are plain data, so that a failure prints them. */
import fc from 'fast-check';
import { C0_NAMES } from '../../src/core/codes.js';
import { LINE_FAULTS } from '../../src/core/line/signals.js';
import { models } from '../../src/terminals/index.js';
import { repeated } from './properties.js';

const joined = (pieces) => pieces.join('');
const call = (method, ...given) => fc.tuple(fc.constant(method), ...given);
const often = (weight, arbitrary) => ({ weight, arbitrary });

const parameter = fc.oneof(fc.nat(3), fc.nat(30), fc.constantFrom('', 40, 80, 132, 99999)).map(String);
const PIECES = {
  CSI: fc.constantFrom('\x1b[', '\x1b[', '\x9b'),
  DCS: fc.constant('\x1bP'),
  Dscs: fc.constantFrom('B', '0', '<', 'A', 'K', ' @'),
  '...': parameter,
  ...Object.fromEntries(C0_NAMES.map((name, code) => [name, fc.constant(String.fromCharCode(code))])),
};

/** In the syntaxes of letters a parameter is one byte. */
const argument = fc.oneof(parameter, fc.integer({ min: 0x20, max: 0x7f }).map(String.fromCharCode));

/** A sequence as the manuals write it, with its parameters filled in. */
function spelled({ sequence, open }) {
  const value = sequence.startsWith('ESC') ? argument : parameter;
  const pieces = sequence
    .split(' ')
    .map((piece) => PIECES[piece] ?? (/^P[a-z]+$/.test(piece) ? value : fc.constant(piece)));
  if (open)
    pieces.push(
      fc.constantFrom('', '17/41;18/4243', '37/1b63', ' @~~/~;??', 'B~', 'P01411b63cd', 'M1', 'M2'),
      fc.constantFrom('\x1b\\', '\x9c', ''),
    );
  return fc.tuple(...pieces).map(joined);
}

/** The functions that decide where the cursor may be. They come up more often than the rest. */
const GEOMETRY = /STBM|DECOM|CUP|Load Cursor|DECDWL|COLM|DEC[SR]C$/;

/** What a host might send: the model's sequences, text and noise. Noise alone would seldom spell a sequence. */
export function hostText(model, maxPieces) {
  const controls = new Set(Object.values(models[model].modes).flatMap((table) => table.controls));
  const geometry = [...controls].filter(({ mnemonic }) => GEOMETRY.test(mnemonic));
  const piece = fc.oneof(
    often(2, fc.oneof(...geometry.map(spelled))),
    often(6, fc.oneof(...[...controls].map(spelled))),
    often(
      2,
      fc.tuple(fc.string({ maxLength: 9 }), fc.nat(12)).map(([text, times]) => text.repeat(times)),
    ),
    fc.constantFrom('\r\n', '\n'.repeat(24), '\xc3\xa9', '\xe2\x94\x80', '\xf0\x9f\x98\x80'),
    fc.constantFrom('\x1b(data\x1b)', '\x1b)', '\x1b[4i', '\x1b[6i', '\x14', '\x11', '\x13'),
    // More than a receive or print buffer holds.
    fc.constantFrom('x'.repeat(300), `\x1b[5i${'x'.repeat(300)}`, '\x13', '\x11'),
    fc.uint8Array({ maxLength: 6 }).map((bytes) => String.fromCharCode(...bytes)),
  );
  return repeated(piece, maxPieces).map(joined);
}

const rendition = fc.oneof(often(4, fc.nat(8)), fc.constantFrom('', '01', 22, 26, 27, 31, 38, 107, 128, 256));

/** Words among SGR sequences and line ends, in the states that change how text is written. */
export const highlighted = repeated(
  fc.oneof(
    often(
      12,
      fc.array(rendition, { maxLength: 3 }).map((list) => `\x1b[${list.join(';')}m`),
    ),
    repeated(rendition, 20).map((list) => `\x1b[${list.join(';')}m`),
    often(12, fc.string({ maxLength: 30 })),
    often(2, fc.constant('\r\n')),
    fc.constantFrom(
      '\x1b[4h',
      '\x1b[4l',
      '\x1b(0',
      '\x1b(B',
      '\x1bN',
      '\x1b#6',
      '\x1b[?7l',
      '\x1b[24H',
      '\x1b[?1m',
    ),
  ),
  120,
).map(joined);

/** The switches that make data wait or go elsewhere. They come up more often than the rest. */
const WEIGHTY = /^(timing|printer|encoding|handshake|scrolling|port|modem|printMode|localEcho|dataSetReady)$/;

/** A few of a model's switches, with values that it allows. */
export function someSwitches(model, most) {
  const texts = ['', '1', '2 40 80', 'a\r', '\x1bc\x9b'];
  const entries = Object.entries(models[model].switches).map(([name, { values, parse }]) =>
    often(
      WEIGHTY.test(name) ? 8 : 1,
      call(name, fc.constantFrom(...(values ?? texts.filter((text) => parse(text) !== undefined)))),
    ),
  );
  return repeated(fc.oneof(...entries), most).map(Object.fromEntries);
}

/** Lists of steps: the host's bytes among keys, visits to set-up, switches, signals, line errors and time. */
export function happenings(model, most) {
  const { keys } = models[model];
  const rarely = fc.constantFrom(false, false, true);
  const modifiers = fc.record({ shift: rarely, ctrl: rarely, alt: rarely }, { noNullPrototype: true });
  const level = fc.constantFrom(true, true, false, null);
  const move = fc.constantFrom('Enter', 'Enter', 'Down', 'Right', 'Right', 'Up', 'Left', 'Escape', 'a');
  const presses = (names) => names.map((name) => ['press', name]);
  const step = fc.oneof(
    often(8, call('write', hostText(model, 12))),
    often(8, call('press', fc.constantFrom(...keys, ...'a1 ~[cq'), modifiers)),
    often(3, call('advance', fc.oneof(fc.nat(50), fc.nat(4000)))),
    often(2, call('configure', someSwitches(model, 2))),
    call('type', hostText(model, 2)),
    call('setSignals', fc.record({ cts: level, dsr: level, dcd: level }, { noNullPrototype: true })),
    call('writeFromPrinter', fc.constantFrom('\x11', '\x13', 'a')),
    fc.oneof(call('lineError', fc.constantFrom(...LINE_FAULTS)), call('connected'), call('reset')),
  );
  const visit = fc
    .tuple(repeated(move, 16), fc.constantFrom(['SetUp'], ['SetUp'], []))
    .map(([moves, leave]) => presses(['SetUp', ...moves, ...leave]));
  const group = fc.oneof(
    often(
      12,
      step.map((each) => [each]),
    ),
    often(keys.includes('SetUp') ? 1 : 0, visit),
  );
  return repeated(group, most).map((groups) => groups.flat());
}

/** Takes one step in a session. The host's bytes come in pieces of these lengths, in turn. */
export function take({ terminal, clock }, [method, ...given], lengths = [Infinity]) {
  if (method === 'advance') {
    clock.advance(...given);
  } else if (method === 'write') {
    const bytes = Buffer.from(given[0], 'latin1');
    for (let at = 0, turn = 0; at < bytes.length; turn++)
      terminal.write(bytes.subarray(at, (at += lengths[turn % lengths.length])));
  } else {
    try {
      terminal[method](...given);
    } catch (error) {
      if (method !== 'type' || !error.message.startsWith('Nothing was typed')) throw error;
    }
  }
}
