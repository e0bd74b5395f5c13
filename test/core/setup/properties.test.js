import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createTerminal } from '../../../src/headless.js';
import { models } from '../../../src/terminals/index.js';
import { someSwitches } from '../../support/arbitraries.js';
import { checker } from '../../support/properties.js';
import { press, Session } from '../../support/transcript.js';

const holds = checker(40);

for (const [model, { keys }] of Object.entries(models)) {
  describe(`${model} properties`, () => {
    if (keys.includes('SetUp')) {
      it('no keys in set-up throw, spoil the screen, or save what cannot be read', () => {
        const key = fc.oneof(
          { weight: 5, arbitrary: fc.constantFrom('Enter', 'Enter', 'Down', 'Right', 'Right', 'Up', 'Left') },
          fc.constantFrom(...keys, ...'sa0 ', 'Escape'),
        );
        const stroke = fc.tuple(key, fc.record({ shift: fc.boolean(), ctrl: fc.boolean() }));
        holds(fc.array(stroke, { maxLength: 80, size: 'max' }), (strokes) => {
          const { terminal } = new Session(model).play(press('SetUp'));
          for (const each of strokes) {
            terminal.press(...each);
            const { cursor, columns } = terminal.picture();
            assert.ok(cursor.row <= 24 && cursor.column >= 0 && cursor.column < columns);
          }
          for (const { text } of terminal.snapshot().lines) assert.doesNotMatch(text, /undefined|\p{Cc}/u);
          const settings = terminal.exportSettings();
          assert.equal(createTerminal(model, { settings }).exportSettings(), settings);
        });
      });
    }

    it('any saved switches come back from their JSON, and survive a reset', () => {
      holds(someSwitches(model, 30), (switches) => {
        const { dialect, encoding, timing, printer, strict } = switches;
        const source = new Session(model, switches).terminal;
        const { terminal } = new Session(model, { dialect, encoding, timing, printer, strict });
        terminal.importSettings(source.exportSettings());
        assert.deepEqual(terminal.switches, source.switches);
        terminal.reset();
        assert.deepEqual(terminal.switches, source.switches);
      });
    });

    it('spoiled settings are taken whole, or refused with nothing changed', () => {
      const sound = createTerminal(model, { switches: { baud: 300 } }).exportSettings();
      const data = JSON.parse(sound);
      const replaced = (object) =>
        fc
          .tuple(fc.constantFrom(...Object.keys(object)), fc.jsonValue())
          .map(([name, value]) => ({ ...object, [name]: value }));
      const spoiled = fc.oneof(
        fc
          .tuple(fc.nat(sound.length), fc.string({ maxLength: 2 }))
          .map(([at, text]) => sound.slice(0, at) + text + sound.slice(at + 1)),
        fc
          .array(
            fc.record({ key: fc.integer({ min: 15, max: 56 }), text: fc.string(), destination: fc.nat(5) }),
          )
          .map((keys) => JSON.stringify({ ...data, keys })),
        replaced(data).map((each) => JSON.stringify(each)),
        replaced(data.switches).map((switches) => JSON.stringify({ ...data, switches })),
      );
      holds(spoiled, (json) => {
        const terminal = createTerminal(model);
        const state = () => [terminal.exportSettings(), terminal.switches];
        const before = state();
        try {
          terminal.importSettings(json);
        } catch (error) {
          assert.match(String(error), /^RangeError: The settings /);
          assert.deepEqual(state(), before);
          return;
        }
        assert.equal(terminal.switches.baud, Number(JSON.parse(json).switches.baud ?? before[1].baud));
        terminal.importSettings(terminal.exportSettings());
      });
    });
  });
}
