import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { presetValues } from '../../src/core/setup/settings.js';
import * as hardware from '../../src/terminals/tvi-9220/worker.js';
import { SwitchMirror } from '../../src/worker/client/switch-mirror.js';
import { inEngine } from '../support/engine.js';

const V1 = readFileSync('test/core/setup/settings-v1.json', 'utf8');
const READY = presetValues(hardware.model);

/** A terminal in the engine. `ask` makes a request, and gives all that the terminal has said since the last. */
function open(powerOn) {
  const posted = [];
  const { terminal, turn } = inEngine(
    hardware,
    {},
    (message) => posted.push(structuredClone(message)),
    powerOn,
  );
  function ask(request) {
    terminal.call({ ...request, call: 1 });
    while (turn());
    return posted.splice(0);
  }
  return { started: posted.splice(0), ask };
}

const write = (data, origin = 'host') => ({ type: 'write', data, origin });
const reportIn = (messages) => messages.find(({ type }) => type === 'switches').detail;

describe('a terminal in the engine', () => {
  it('tells the page of restored switches as it gets ready', () => {
    const [{ type, detail }] = open({ settings: V1 }).started;
    const differing = Object.keys(READY).filter((name) => detail.switches.current[name] !== READY[name]);
    assert.deepEqual([type, differing.sort()], ['ready', ['answerback', 'columns', 'mode', 'tabStops']]);
  });

  it('says that it refused stored data, and works', () => {
    const { started, ask } = open({ settings: '{' });
    assert.deepEqual(
      started.map(({ type, refused }) => [type, refused]),
      [
        ['error', true],
        ['ready', undefined],
      ],
    );
    assert.equal(started[1].detail.switches.saved, undefined);
    assert.equal(JSON.parse(ask({ type: 'export-settings' })[0].result).model, 'tvi-9220');
  });

  it('gives a lent switch back as the host had it, and not as it was installed', () => {
    const { ask } = open();
    ask(write('\x1b[?7l'));
    assert.equal(reportIn(ask({ type: 'lend', switches: { autoWrap: 'on' } })).current.autoWrap, 'on');
    assert.equal(reportIn(ask({ type: 'end-loans', names: ['autoWrap'] })).current.autoWrap, 'off');
  });

  it('says nothing in answer to a seek, but tells of the switches that it changes', () => {
    const said = open().ask(write('\x07\x1b[c\x1b[i\x1b[?7l', 'seek'));
    assert.deepEqual(
      said.map(({ type }) => type),
      ['switch-change', 'reply'],
    );
  });
});

describe("the page's mirror", () => {
  const configure = (switches) => ({ type: 'configure', switches });
  const lend = (switches) => ({ type: 'lend', switches });
  const giveBack = (...names) => ({ type: 'end-loans', names });

  it('foresees what the engine then reports', () => {
    const { ask } = open();
    const mirror = new SwitchMirror(READY);
    for (const request of [
      configure({ baud: 300, dataBits: 7 }),
      lend({ dataBits: 8, encoding: 'utf-8' }),
      configure({ encoding: 'utf-8' }),
      giveBack('dataBits', 'encoding'),
      lend({ timing: 'authentic' }),
    ]) {
      mirror.expect(request)();
      assert.deepEqual(mirror.values, reportIn(ask(request)).current);
    }
    assert.deepEqual(mirror.values, {
      ...READY,
      baud: 300,
      dataBits: 7,
      encoding: 'utf-8',
      timing: 'authentic',
    });
    assert.deepEqual(open(mirror.powerOn).started[0].detail.switches.current, mirror.values);
  });

  it('keeps what the page has set over older news, and then follows the engine again', () => {
    const { ask } = open();
    const mirror = new SwitchMirror(READY);
    const older = reportIn(ask(configure({ baud: 300 })));
    const answered = mirror.expect(configure({ columns: 132 }));
    mirror.takeChange('columns', 80);
    mirror.takeReport(older);
    assert.deepEqual([mirror.values.columns, mirror.values.baud], [132, 300]);
    answered();
    mirror.takeChange('columns', 80);
    assert.equal(mirror.values.columns, 80);
  });
});
