import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { record } from '../../src/connect/index.js';
import { models } from '../../src/terminals/index.js';
import { cast, MODES, played, playOn, playWatched, rowsOf, textOf, V2 } from '../support/playback.js';

const TAGS = Object.keys(models);
const having = (name) => TAGS.filter((tag) => name in models[tag].switches);
const HOLDING = TAGS.filter((tag) => models[tag].keys.includes('HoldScreen'));
const lines = (count, text) => Array.from({ length: count }, (_, at) => `${text}${at}\r\n`).join('');
const lastRow = (terminal) => textOf(terminal).split('\n').at(-1);

/** Two minutes, and about a MiB. What the first frame draws and sets lasts to the end. */
const SECONDS = 120;
const long = (header, first, text, ...more) =>
  cast(
    header,
    ...[
      [0, 'o', first],
      ...Array.from({ length: SECONDS }, (_, at) => [
        at + 1,
        'o',
        lines(160, `${text.repeat(4)} ${at + 1}.`),
      ]),
      ...more,
    ].sort(([one], [other]) => one - other),
  );
const XTERM = { ...V2, env: { TERM: 'xterm-256color' } };
const FILES = {
  text: long(V2, 'first\r\n', 'plain words '),
  'period ANSI': long(V2, '\x1b#6title\x1b[3;20r\x1b)0\x1b[20H\x1b[4m', 'a \x0elqk\x0f words '),
  xterm: long(
    XTERM,
    'under\x1b[?1049htitle\x1b[3;20r\x1b[20H',
    '\x1b[31mé─\x1b[m',
    [40.5, 'r', '100x24'],
    [100.5, 'o', '\x1b[?1049l\x1b[5;9r\x1b[9H'],
  ),
};
const upTo = (file, time) => {
  const [header, ...events] = file.trim().split('\n');
  return [header, ...events.filter((event) => JSON.parse(event)[0] <= time)].join('\n');
};

/** Gives a function that seeks, and says how many bytes that wrote. */
function seekerOf({ target, playback, pass }) {
  const { write } = target;
  let written = 0;
  target.write = (data, origin) => ((written += data.length), write(data, origin));
  return async (time) => {
    written = 0;
    playback.seek(time);
    await pass(0);
    return written;
  };
}

const NEAR = 150_000;

describe('a seek in a long recording', () => {
  for (const { tag, mode, name } of MODES) {
    for (const [kind, file] of Object.entries(FILES)) {
      it(`replays little of ${kind}, and ends on the screen of playing, on ${name}`, async () => {
        const session = playOn(tag, file, { mode });
        const seek = seekerOf(session);
        assert.ok((await seek(SECONDS)) > 5 * NEAR);
        for (const time of [115, 41, 90]) {
          assert.ok((await seek(time)) < NEAR, `to ${time}`);
          const { terminal } = await played(tag, upTo(file, time), { mode });
          assert.deepEqual(session.terminal.snapshot(), terminal.snapshot());
        }
        session.playback.play();
        while (session.playback.playing) await session.pass(1e9);
        const { terminal } = await played(tag, file, { mode });
        assert.deepEqual(
          [session.terminal.snapshot(), session.terminal.switches],
          [terminal.snapshot(), terminal.switches],
        );
      });
    }
  }

  async function playedTo(time, meanwhile) {
    const session = playOn('dec-vt220', FILES['period ANSI']);
    const seek = seekerOf(session);
    await seek(0);
    session.playback.play();
    await session.pass(1000);
    meanwhile?.(session.terminal);
    await session.pass(1000 * time);
    session.playback.pause();
    return { ...session, seek };
  }

  it('replays little of what has been played', async () => {
    const { seek } = await playedTo(110);
    assert.ok((await seek(105)) < NEAR);
  });

  it('does not bring back what a script wrote in between', async () => {
    const { seek, terminal } = await playedTo(110, (each) => each.write('\x1b7\x1b[Hspoilt\x1b8'));
    assert.equal(rowsOf(terminal)[0], 'spoilt');
    await seek(105);
    assert.equal(rowsOf(terminal)[0], 'title');
  });

  it('keeps a switch that the page has set, and is soon quick again', async () => {
    const { seek, terminal } = await playedTo(110);
    terminal.configure({ columns: 132 });
    await seek(105);
    assert.deepEqual([rowsOf(terminal)[0], terminal.switches.columns], ['title', 132]);
    assert.ok((await seek(100)) < NEAR);
  });

  it('is heard in full by record()', async () => {
    const { seek, terminal } = await playedTo(110);
    const recorder = record(terminal);
    await seek(105);
    assert.deepEqual((await played('dec-vt220', recorder.stop())).terminal.snapshot(), terminal.snapshot());
  });
});

