/** Whatever a host sends takes bounded work and memory. The bounds are counts and sizes, never times. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { C0_NAMES } from '../../src/core/codes.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { Screen } from '../../src/core/screen/screen.js';
import { FakeClock } from '../support/fake-clock.js';
import { TERMINALS } from '../support/terminals.js';
import { CAN, configure, press, Session, signals, ST, stroke } from '../support/transcript.js';

// docs/limits.md.
const RECEIVE_LIMIT = 4 << 20;
const TRANSMIT_LIMIT = 64 << 10;
const PRINT_LIMIT = 1 << 20;

const CELLS = 24 * 132;
const FEW_TIMERS = 8;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** What is in use, including what only closures hold. */
function memory() {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const PIECES = {
  CSI: '\x1b[',
  DCS: '\x1bP',
  Dscs: 'B',
  ...Object.fromEntries(C0_NAMES.map((name, code) => [name, String.fromCharCode(code)])),
};

/** A sequence with one value for every parameter. In a syntax of letters, that is the largest byte. */
const spell = (sequence, value) =>
  sequence
    .split(' ')
    .map((piece) => {
      if (!/^(P[a-z]+|\.\.\.)$/.test(piece)) return PIECES[piece] ?? piece;
      return sequence.startsWith('ESC') ? '~' : value;
    })
    .join('');

/** Counts what control functions ask of the screen, and not what the screen then asks of itself. */
function countCalls(screen) {
  const tally = { calls: 0 };
  let depth = 0;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Screen.prototype))) {
    if (!value) continue;
    screen[name] = (...given) => {
      if (depth++ === 0) tally.calls++;
      const result = value.apply(screen, given);
      depth--;
      return result;
    };
  }
  for (const row of screen.rows) {
    const { clear } = row;
    row.clear = () => {
      tally.calls++;
      clear.call(row);
    };
  }
  return tally;
}

/** More lines than may wait. */
const FLOOD = Buffer.alloc(RECEIVE_LIMIT + (1 << 18), `${'x'.repeat(62)}\r\n`);

function assertBounded({ terminal, clock }) {
  const { backlog, buffer } = terminal.reception;
  assert.ok(backlog > RECEIVE_LIMIT / 2, 'The data did not wait.');
  assert.ok(backlog <= RECEIVE_LIMIT && buffer.codes.length <= 2.1 * RECEIVE_LIMIT);
  assert.ok(terminal.machine.printer.waiting < PRINT_LIMIT);
  assert.ok(clock.pending <= FEW_TIMERS, `${clock.pending} timers run.`);
}

