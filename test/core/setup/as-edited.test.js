// Settings as editors and file systems leave them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TERMINALS } from '../../support/terminals.js';
import { Session } from '../../support/transcript.js';

for (const { tag } of TERMINALS) {
  it(`${tag} opens settings that begin with a BOM`, () => {
    const saved = new Session(tag, { baud: 300 }).terminal.exportSettings();
    const { terminal } = new Session(tag);
    terminal.importSettings(`\ufeff${saved}\r\n`);
    assert.equal(terminal.switches.baud, 300);
    assert.doesNotThrow(() => new Session(tag, {}, { settings: `\ufeff${saved}` }));
  });
}

it('an answerback with decomposed accents is sent as their letters, and counted so', () => {
  const session = new Session('dec-vt220', { answerback: 'e\u0301'.repeat(30) });
  session.play('\x05').expect({ sent: '\xe9'.repeat(30) });
});

it('stored messages and keys may have decomposed accents, as characters or as escapes', () => {
  const { terminal } = new Session('tvi-9220', { answerback: 'café' });
  const keys = [{ key: 17, text: 'é', destination: 0 }];
  const saved = JSON.stringify({ ...JSON.parse(terminal.exportSettings()), changed: ['answerback'], keys });
  for (const accent of ['e\u0301', 'e\\u0301']) {
    const other = new Session('tvi-9220').terminal;
    other.importSettings(saved.replaceAll('é', accent));
    assert.equal(other.switches.answerback, 'café');
    assert.deepEqual(JSON.parse(other.exportSettings()).keys, keys);
  }
});
