import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readRecording, record } from '../../src/connect/index.js';
import { createTerminal } from '../../src/headless.js';
import { cast, MODES, played, textOf, V2, xtermRows } from '../support/playback.js';
import { checker } from '../support/properties.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const linesOf = (file) =>
  file
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The file of what `act` does to a new terminal. */
function session(tag, switches, act) {
  const terminal = createTerminal(tag, { switches });
  const recorder = record(terminal);
  act(terminal, recorder);
  return recorder.stop();
}

const written = (switches, ...pieces) =>
  session('dec-vt220', switches, (terminal) => pieces.forEach((piece) => terminal.write(piece)));

describe('record()', () => {
  it('keeps any bytes, in either encoding', () => {
    checker(200)(fc.array(fc.uint8Array()), fc.constantFrom('utf-8', '8-bit'), (pieces, encoding) =>
      assert.equal(
        readRecording(written({ encoding }, ...pieces)).data,
        Buffer.concat(pieces).toString('latin1'),
      ),
    );
  });

  it('takes strings as a UTF-8 terminal does', () => {
    assert.equal(
      readRecording(written({ encoding: 'utf-8' }, 'é\xc3\xa9 ─')).data,
      '\xc3\xa9\xc3\xa9 \xe2\x94\x80',
    );
  });

  it('writes UTF-8 as text, though a character is cut', () => {
    const [header, ...events] = linesOf(written({ encoding: 'utf-8' }, bytes('a\xc3'), bytes('\xa9')));
    assert.deepEqual([header.vdt_bytes, events.map(([, , text]) => text)], [undefined, ['a', 'é']]);
  });

  it('drops the eighth bit where the terminal does', () => {
    assert.equal(readRecording(written({ dataBits: 7 }, bytes('\xc8\xe9'))).data, 'Hi');
  });

  it('names the terminal, its mode, its columns and its TERM', () => {
    const [{ width, env, vdt }] = linesOf(written({ mode: 'vt100', columns: 132 }));
    assert.deepEqual(
      [width, env.TERM, vdt.terminal, vdt.switches.mode],
      [132, 'vt100', 'dec-vt220', 'vt100'],
    );
    assert.equal(linesOf(written({ dialect: 'xterm' }))[0].env.TERM, 'xterm-256color');
  });

  it('keeps keys, the answerback and programmed keys out of the file', () => {
    const file = session('dec-vt220', { answerback: 'secret' }, (terminal) => {
      terminal.type('secret');
      terminal.configure({ answerback: 'secret too' });
      terminal.reset();
    });
    assert.doesNotMatch(file + session('tdv-2230', { push1: 'secret' }, () => {}), /secret/);
  });

  it('makes asciicast v2, in which another player sees the sizes and the resets', async () => {
    const file = session('dec-vt220', {}, (terminal, recorder) => {
      terminal.write('gone');
      terminal.reset();
      recorder.mark('wide');
      terminal.configure({ columns: 132 });
      terminal.write('\x1b[1;130Hend');
    });
    const [header, ...events] = linesOf(file);
    assert.deepEqual([header.version, header.width, header.height], [2, 80, 24]);
    events.forEach(([time, code, data, ...rest], at) => {
      assert.ok(time >= (events[at - 1]?.[0] ?? 0));
      assert.deepEqual([code.length, typeof data, rest], [1, 'string', []]);
    });
    assert.equal((await xtermRows(file))[0], `${' '.repeat(129)}end`);
  });

  it('hears nothing once it has stopped', () => {
    const terminal = createTerminal('tvi-920');
    const recorder = record(terminal);
    const file = recorder.stop();
    terminal.write('late');
    assert.equal(recorder.toAsciicast(), file);
  });

  it('stops at a file that can still be played', () => {
    const terminal = createTerminal('tvi-920');
    const recorder = record(terminal);
    while (!recorder.full) terminal.write('\0'.repeat(1 << 18));
    assert.deepEqual(readRecording(recorder.stop()).warnings, []);
  });

  it('refuses what is no terminal', () => {
    for (const wrong of [null, 'dec-vt220', {}]) assert.throws(() => record(wrong), /takes a terminal/);
  });
});