for (const { tag: model, heedsCts, hold: holding } of TERMINALS) {
  const { modes, keys, switches } = models[model];
  const hold = holding && [configure(holding.switches ?? {}), stroke(holding.key)];

  for (const [name, { controls }] of Object.entries(modes)) {
    describe(`${model} in ${name} mode`, () => {
      const mode = switches.mode && name;
      const start = (others, options) => new Session(model, { mode, ...others }, options);

      it('no count makes a function take more steps than the screen has cells', () => {
        for (const { sequence } of controls.filter(({ sequence }) => / P[a-z]/.test(sequence))) {
          const session = start();
          const tally = countCalls(session.terminal.machine.screen);
          session.play(spell(sequence, '9'.repeat(30)));
          assert.ok(tally.calls <= CELLS, `${sequence} took ${tally.calls} steps.`);
        }
      });

      it('keeps nothing of an endless string or sequence', () => {
        const strings = controls.filter(({ open }) => open).map(({ sequence }) => spell(sequence, '0'));
        const contents = name === 'ti931' ? ['\x1b('] : ['17/', ' @', 'P01'];
        const endless = [
          ...strings.flatMap((opening) => contents.map((content) => [opening + content, '4A'])),
          ...['9', ';', ' '].map((filler) => ['\x1b[', filler]),
        ].map(([opening, filler]) => {
          // A session would keep the events of a string that is passed on.
          const terminal = createTerminal(model, { switches: { mode }, clock: new FakeClock() });
          terminal.write(opening);
          return [terminal, Buffer.alloc(1 << 18, filler)];
        });
        // A character that is added to a string or a list takes eight bytes or more.
        const before = memory();
        for (const [terminal, filler] of endless) terminal.write(filler);
        assert.ok(memory() - before < 1 << 20);
        for (const [terminal] of endless) {
          terminal.write(`${ST}\x1b)${CAN}\r\nend`);
          assert.ok(terminal.snapshot().lines.some(({ text }) => text.startsWith('end')));
        }
      });

      it('keeps 64 KiB and one answer for a host that asks and does not read, and locks the keyboard', () => {
        const answers = controls
          .map(({ sequence }) => spell(sequence, '0'))
          .map((request) => [request, start().play(request).heard('transmit')[0]])
          .filter(([, answer]) => answer && answer.source !== 'flow');
        assert.notEqual(answers.length, 0);
        for (const [request, { data }] of answers) {
          const session = start(heedsCts).play(signals({ cts: false, dsr: true, dcd: true }));
          session.play(request.repeat(Math.ceil((1.1 * TRANSMIT_LIMIT) / data.length)));
          const { wait, locked = wait } = session.terminal.indicators;
          assert.ok(locked);
          const { length } = session.expect({ sent: '' }).play(signals({ cts: true })).sent;
          assert.ok(length >= TRANSMIT_LIMIT && length < TRANSMIT_LIMIT + data.length);
        }
      });

      it('starts no timer for each function that a flood pushes through a slow line', () => {
        const session = start({ ...heedsCts, timing: 'authentic' }, { watched: true });
        const timed = controls.filter(({ mnemonic }) => /^(RIS|(DEC)?TST|BEL|Beep|LF)$/.test(mnemonic));
        session.play(
          timed.map(({ sequence }) => spell(sequence, '1').repeat(50)),
          FLOOD.subarray(0, RECEIVE_LIMIT),
        );
        assertBounded(session);
      });
    });
  }

  describe(`${model} under a flood`, () => {
    const waits = {
      'in local': [configure({ line: 'local' }), configure({ line: 'online' })],
      'on a slow line': [configure({ timing: 'authentic' }), configure({ timing: 'instant' })],
      ...(hold && { 'with its screen held': [hold, hold] }),
      ...(keys.includes('SetUp') && { 'with set-up open': [press('SetUp'), press('SetUp')] }),
    };
    for (const [how, [stop, go]] of Object.entries(waits)) {
      it(`keeps 4 Mi characters ${how}, and shows the end of them afterwards`, () => {
        const session = new Session(model).play(stop, FLOOD, 'end');
        assertBounded(session);
        assert.ok(session.events.length < 10);
        assert.equal(session.play(go).screen[24], 'end');
      });
    }

    const toPrinter = switches.printMode.values.includes('copy') ? '\x1b@' : '\x1b[5i';
    for (const [how, printer] of Object.entries({
      'is slow': { timing: 'authentic', printerBaud: 75 },
      'is not ready': { printer: 'not-ready' },
    })) {
      it(`keeps at most 1 MiB for a printer that ${how}, and loses nothing`, () => {
        const session = new Session(model, printer).play(toPrinter);
        session.clock.advance(100);
        const { terminal, clock } = session;
        for (let at = 0; at < FLOOD.length; at += 1 << 18) {
          terminal.write(FLOOD.subarray(at, at + (1 << 18)));
          assert.ok(terminal.reception.backlog <= RECEIVE_LIMIT);
          assert.ok(terminal.machine.printer.waiting < PRINT_LIMIT && clock.pending <= FEW_TIMERS);
        }
        session.play(configure({ timing: 'instant', printer: 'ready' }));
        assert.ok(FLOOD.equals(Buffer.from(session.printed, 'latin1')));
      });
    }
  });
}
