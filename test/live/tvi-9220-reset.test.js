import assert from 'node:assert/strict';
import { needing } from '../support/needing.js';
import { screenWith } from './screen.js';
import { start } from './start.js';

/** Leaves margins, origin mode, no wrap, insert mode, reverse video and line drawing behind, and then resets. */
const SCRIPT = String.raw`printf '\033[5;9r\033[?6h\033[?7l\033[4h\033[7m\033(0'; tput reset; printf '\033[Habc\rx'; cat`;

for (const mode of ['tvs9220', 'vt220']) {
  needing('tput')(`tput reset restores a 9220 in ${mode} mode, and saves nothing (table 5-4)`, async (t) => {
    const session = await start(t, ['sh', '-c', SCRIPT], { model: 'tvi-9220', switches: { mode } });
    const [{ text, spans }] = (await screenWith(session, 'xbc')).lines;
    assert.deepEqual([text.trimEnd(), spans], ['xbc', []]);
    assert.equal(session.terminal.switches.autoWrap, 'on');
    assert.deepEqual(JSON.parse(session.terminal.exportSettings()).changed, []);
  });
}
