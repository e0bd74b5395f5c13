import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { knowsAnsi } from '../../src/components/terminal/playback/language.js';
import { createTerminal } from '../../src/headless.js';
import { models } from '../../src/terminals/index.js';
import { cast, MODES, played, playOn, rowsOf, textOf, V2, xtermRows } from '../support/playback.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const XTERM = { ...V2, env: { TERM: 'xterm-256color' } };
const once = (header, output) => cast(header, [0, 'o', output]);
const ttyrec = (text) =>
  Buffer.concat([Buffer.from(Uint32Array.of(1e9, 0, text.length).buffer), bytes(text)]);
const takesAnsi = ({ tag, mode }) => {
  const terminal = createTerminal(tag, { switches: { mode } });
  terminal.write('\x1b[2;2Ha');
  return textOf(terminal) === '\n a';
};

/** The screen of a terminal that is given the bytes as they are. */
function untouched(tag, mode, data) {
  const terminal = createTerminal(tag, { switches: { mode } });
  terminal.write(data);
  return terminal.snapshot();
}

const MODERN =
  '\x1b]0;title é\x07\x1b]8;;http://x\x1b\\\x1bktmux\x1b\\\x1b[?2004h\x1b[?1049h\x1b[>4;2m\x1b[?1h\x1b=\x1b[22;0;0t\x1b[2 q\x1b[?25l' +
  '\x1b[38;5;5ma\x1b[38;2;1;5;7mb\x1b[38:2::1:5:7mc\x1b[91md\x1b(B\x1b[m\x1b[3;5He\x1b[K\x1b[?12l\x1b[?25h';
const PERIOD = '\x1b[H\x1b[J\x1b[?4h\x1b[1q\x1b[2;3H\x1b[7mone\x1b[m\x1b[3;1Htwo\x1b[?4l';