describe('a recorded session', () => {
  for (const { tag, mode, name } of MODES) {
    it(`begins with what was on the screen of ${name}`, async () => {
      const terminal = createTerminal(tag, { switches: { mode } });
      terminal.write('Welcome\r\n$ ');
      const recorder = record(terminal);
      terminal.write('ls');
      for (const dialect of [undefined, 'native'])
        assert.equal(textOf((await played(tag, recorder.stop(), { dialect })).terminal), 'Welcome\n$ ls');
    });
  }

  it('begins with the renditions, line sizes and line drawing that were on the screen', async () => {
    const terminal = createTerminal('dec-vt220');
    terminal.write('\x1b#6\x1b[1;4mA\x1b[0;7m  \x1b[m\r\n\x1b(0lqk\x1b(B\xe9\x1b[9;9H');
    const player = await played('dec-vt220', record(terminal).stop());
    assert.deepEqual(player.terminal.snapshot(), terminal.snapshot());
  });

  it('has a change in set-up before the output that waited for set-up to close', async () => {
    const file = session('dec-vt220', {}, (terminal) => {
      terminal.press('SetUp');
      terminal.write('waited');
      // VT220 Owner's Manual 4: the first field of the Display screen is the width.
      for (const key of ['Enter', 'Right', 'Right', 'Enter', 'SetUp']) terminal.press(key);
    });
    const { terminal } = await played('dec-vt220', file);
    assert.deepEqual([terminal.snapshot().columns, textOf(terminal)], [132, 'waited']);
  });

  it("follows a host's hard reset to the saved switches", async () => {
    const terminal = createTerminal('dec-vt220');
    terminal.write('\x1b[?3h');
    const recorder = record(terminal);
    terminal.write('wide\x1bcnarrow');
    const player = await played('dec-vt220', recorder.stop());
    assert.deepEqual([player.terminal.snapshot().columns, textOf(player.terminal)], [80, 'narrow']);
  });

  it('has no size that a live host asked for in vain', async () => {
    const file = session('dec-vt220', { dialect: 'xterm' }, (terminal) =>
      terminal.writeFrom('host', '\x1b[8;24;4tabcdef'),
    );
    assert.equal(textOf((await played('dec-vt220', file)).terminal), 'abcdef');
  });

  it('leaves its mode and columns until a reset, and saves nothing', async () => {
    const { terminal } = await played('dec-vt220', written({ mode: 'vt52', columns: 132 }, 'a'));
    assert.deepEqual(
      [terminal.switches.mode, terminal.switches.columns, textOf(terminal)],
      ['vt52', 132, 'a'],
    );
    terminal.reset();
    const fresh = createTerminal('dec-vt220');
    assert.deepEqual(
      [terminal.switches, terminal.exportSettings()],
      [fresh.switches, fresh.exportSettings()],
    );
  });

  for (const { tag, mode, name } of MODES) {
    it(`of a VT220 plays on ${name}`, async () => {
      const file = written({}, 'gone', bytes('\x9bH\x9b2J\x9b2;3Hac\x1b[D\x1b[@b'));
      const { terminal, warnings } = await played(tag, file, { mode });
      assert.deepEqual([textOf(terminal), warnings], ['\n  abc', []]);
    });
  }

  it('of a 920 plays on a 912, and warns on a terminal of another language', async () => {
    const file = session('tvi-920', {}, (terminal) => terminal.write('\x1b=!"a'));
    const relative = await played('tvi-912', file);
    assert.deepEqual([textOf(relative.terminal), relative.warnings], ['\n  a', []]);
    assert.match((await played('dec-vt220', file)).warnings.join(), /language of <tvi-920>/);
  });

  it('sets no switch but those of the picture, and no value that the terminal lacks', async () => {
    const switches = {
      mode: 'vt220',
      line: 'local',
      answerback: 'x',
      columns: 9,
      autoWrap: {},
      cursor: null,
    };
    const file = cast(
      { ...V2, vdt: { terminal: 'dec-vt220', switches } },
      [0, 'v', '{'],
      [0, 'v', 7],
      [0, 'o', 'a'],
    );
    const { terminal } = await played('dec-vt220', file);
    assert.deepEqual([terminal.switches, textOf(terminal)], [createTerminal('dec-vt220').switches, 'a']);
  });
});
