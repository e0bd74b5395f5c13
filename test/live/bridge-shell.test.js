// A shell as the bridge starts it, on every model in every mode.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe } from 'node:test';
import { profileOf } from '../../src/bridge/profiles.js';
import { spawnPty } from '../../src/bridge/pty.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { needing } from '../support/needing.js';

const it = needing(['bash', 'tput', 'tic']);

for (const [model, { switches }] of Object.entries(models)) {
  const { plain } = (await import(`../../src/terminals/${model}/key-map.js`)).keyMap;

  describe(`a shell on a ${model}`, { timeout: 60_000 }, () => {
    for (const mode of [undefined, ...(switches.mode?.values ?? [])]) {
      it(`in ${mode ?? 'its first'} mode has a clean prompt, rubs out, and addresses the cursor`, async (t) => {
        const profile = profileOf(model, mode);
        assert.ok(existsSync(`terminfo/${profile.term}.ti`));
        const terminal = createTerminal(model, { switches: { mode } });
        const pty = await spawnPty(['env', 'PS1=$ ', 'HISTFILE=', 'bash', '--norc'], {
          ...profile,
          encoding: '8-bit',
        });
        t.after(() => once(pty.destroy(), 'close'));
        pty.on('data', (bytes) => terminal.write(bytes));
        terminal.on('transmit', ({ data }) => pty.write(data));
        const rows = () => terminal.snapshot().lines.map(({ text }) => text.trimEnd());
        async function shows(row, text) {
          while (!rows()[row].includes(text)) await once(pty, 'data');
          assert.equal(rows()[row], text);
        }

        await shows(0, '$');
        terminal.type('echo ask; read word; tput cup 9 4; echo "<$word>"\r');
        await shows(1, 'ask');
        terminal.type('cab');
        terminal.press(plain.Backspace);
        terminal.type('t\r');
        await shows(9, '    <cat>');
      });
    }
  });
}