describe('the choice of dialect', () => {
  for (const { tag, mode, name } of MODES) {
    const ansi = takesAnsi({ tag, mode });

    it(`knows whether ${name} takes ANSI`, () => {
      const { profiles } = models[tag];
      assert.equal(knowsAnsi((profiles[mode] ?? Object.values(profiles)[0]).term), ansi);
    });

    it(`leaves no debris of xterm's output, cut anywhere, on ${name}`, async () => {
      const file = cast(V2, ...[...MODERN].map((each, at) => [at, 'o', each]));
      const { terminal } = await played(tag, file, { mode });
      assert.deepEqual([textOf(terminal), terminal.switches.dialect], ['abcd\n\n    e', 'native']);
    });

    it(`plays a period file ${ansi ? 'untouched' : 'translated'} on ${name}`, async () => {
      const { terminal, dialects } = await played(tag, PERIOD, { mode });
      assert.deepEqual([textOf(terminal), dialects], ['\n  one\ntwo', [ansi ? 'native' : 'xterm']]);
    });
  }

  for (const [name, file, dialect] of [
    ['a header that names xterm', once(XTERM, 'a'), 'xterm'],
    [
      'a header that names tmux',
      once({ version: 3, term: { cols: 80, rows: 24, type: 'tmux-256color' } }, 'a'),
      'xterm',
    ],
    ['a header that names a VT100', once({ ...V2, env: { TERM: 'vt100' } }, '\x1b[31m\x1b[Sa'), 'native'],
    ["xterm's colours under any header", once({ ...V2, env: { TERM: 'vt100' } }, '\x1b[38;5;5ma'), 'xterm'],
    ['a later move, without a header', '50% done\x1b[1G99%', 'xterm'],
    ['a ttyrec of a curses program', ttyrec('\x1b[H\x1b[L'), 'xterm'],
    ['a ttyrec that loads a soft font', ttyrec('\x1b[H\x1b[31m\x1bP0;1{ @~\x1b\\'), 'native'],
    ['an asciicast of plain ANSI', once(V2, '\x1b[1ma'), 'native'],
    ['8-bit output', bytes('\x1b[31m\x9b1m\xe9\xd7'), 'native'],
    ['a reset alone, under the header of xterm', once(XTERM, '\x1bca'), 'xterm'],
    ['plain text', 'a\fb', 'native'],
  ]) {
    it(`is ${dialect} for ${name}`, async () => {
      assert.deepEqual((await played('dec-vt220', file)).dialects, [dialect]);
    });
  }

  it("plays a 920's session untouched, whatever its header, though it has a stray ESC [ 0 m", async () => {
    for (const output of [
      '\x1a\x1b=!"a\x1b[0m',
      '\x1b=!"a\x1b[0m',
      '\x1a$ ls\x1b[0m\r\n\x1b)dim\x1b(\x1bT',
    ]) {
      for (const file of [output, once(V2, output), once(XTERM, output), ttyrec(output)])
        assert.deepEqual(
          (await played('tvi-920', file)).terminal.snapshot(),
          untouched('tvi-920', undefined, output),
        );
    }
  });

  it("believes a header that names a 920, though the stray sequence is the session's only one", async () => {
    const file = once({ ...V2, env: { TERM: 'tvi920b' } }, 'a\x1b[0m');
    assert.deepEqual((await played('tvi-920', file)).dialects, ['native']);
  });

  it('plays a file untouched that takes the terminal out of VT52 mode', async () => {
    const { terminal, dialects } = await played('tdv-2230', `\x1b<${PERIOD}`, { mode: 'vt52' });
    assert.deepEqual([textOf(terminal), dialects], ['\n  one\ntwo', ['native']]);
  });

  it("is the page's, where it has made one", async () => {
    const file = once(XTERM, '50% done\x1b[1G99%');
    assert.equal(textOf((await played('dec-vt220', file)).terminal), '99% done');
    assert.equal(textOf((await played('dec-vt220', file, { dialect: 'native' })).terminal), '50% done99%');
    assert.deepEqual((await played('dec-vt220', PERIOD, { dialect: 'xterm' })).dialects, ['xterm']);
  });

  it("lets a script write in the terminal's own language between two frames, and after the last", async () => {
    const file = cast(XTERM, [0, 'o', '\x1b[1;2Ha'], [1, 'o', '\x1b[1;4Hc']);
    const { terminal, playback, pass } = playOn('tvi-920', file);
    playback.play();
    await pass(0);
    terminal.write('\x1b= "b');
    assert.equal(await pass(1000), ' abc');
    terminal.write('\x1b= %d');
    assert.equal(textOf(terminal), ' abc d');
  });
});

