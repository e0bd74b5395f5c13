import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createTerminal } from '../../../src/headless.js';
import { models } from '../../../src/terminals/index.js';
import { CSI, DCS, powerCycle, Session, ST } from '../../support/transcript.js';
import { keys, pick } from './support.js';

/** Never change this file: every release must open it. */
const V1 = readFileSync(new URL('settings-v1.json', import.meta.url), 'utf8');
const altered = (fields) => JSON.stringify({ ...JSON.parse(V1), ...fields });
const lastSaved = (session) => session.heard('save').at(-1).settings;
const lock = (session) => (session.terminal.locked = true);

describe('non-volatile memory', () => {
  it('opens version 1, and announces the import', () => {
    const session = new Session('tvi-9220');
    session.terminal.importSettings(V1);
    session
      .play(powerCycle, keys('Shift-F6'), '\x05\t')
      .expect({ sent: 'ls\rcaf\xe9\r', columns: 132, cursor: [1, 5], switches: { baud: 1200 } });
    assert.equal(lastSaved(session), session.terminal.exportSettings());
  });

  it('puts what the operator changed over the installer’s values, and nothing else', () => {
    const session = new Session('dec-vt220', { baud: 300 }).play(
      keys('SetUp'),
      pick('Display', 'Jump', 'To Dir', 'Save'),
    );
    const later = { settings: lastSaved(session), switches: { baud: 9600, scrolling: 'jump' } };
    const { baud, scrolling } = createTerminal('dec-vt220', later).switches;
    assert.deepEqual([baud, scrolling], [9600, 'smooth']);
  });

  for (const model of Object.keys(models)) {
    it(`carries a ${model}’s settings to another`, () => {
      const [first, second] = [{ baud: 300, tabStops: '7' }, {}].map((switches) =>
        createTerminal(model, { switches }),
      );
      second.importSettings(first.exportSettings());
      second.reset();
      assert.deepEqual(second.switches, first.switches);
    });
  }

  for (const [model, switches, load, key] of [
    ['tvi-9220', { mode: 'tvs9220' }, `${DCS}1;1|17/6869${ST}`, 'Shift-F6'],
    ['tdv-2230', {}, `${DCS}P016869${ST}`, 'P1'],
  ]) {
    it(`keeps the keys that the host gives a ${model}`, () => {
      const next = new Session(model);
      next.terminal.importSettings(lastSaved(new Session(model, switches).play(load)));
      next.play(keys(key)).expect({ sent: 'hi' });
    });

    it(`a locked ${model} opens no set-up, and saves nothing`, () => {
      const session = new Session(model, switches)
        .play(keys('SetUp'), lock, keys('SetUp'), 'a')
        .expect({ screen: 'a' });
      session
        .play(load, `${CSI}?30h`, keys(key), powerCycle, keys(key))
        .expect({ sent: 'hi', switches: { setupLock: 'off' } });
      assert.deepEqual(session.heard('save'), []);
    });
  }

  for (const [json, cause] of [
    [V1.slice(0, 50), /not JSON/],
    ['null', /not in the format/],
    [altered({ version: 2 }), /version 2, which is newer/],
    [altered({ model: 'ti-924' }), /"ti-924", not "tvi-9220"/],
    [altered({ switches: { columns: 132, baud: 7 } }), /baud cannot be "7"/],
    [altered({ switches: { colour: 'red' } }), /no switch "colour"/],
    [altered({ switches: { encoding: 'utf-8' } }), /"encoding", which the page sets/],
    [altered({ changed: ['parity'] }), /"changed"/],
    [altered({ keys: [{ key: 1, text: 'a', destination: 0 }] }), /"keys"/],
    [altered({ keys: [17, 18].map((key) => ({ key, text: 'a'.repeat(200), destination: 0 })) }), /"keys"/],
  ]) {
    it(`refuses data, saying ${cause}`, () => {
      const session = new Session('tvi-9220');
      const before = session.terminal.exportSettings();
      assert.throws(() => session.terminal.importSettings(json), cause);
      assert.deepEqual([session.terminal.exportSettings(), session.events], [before, []]);
    });
  }
});
