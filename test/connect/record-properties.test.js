import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { record } from '../../src/connect/index.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { hostText, someSwitches } from '../support/arbitraries.js';
import { FakeClock } from '../support/fake-clock.js';
import { MODES, played } from '../support/playback.js';
import { asyncChecker, repeated } from '../support/properties.js';

const holds = asyncChecker(100);
const call = (method, ...given) => fc.tuple(fc.constant(method), ...given);
const often = (weight, arbitrary) => ({ weight, arbitrary });

/** These keep output from the screen, or put the state of the line and the keyboard on it. */
const HOLDING = /^(line|timing|printer|port|modem|terminalLock|dataSetReady|carrierDetect|screenSaver)$/;
const CHANGING = ['mode', 'columns', 'dataBits', 'encoding', 'dialect', 'autoWrap'];

function switchesOf(tag) {
  const { switches } = models[tag];
  const frequent = CHANGING.filter((name) => name in switches).map((name) =>
    fc.constantFrom(...switches[name].values).map((value) => ({ [name]: value })),
  );
  const any = someSwitches(tag, 4).map((some) =>
    Object.fromEntries(Object.entries(some).filter(([name]) => !HOLDING.test(name))),
  );
  return fc.oneof(...frequent, often(4, any));
}

function sessions(tag) {
  const output = hostText(tag, 8);
  const step = fc.oneof(
    often(
      6,
      call(
        'write',
        output.map((text) => Buffer.from(text, 'latin1')),
      ),
    ),
    often(2, call('write', output)),
    often(
      2,
      call('write', fc.constantFrom('é─😀', 'caf\xe9 \xc1\xc2', '\x1bc', '\x1b', 'c', '\xc3', '\xa9')),
    ),
    often(4, call('configure', switchesOf(tag))),
    call('reset'),
  );
  return repeated(step, 12);
}

/** The status line tells of the line, the keyboard and the printer, which are the player's own. */
const screenOf = (terminal) => ({ ...terminal.snapshot(), statusLine: undefined });

describe('what record() makes', () => {
  for (const { tag, mode, name } of MODES) {
    it(`plays to the screen that was seen on ${name}, whatever is written, switched and reset`, () =>
      holds(switchesOf(tag), sessions(tag), switchesOf(tag), async (switches, steps, others) => {
        const terminal = createTerminal(tag, { switches: { ...switches, mode }, clock: new FakeClock() });
        const recorder = record(terminal);
        for (const [method, ...given] of steps) terminal[method](...given);
        // The host may have put the terminal off line, or filled its printer.
        fc.pre(!terminal.busy);
        const player = await played(tag, recorder.stop(), { ...others, dialect: undefined });
        assert.deepEqual(screenOf(player.terminal), screenOf(terminal));
        assert.deepEqual(player.warnings, []);
        player.playback.seek(Infinity);
        await player.pass(0);
        assert.deepEqual(screenOf(player.terminal), screenOf(terminal));
      }));
  }
});
