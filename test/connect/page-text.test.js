/** Text between a host in the page and each terminal's real firmware. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LinkPort } from '../../src/components/terminal/host/link-port.js';
import { pageLink } from '../../src/connect/index.js';
import { Emulator } from '../../src/core/emulator.js';
import { models } from '../../src/terminals/index.js';
import { textOf, turn } from './support.js';

/** Joins a link to a terminal as an element does. */
async function connect(t, tag, switches = {}) {
  const terminal = new Emulator(models[tag], { switches });
  const live = new Proxy({}, { get: (_, name) => terminal.switches[name] });
  const characters = async (asked) => (await Promise.resolve(), terminal.characters(asked));
  const seen = { wire: '', paper: '' };
  let host;
  const link = pageLink((given) => new Promise(() => (host = given)));
  link.attach(new LinkPort({}, models[tag], live, {}, characters));
  const [reader, writer] = [link.readable.getReader(), link.writable.getWriter()];
  terminal.on('transmit', ({ data }) => void writer.write(data));
  terminal.on('print', ({ data }) => (seen.paper += textOf(data)));
  void (async () => {
    for (let chunk; (chunk = (await reader.read()).value); seen.wire += textOf(chunk))
      terminal.write(chunk.text ?? chunk);
  })();
  t.after(() => reader.cancel());
  await turn();
  const row = async (at = 0) => (await turn(), terminal.snapshot().lines[at].text.trimEnd());
  return { terminal, host, row, seen };
}

const LINES = [
  {},
  { dataBits: 7 },
  { encoding: 'utf-8' },
  { encoding: 'utf-8', dataBits: 7 },
  { dialect: 'xterm' },
  { dialect: 'xterm', dataBits: 7 },
];
const valuesOf = (tag, name) => models[tag].switches[name]?.values ?? [undefined];

/** The TDV has the letters of its Norwegian, Swedish and German versions; the 912 and 920 have ASCII alone. */
const TEXT = 'på kjære Grüße déjà señor “ok” ─ a\u030a';
const SHOWN = {
  'tdv-2230': 'på kjære Grüße déja senor "ok" ─ å',
  'tvi-912': 'pa kjare Gruse deja senor "ok" - a',
  'tvi-920': 'pa kjare Gruse deja senor "ok" - a',
};

for (const tag of Object.keys(models)) {
  test(`${tag} shows text in every mode, national set, word length, encoding and dialect`, async (t) => {
    for (const mode of valuesOf(tag, 'mode'))
      for (const characterSet of valuesOf(tag, 'characterSet'))
        for (const keyboardLanguage of valuesOf(tag, 'keyboardLanguage'))
          for (const line of LINES) {
            const switches = { mode, characterSet, keyboardLanguage, ...line };
            const { host, row } = await connect(t, tag, switches);
            await host.write(TEXT);
            const shown = SHOWN[tag] ?? 'på kjære Grüße déjà señor "ok" ─ å';
            assert.equal(await row(), shown, JSON.stringify(switches));
          }
  });
}

const national = (keyboardLanguage) => ({ characterSet: 'national', keyboardLanguage });

for (const [tag, switches, typed] of [
  ['tdv-2230', { keyboardLanguage: 'norwegian' }, 'Blåbærøl'],
  ['tdv-2230', { keyboardLanguage: 'german' }, 'Größe §'],
  ['dec-vt220', national('swedish'), 'Åsa Öberg é'],
  ['dec-vt220', national('british'), '£5'],
  ['dec-vt220', { ...national('german'), mode: 'vt100' }, 'Süß'],
  ['tvi-9220', { keyboardLanguage: 'german' }, 'Süß'],
  ['tvi-912', {}, 'a{|}~'],
]) {
  test(`${tag} gives the host "${typed}" as it was typed, and shows it`, async (t) => {
    for (const line of LINES) {
      const { terminal, host, row } = await connect(t, tag, { ...switches, ...line });
      const answer = host.readLine();
      terminal.type(`${typed}\r`);
      assert.deepEqual([await answer, await row()], [typed, typed], JSON.stringify(line));
      terminal.type(typed);
      await turn();
      assert.equal(await host.readText(), typed);
    }
  });
}

test("DEC's upper half is not Latin-1, either way, and the TI's is", async (t) => {
  for (const [tag, text, wire, shown] of [
    ['dec-vt220', 'Œœÿ¤é', '\xd7\xf7\xfd\xa8\xe9', 'Œœÿ¤é2x3?'],
    ['ti-924', '×÷ÿ¤é', '\xd7\xf7\xff\xa4\xe9', '×÷ÿ¤é2×3?'],
  ]) {
    const { terminal, host, row, seen } = await connect(t, tag);
    const answer = host.readText();
    terminal.type(text);
    assert.equal(await answer, text);
    await host.write(text);
    await turn();
    assert.equal(seen.wire, wire);
    await host.write('2×3я');
    assert.equal(await row(), shown);
  }
});

test('the sequences of keys keep their brackets on a national keyboard', async (t) => {
  const { terminal, host } = await connect(t, 'dec-vt220', national('german'));
  for (const key of ['Up', 'F6', 'ä']) terminal.press(key);
  await turn();
  assert.equal(await host.readText(), '\x1b[A\x1b[17~ä');
});

test('a string still carries bytes where the host can mean nothing else', async (t) => {
  const { terminal, host, row, seen } = await connect(t, 'dec-vt220');
  await host.write('\x9b5i\xd7\xfe\xa4\x9b4i');
  terminal.type('Œ');
  await host.write(textOf(await host.read()));
  await host.write(Uint8Array.of(0xf7));
  // With the line-drawing set in GR, 0xF1 is a rule and 0xF7 a tee. The sequence is cut in two.
  for (const piece of ['\x1b)0\x1b', '~\xf1\xf7']) await host.write(piece);
  assert.deepEqual([await row(), seen.paper], ['Œœ─┬', '\xd7\xfe\xa4']);
});

test('text follows a change to a 7-bit level in the same write', async (t) => {
  const { host, row } = await connect(t, 'dec-vt220');
  await host.write('\x1b[61"ppå');
  assert.equal(await row(), 'på');
});

test('writes that nobody awaits keep their order', async (t) => {
  const { host, row } = await connect(t, 'tdv-2230');
  for (const piece of ['a', 'å', 'b', Uint8Array.of(0x63), 'ø']) void host.write(piece);
  assert.equal(await row(), 'aåbcø');
});
