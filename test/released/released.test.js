/**
 * What users of a release rely on. The files beside this one were written by that release's build, and are
 * only ever added to.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createTerminal } from 'vdt-elements/core';
import { readRecording } from 'vdt-elements/connect';
import { exportsOf, programOf } from '../../scripts/describe/program.js';
import { profileOf } from '../../src/bridge/profiles.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const words = (text = '') => text.split(' ').filter(Boolean);
const namesOf = (list = []) => list.map(({ name }) => name);

/** Fails with the released names that are gone. */
const assertKeeps = (present, released) =>
  assert.deepEqual(
    words(released).filter((name) => !present.includes(name)),
    [],
  );

const { entries, files, bin, bridgeFlags } = readJson('test/released/entries.json');
const manifest = readJson('package.json');

describe('the released package', () => {
  it('keeps every file', () => {
    assert.deepEqual(
      files.filter((file) => !existsSync(file)),
      [],
    );
  });

  it('keeps every entry, with its values and types', async () => {
    const typed = Object.keys(entries).filter((entry) => entries[entry].types !== undefined);
    assertKeeps(Object.keys(manifest.exports), Object.keys(entries).join(' '));
    const program = programOf(typed.map((entry) => manifest.exports[entry].types));
    for (const entry of typed) {
      const { values, types } = entries[entry];
      assertKeeps(Object.keys(await import(`vdt-elements${entry.slice(1)}`)), values);
      assertKeeps(namesOf(exportsOf(program, manifest.exports[entry].types)), `${values} ${types}`);
    }
  });

  it("keeps the bridge's command and flags", () => {
    assert.equal(manifest.bin['vdt-bridge'], bin['vdt-bridge']);
    const help = execFileSync(process.execPath, [bin['vdt-bridge'], '--help'], { encoding: 'utf8' });
    assertKeeps(help.match(/--[a-z-]+/g), bridgeFlags);
    assert.match(help, /\(default: dec-vt220\)/);
  });

  for (const [encoding, data] of Object.entries({ 'utf-8': 'caf\xc3\xa9\r\n', '8-bit': 'caf\xe9\r\n' })) {
    it(`reads what record() made of ${encoding} output`, () => {
      const recording = readRecording(readFileSync(`test/released/${encoding}.cast`));
      assert.deepEqual(
        [recording.data, recording.encoding, recording.markers[0].label],
        [data, encoding, 'end'],
      );
    });
  }
});

const declared = readJson('custom-elements.json').modules.flatMap(({ declarations }) => declarations);
const completions = readJson('dist/editors/vscode.html-data.json').tags;

for (const tag of readdirSync('test/released/elements').map((file) => file.replace('.json', ''))) {
  const released = readJson(`test/released/elements/${tag}.json`);

  describe(`the released <${tag}>`, () => {
    it('keeps its attributes and their values', async () => {
      const { [released.class]: Element } = await import(`vdt-elements/${tag}`);
      assertKeeps(Element.observedAttributes, Object.keys(released.attributes).join(' '));
      const { attributes } = completions.find(({ name }) => name === tag);
      for (const [attribute, values] of Object.entries(released.attributes))
        assertKeeps(namesOf(attributes.find(({ name }) => name === attribute).values), values);
    });

    it('keeps its members, events, parts and CSS properties', () => {
      const element = declared.find(({ tagName }) => tagName === tag);
      for (const kind of ['members', 'events', 'cssParts', 'cssProperties'])
        assertKeeps(namesOf(element[kind]), released[kind]);
    });

    if (!released.settings) return;

    it('keeps its keys and presets', () => {
      for (const key of words(released.keys)) assert.doesNotThrow(() => createTerminal(tag).press(key));
      for (const [preset, json] of Object.entries(released.presets)) {
        const { switches } = createTerminal(tag, { preset });
        assert.deepEqual({ ...switches, ...JSON.parse(json) }, switches);
      }
    });

    it('opens its stored settings whole', () => {
      const stored = JSON.parse(released.settings);
      const opened = JSON.parse(createTerminal(tag, { settings: released.settings }).exportSettings());
      assert.deepEqual({ ...opened.switches, ...stored.switches }, opened.switches);
      assert.deepEqual([opened.changed, opened.keys], [stored.changed, stored.keys]);
    });

    it('keeps what the bridge tells a host in each mode', () => {
      for (const [mode, told] of Object.entries(released.bridge)) {
        const { term, erase, columns, rows } = profileOf(tag, mode === 'default' ? undefined : mode);
        assert.equal(`${term} ${erase} ${columns}x${rows}`, told);
      }
    });
  });
}
