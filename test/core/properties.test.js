import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { models } from '../../src/terminals/index.js';
import { happenings, highlighted, hostText, someSwitches, take } from '../support/arbitraries.js';
import { FakeClock } from '../support/fake-clock.js';
import { checker } from '../support/properties.js';
import { Session } from '../support/transcript.js';

const holds = checker(30);
const lengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

/** Longer than a break, a disconnect and a power-up test. */
const SETTLING = ['advance', 10_000];

function played(session, steps, lengths) {
  for (const step of steps) take(session, step, lengths);
  return session;
}

/** Everything that can be seen of a session. Runs of printer output, and saves, may be grouped in any way. */
const outcome = ({ terminal, events, printed }) => ({
  snapshot: terminal.snapshot(),
  switches: terminal.switches,
  indicators: terminal.indicators,
  signals: terminal.signals,
  saved: terminal.exportSettings(),
  events: events.filter(({ name }) => name !== 'print' && name !== 'save'),
  printed,
});

/** The same, where data may have waited: lamps and flow control follow the buffer, which fills by writes. */
function outcomeOverTime(session) {
  const { events, ...others } = outcome(session);
  const isPaced = ({ name, detail }) =>
    name === 'indicators' || name === 'signals' || detail.source === 'flow';
  return { ...others, events: events.filter((event) => !isPaced(event)) };
}

const isWithin = (value, low, high) => Number.isInteger(value) && value >= low && value <= high;

function assertInRange(terminal) {
  const { row, column, top, bottom, rows, columns } = terminal.machine.screen;
  assert.equal(new Set(rows).size, 24);
  assert.ok(isWithin(top, 0, 23) && isWithin(bottom, top, 23), `The margins are ${top} and ${bottom}.`);
  const picture = terminal.picture();
  const { cursor, status } = picture;
  const shown = [...picture.rows, status][cursor.row];
  assert.ok(isWithin(column, 0, rows[row].width(columns) - 1), `The cursor is at ${row}, ${column}.`);
  assert.ok(
    isWithin(cursor.column, 0, shown.width(picture.columns) - 1),
    `The cursor shows at ${cursor.row}, ${cursor.column}.`,
  );
}

function assertSound({ columns, lines, statusLine }) {
  assert.equal(lines.length, 24);
  for (const { text, size, spans } of [...lines, ...(statusLine ? [statusLine] : [])]) {
    assert.equal(text.length, size === 'single' ? columns : columns / 2);
    assert.doesNotMatch(text, /[\0-\x1f\x7f-\x9f\ud800-\udfff]/);
    assert.ok(spans.every(({ start, end }) => start < end && end <= text.length));
  }
}

for (const [model, declared] of Object.entries(models)) {
  const text = hostText(model, 60);
  const steps = happenings(model, 30);
  const switches = someSwitches(model, 10);
  const encoding = fc.constantFrom(...declared.switches.encoding.values);
  const options = fc.record({
    preset: fc.constantFrom('ready', 'ready', 'factory'),
    watched: fc.boolean(),
  });

  for (const mode of declared.switches.mode?.values ?? [undefined]) {
    describe(`${model} in ${mode ?? 'its only'} mode`, () => {
      const start = (others, options) => new Session(model, { ...others, mode }, options);

      it('nothing throws, or takes the cursor or the margins out of range', () => {
        holds(switches, options, steps, (switches, options, steps) => {
          const session = start(switches, options);
          const { terminal, clock } = session;
          for (const step of steps) {
            take(session, step);
            assertInRange(terminal);
          }
          assertSound(terminal.snapshot());
          take(session, SETTLING);
          assertInRange(terminal);
          assertSound(terminal.snapshot());
          assert.ok(clock.pending <= 5, `${clock.pending} timers run.`);
          terminal.importSettings(terminal.exportSettings());
        });
      });

      it('bytes cut anywhere give the same events, in the same order, as in one piece', () => {
        holds(text, lengths, encoding, (text, lengths, encoding) => {
          const run = (lengths) => outcome(played(start({ encoding }), [['write', text]], lengths));
          assert.deepEqual(run(lengths), run());
        });
      });

      it('highlighted lines give the same screen in one piece as byte by byte', () => {
        holds(switches, highlighted, (switches, text) => {
          const run = (lengths) => played(start(switches), [['write', text], SETTLING], lengths);
          assert.deepEqual(run([1]).terminal.snapshot(), run().terminal.snapshot());
        });
      });

      it('bytes cut anywhere give the same result, whatever else happens', () => {
        holds(switches, options, steps, lengths, (switches, options, steps, lengths) => {
          const run = (lengths) => played(start(switches, options), steps, lengths);
          const whole = run();
          // The port reads a write as it arrives, before the terminal obeys what in it resets the port.
          fc.pre(!whole.heard('switch-change').some(({ name }) => name === 'dataBits' || name === 'port'));
          assert.deepEqual(outcomeOverTime(run(lengths)), outcomeOverTime(whole));
        });
      });

      it('timing changes when things happen, and not what is shown or printed', () => {
        holds(text, (text) => {
          // NUL takes away a power-on message. Waiting for every timer would let a screen saver start.
          const steps = [['write', `\0${text}`]];
          const paced = played(start({ timing: 'authentic' }, { watched: true }), steps);
          const instant = played(start(), steps);
          for (let seconds = 0; paced.terminal.busy; seconds++) {
            assert.ok(seconds < 600, 'It never finishes.');
            paced.clock.advance(1000);
          }
          assert.deepEqual(paced.terminal.snapshot(), instant.terminal.snapshot());
          paced.clock.drain();
          assert.equal(paced.printed, instant.printed);
        });
      });

      it('after a reset it goes on as a new terminal with the same saved settings does', () => {
        holds(switches, options, steps, steps, (switches, options, before, after) => {
          const used = played(start(switches, options), before);
          const { terminal } = used;
          // What is on the wires is no part of the terminal, and a reset does not drop it.
          terminal.machine.discardReceived();
          terminal.machine.printer.discard();
          terminal.machine.transmitter.cancel();
          played(used, [['setSignals', { cts: null, dsr: null, dcd: null }], SETTLING, ['reset']]);
          const { installed } = terminal.machine.settings;
          // At another time of day, a character that is just due might round the other way.
          const clock = new FakeClock(used.clock.now());
          const fresh = new Session(model, installed, {
            ...options,
            clock,
            settings: terminal.exportSettings(),
          });
          const [again, first] = [used, fresh].map((session) => {
            played(session, [SETTLING]).events.length = 0;
            return outcome(played(session, after));
          });
          assert.deepEqual(again, first);
        });
      });
    });
  }
}