describe('a terminal that takes its time', () => {
  const BURST = cast(V2, [0, 'o', lines(200, '')], [1, 'o', 'end']);

  for (const tag of having('scrolling')) {
    for (const [how, file, switches] of [
      ['its switch', BURST, { scrolling: 'smooth' }],
      ['the output', BURST.replace('"0', '"\\u001b[?7;4h0')],
      ['its switch, in translation', BURST.replace('"0', '"\\u001b[91m0'), { scrolling: 'smooth' }],
    ]) {
      it(`pauses within two rows, and loses none, where ${how} has ${tag} scroll smoothly`, async () => {
        const { terminal, playback, pass } = playWatched(tag, file, switches);
        playback.play();
        await pass(2000);
        playback.pause();
        const before = Number(lastRow(terminal));
        await pass(3000);
        const after = Number(lastRow(terminal));
        assert.ok(before > 24 && before < 50 && after - before <= 2, `from ${before} to ${after}`);
        assert.deepEqual([playback.time, playback.ended], [0, false]);
        playback.play();
        await pass(1000);
        const shown = textOf(terminal).split('\n').map(Number);
        assert.ok(shown.at(-1) > after + 3 && shown.every((row, at) => row === shown[0] + at));
      });

      it(`seeks at once where ${how} has ${tag} scroll smoothly`, async () => {
        const { terminal, playback, pass } = playWatched(tag, file, switches);
        playback.seek(1);
        await pass(0);
        assert.equal(lastRow(terminal), 'end');
      });
    }
  }

  for (const tag of TAGS) {
    it(`pauses within a few characters on the slow line of ${tag}, and keeps its speed`, async () => {
      const file = cast(V2, [0, 'o', 'x'.repeat(79)]);
      const { terminal, playback, pass } = playWatched(tag, file, { timing: 'authentic', baud: 300 });
      playback.play();
      await pass(1000);
      playback.pause();
      await pass(3000);
      const { length } = textOf(terminal);
      assert.ok(length >= 24 && length <= 34, `${length} characters`);
    });
  }

  const TICKS = cast(V2, ...Array.from('abcdefghij', (letter, at) => [at, 'o', letter]));
  async function held(tag) {
    const session = playWatched(tag, TICKS, {
      handshake: models[tag].switches.handshake.values.find((each) => /xoff/.test(each)),
    });
    session.playback.play();
    await session.pass(500);
    session.terminal.press('HoldScreen');
    await session.pass(6000);
    assert.deepEqual([textOf(session.terminal), session.playback.terminal.stalled], ['a', true]);
    return session;
  }

  for (const tag of HOLDING) {
    it(`does not rush to catch up after Hold Screen on ${tag}`, async () => {
      const { terminal, playback, pass } = await held(tag);
      terminal.press('HoldScreen');
      await pass(500);
      assert.deepEqual([textOf(terminal), playback.terminal.stalled], ['abc', false]);
    });

    it(`seeks in spite of Hold Screen on ${tag}`, async () => {
      const { terminal, playback, pass } = await held(tag);
      playback.seek(4.5);
      await pass(0);
      assert.equal(textOf(terminal), 'abcde');
    });

    it(`drops at a reset what Hold Screen has kept waiting on ${tag}`, async () => {
      const { terminal, playback, pass } = await held(tag);
      playback.stop();
      terminal.reset();
      await pass(100);
      assert.equal(textOf(terminal), '');
    });
  }
});

describe('the end of a recording', () => {
  it('comes after its final pause, and a loop a second later', async () => {
    const { playback, pass } = playOn('tvi-912', cast({ ...V2, duration: 5 }, [1, 'o', 'a']));
    playback.loop = true;
    playback.play();
    assert.deepEqual([await pass(1000), await pass(3900), playback.ended], ['a', 'a', false]);
    assert.deepEqual([await pass(100), playback.ended, await pass(1000)], ['a', true, '']);
  });

  it('does not come while the slider is held there', async () => {
    const { playback, pass } = playOn('tvi-912', cast(V2, [1, 'o', 'a'], [2, 'o', 'b']));
    playback.play();
    playback.drag(true);
    playback.seek(2);
    assert.deepEqual([await pass(500), playback.playing], ['ab', true]);
    playback.drag(false);
    assert.deepEqual([await pass(0), playback.playing], ['ab', false]);
  });
});