describe('the size of a recording', () => {
  const WIDE = ['dec-vt220', 'tvi-9220', 'ti-924'];
  const digits = (count) => Array.from({ length: count }, (_, at) => at % 10).join('');

  for (const tag of Object.keys(models)) {
    it(`of 100 columns ${WIDE.includes(tag) ? 'switches to 132' : 'shows a window'} on ${tag}`, async () => {
      const { terminal, warnings } = await played(tag, once({ ...XTERM, width: 100 }, `${digits(95)}end`));
      if (WIDE.includes(tag)) {
        assert.deepEqual(
          [terminal.snapshot().columns, textOf(terminal), warnings],
          [132, `${digits(95)}end`, []],
        );
      } else {
        assert.match(textOf(terminal), /^\d{40,}end$/);
        assert.match(warnings.join(), /Line 1 asks for 100x24, but the screen has at most 80x24/);
      }
    });

    it(`of 50 rows shows those at the cursor on ${tag}`, async () => {
      const file = cast(XTERM, [0, 'o', 'top'], [1, 'r', '80x50'], [2, 'o', '\x1b[50Hbottom']);
      const { terminal, warnings } = await played(tag, file);
      assert.equal(textOf(terminal), `${'\n'.repeat(23)}bottom`);
      assert.match(warnings.join(), /Line 3 asks for 80x50/);
    });
  }

  for (const tag of WIDE) {
    it(`draws no warning on ${tag} where the output switches to 132 columns, and is not erased`, async () => {
      for (const header of [V2, XTERM]) {
        const file = cast(header, [0, 'o', `\x1b[?3h${digits(130)}`], [1, 'r', '132x24']);
        const { terminal, warnings } = await played(tag, file);
        assert.deepEqual([textOf(terminal), warnings], [digits(130), []]);
      }
    });

    it(`of 132 columns needs no translation on ${tag}`, async () => {
      const { terminal, dialects } = await played(tag, once({ ...V2, width: 132 }, digits(130)));
      assert.deepEqual([textOf(terminal), dialects], [digits(130), ['native']]);
    });
  }

  it('shows a window in a mode that has only 80 columns', async () => {
    const { terminal, warnings } = await played('ti-924', once({ ...V2, width: 132 }, `${digits(120)}end`), {
      mode: 'ti931',
    });
    assert.match(textOf(terminal), /^\d{40,}end$/);
    assert.match(warnings.join(), /at most 80x24/);
  });

  it('wraps where a narrower recording did', async () => {
    const { terminal } = await played('tvi-912', once({ ...XTERM, width: 10 }, digits(12)));
    assert.equal(textOf(terminal), '0123456789\n01');
  });

  it('may change in the middle of a sequence', async () => {
    const file = cast(XTERM, [0, 'o', '\x1b[2;'], [1, 'r', '70x24'], [2, 'o', '3Ha']);
    assert.equal(textOf((await played('dec-vt220', file)).terminal), '\n  a');
  });

  it('goes back at a seek', async () => {
    const { terminal, playback, pass } = await played(
      'dec-vt220',
      cast(XTERM, [0, 'o', 'a'], [1, 'r', '100x24']),
    );
    assert.equal(terminal.snapshot().columns, 132);
    playback.seek(0.5);
    assert.deepEqual([await pass(0), terminal.snapshot().columns], ['a', 80]);
  });
});

describe("other programs' recordings", () => {
  const samples = ['../shared/samples', '../../shared/samples'].find(existsSync);
  const sample = (name) => readFileSync(`${samples}/${name}`);

  for (const { tag, mode, name } of MODES) {
    it(`nano shows xterm's text on ${name}`, { skip: !samples }, async () => {
      const file = sample('nano-xterm.cast');
      assert.deepEqual(rowsOf((await played(tag, file, { mode })).terminal), await xtermRows(file));
    });

    if (!takesAnsi({ tag, mode })) continue;
    it(`period animations play untouched on ${name}`, { skip: !samples }, async () => {
      for (const file of ['globe.vt', 'torturet.vt'].map(sample)) {
        const { terminal, playback } = await played(tag, file, { mode });
        assert.deepEqual(terminal.snapshot(), untouched(tag, mode, playback.recording.data));
      }
    });
  }
});

describe('playback', () => {
  it('plays raw bytes at 30 a second at 300 baud, then loops', async () => {
    const { playback, pass } = playOn('dec-vt220', 'x'.repeat(60), { baud: 300 });
    playback.loop = true;
    playback.play();
    assert.equal((await pass(1010)).length, 30);
    assert.equal((await pass(1000)).length, 60);
    assert.equal(await pass(1000), '');
    assert.equal((await pass(510)).length, 15);
  });

  it('obeys speed, pause and seek', async () => {
    const { playback, pass } = playOn('dec-vt220', cast(V2, [1, 'o', 'é'], [4, 'o', 'b']));
    playback.speed = 2;
    playback.play();
    assert.deepEqual([await pass(400), await pass(200)], ['', 'é']);
    playback.pause();
    assert.equal(await pass(9000), 'é');
    playback.seek(4);
    assert.equal(await pass(0), 'éb');
    playback.seek(0.5);
    assert.equal(await pass(0), '');
  });

  it('scrolls smoothly after a seek, where the output had asked for that', async () => {
    const { terminal, playback, pass } = playOn('dec-vt220', cast(V2, [0, 'o', '\x1b[?4ha'], [9, 'o', 'b']));
    playback.seek(1);
    assert.deepEqual([await pass(0), terminal.switches.scrolling], ['a', 'smooth']);
  });
});
