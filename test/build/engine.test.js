/** The build cuts the engine into chunks, and joins them again. That may not change what it does. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { C0_NAMES } from '../../src/core/codes.js';
import { models } from '../../src/terminals/index.js';
import { conversation } from '../support/sandbox.js';

const built = readFileSync('dist/worker.js', 'utf8');
const [{ version }] = await conversation(built, []);

const sourceOf = (name) =>
  buildSync({
    stdin: {
      contents: `import { serve } from './worker/engine/serve.js';
        import * as hardware from './terminals/${name}/worker.js';
        serve(self, [hardware], '${version}');`,
      resolveDir: 'src',
    },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

const request = (type, more) => ({ type, call: true, ...more });
const write = (data) => request('write', { data, origin: 'script' });
const press = (key, modifiers = {}) => ({ type: 'press', key, modifiers });
const snapshot = request('snapshot');
const screenshot = (effects) =>
  request('screenshot', {
    look: {
      width: 400,
      height: 300,
      phosphor: '#45ff78',
      glass: '#080f0a',
      brightness: 50,
      contrast: 50,
      effects,
    },
  });

const NAMED = { CSI: '\x1b[', DCS: '\x1bP', SP: ' ', Dscs: '0', '...': '' };
const PARAMETERS = ['', '1', '2', '5', '17'];
const TEXT = 'The quick brown fox \xe9\xc5\r\n';
const SETUP_KEYS = ['Up', 'Down', 'Down', 'Left', 'Right', 'Right', 'Enter', 'Enter', 'Return', '1', ' '];

/** A sequence as the manuals write it, with a value for its parameters. */
function spelled({ sequence, open }, parameter) {
  const piece = (name) =>
    C0_NAMES.includes(name)
      ? String.fromCharCode(C0_NAMES.indexOf(name))
      : (NAMED[name] ?? (/^P[a-z]+$/.test(name) ? parameter : name));
  return sequence.split(' ').map(piece).join('') + (open ? '17/41;B~~/~\x1b\\' : '');
}

const hasSetup = (name) => models[name].keys.some((key) => key === 'SetUp' || key === 'Mode');
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 220, numRuns, unbiased: true });

/** For each mode, every control function and every key; then a walk through set-up, and a random session. */
function stepsFor(name) {
  const { modes, keys, switches } = models[name];
  const inMode = (mode) => [
    request('reset'),
    request('configure', { switches: switches.mode?.values.includes(mode) ? { mode } : {} }),
  ];
  const everything = Object.entries(modes).flatMap(([mode, { controls }]) => [
    ...controls.flatMap((control, at) => [
      ...inMode(mode),
      write(TEXT + spelled(control, PARAMETERS[at % PARAMETERS.length]) + TEXT),
      snapshot,
    ]),
    ...keys.flatMap((key) => [
      ...inMode(mode),
      press(key),
      press(key, { shift: true }),
      press(key, { ctrl: true }),
    ]),
  ]);

  const shiftMode = press('Mode', { shift: true });
  const opening = keys.includes('SetUp') ? [press('SetUp')] : [shiftMode, shiftMode];
  const walk = sample(fc.constantFrom(...SETUP_KEYS), hasSetup(name) ? 180 : 0).flatMap((key, at) => [
    ...(at % 30 ? [] : [request('reset'), ...opening]),
    press(key),
    snapshot,
  ]);

  const controls = Object.values(modes).flatMap((table) => table.controls);
  const settings = Object.entries(switches).flatMap(([name, { values = [] }]) =>
    values.map((value) => ({ [name]: value })),
  );
  const step = fc.oneof(
    fc
      .tuple(fc.constantFrom(...controls), fc.constantFrom(...PARAMETERS))
      .map((each) => write(spelled(...each) + TEXT)),
    fc.constantFrom(...settings).map((switches) => request('configure', { switches })),
    fc.constantFrom(...keys, 'a', '1').map((key) => press(key)),
    fc.constantFrom(snapshot, 200, request('export-settings'), { type: 'type', text: 'ls -l' }),
  );
  const session = sample(step, 400).flatMap((each, at) => (at % 50 ? [each] : [request('reset'), each]));

  const glyphs = write(String.fromCharCode(...[...models[name].repertoire].filter((code) => code > 0x20)));
  const pictures = [glyphs, screenshot([]), screenshot(['glow', 'persistence', 'curvature'])];
  return [
    { type: 'create', version, model: name, switches: {}, lent: {}, locked: false },
    ...pictures,
    ...everything,
    ...walk,
    ...session,
  ];
}

describe('the built engine says what the source says', () => {
  for (const name of Object.keys(models)) {
    it(name, async () => {
      const steps = stepsFor(name);
      const expected = await conversation(sourceOf(name), steps);
      const results = expected.map(({ result }) => result);
      assert.deepEqual(
        expected.find(({ type, error }) => error ?? type === 'error'),
        undefined,
      );
      assert.ok(
        results.some((result) => /^[\da-f]{32}$/.test(result)),
        'a picture was taken',
      );
      if (hasSetup(name))
        assert.ok(
          results.some((result) => /set-?up|C o n f/i.test(result?.lines?.map(({ text }) => text).join())),
          'set-up was open',
        );

      const said = await conversation(built, steps);
      expected.forEach((message, at) => assert.deepEqual(said[at], message));
      assert.equal(said.length, expected.length);
    });
  }
});

it('tells a page of another version what is wrong, though that page does not ask', async () => {
  const [, { type, detail }] = await conversation(built, [{ type: 'create', model: 'any', switches: {} }]);
  assert.equal(type, 'failed');
  assert.ok(
    detail.includes(`worker.js is of version ${version}, but the page's scripts are of another.`),
    detail,
  );
});
