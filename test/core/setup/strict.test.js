import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { models } from '../../../src/terminals/index.js';
import { configure, CSI, ESC, press, Session, stroke, transcripts } from '../../support/transcript.js';

describe('the strict switch', () => {
  for (const model of Object.keys(models)) {
    it(`is off in ready, on in factory, and never stored, on the ${model}`, () => {
      const { terminal } = new Session(model).expect({ switches: { strict: 'off' } });
      const settings = terminal.exportSettings();
      assert.doesNotMatch(settings, /strict/);
      const factory = new Session(model, {}, { preset: 'factory', settings });
      factory.terminal.importSettings(settings);
      factory.expect({ switches: { strict: 'on' } });
    });
  }
});

const STRICT = { strict: 'on' };

describe('Ctrl-S and Ctrl-Q (VT220 RM table 3-5)', () => {
  const { check } = transcripts('dec-vt220');
  const held = [stroke('Ctrl-s'), stroke('Ctrl-s'), 'a'];
  check('hold the screen', held, { screen: '', sent: '', lamps: ['holdScreen'] }, STRICT);
  check('release it', [held, stroke('Ctrl-q')], { screen: 'a', sent: '', lamps: [] }, STRICT);
  check(
    'are sent while XOFF is off',
    held,
    { screen: 'a', sent: '\x13\x13' },
    { ...STRICT, handshake: 'none' },
  );
  check('are sent without strict', held, { screen: 'a', sent: '\x13\x13' });
});

for (const [model, key] of Object.entries({
  'dec-vt220': press('HoldScreen'),
  'ti-924': stroke('Alt-Attn'),
})) {
  describe(`Hold Screen without XOFF on the ${model} (VT220 UG 5, TI 924 6.7)`, () => {
    const { check } = transcripts(model, { handshake: 'none' });
    check('is dead', [key, 'a'], { screen: 'a', lamps: [] }, STRICT);
    check('works without strict', [key, 'a'], { screen: '', lamps: ['holdScreen'] });
    check('lets go when strict comes on', [key, 'a', configure(STRICT)], { screen: 'a', lamps: [] });
  });
}

describe('national mode (VT220 UG 1 and table 4-6)', () => {
  const { check } = transcripts('dec-vt220');
  const sets = `${CSI}?42h${ESC}(R[${ESC}(B[${ESC}(K[`;
  check(
    'offers the set of the keyboard alone',
    sets,
    { screen: 'Ä[Ä' },
    { ...STRICT, keyboardLanguage: 'german' },
  );
  check(
    'is not there with the North American keyboard',
    `${sets}\xe9`,
    { screen: '[[[é', switches: { characterSet: 'multinational' } },
    STRICT,
  );
  check('is not there by attribute either', '\xe9', { screen: 'é' }, { ...STRICT, characterSet: 'national' });
  check('offers every set without strict', sets, { screen: '°[Ä' });
});

describe('what the host sends in local', () => {
  const steps = [configure({ line: 'local' }), 'a', configure({ line: 'online' }), 'b'];
  for (const model of ['tvi-9220', 'ti-924']) {
    const { check } = transcripts(model);
    check(`is lost on the ${model} (9220 table 5-7, TI 924 3.6)`, steps, { screen: 'b' }, STRICT);
    check(`waits on the ${model} without strict`, steps, { screen: 'ab' });
  }
  transcripts('dec-vt220').check('always waits on the VT220 (UG 1)', steps, { screen: 'ab' }, STRICT);
});
