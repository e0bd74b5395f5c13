import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createTerminal } from '../../src/headless.js';
import { toGIF, toPNG } from '../../src/node/index.js';
import { models } from '../../src/terminals/index.js';
import { cast, difference, readGif, readPng } from './support.js';

const [MODEL] = Object.keys(models);
const SMALL = { width: 400, crop: '20x3' };
const NO_CURSOR = '\x1b[?25l';
const STEPS = cast([
  [0, `${NO_CURSOR}one`],
  [1, ' two'],
  [3, '\r\nthree'],
]);
/** Half of a step between two of a GIF's colours, at most. */
const NEAR = 6;

const gifOf = async (options, terminal = MODEL) => readGif(await toGIF(terminal, { ...SMALL, ...options }));
const starts = ({ frames, length }) => [...frames.map(({ start }) => start), length];

/** Each time may be a frame late. */
function assertTimes(gif, expected) {
  const times = starts(gif);
  assert.deepEqual(
    times.map((time, at) => (time >= expected[at] && time <= expected[at] + 40 ? expected[at] : time)),
    expected,
  );
}

describe('a GIF', () => {
  for (const model of Object.keys(models)) {
    it(`shows at each moment what a PNG of ${model} does`, async () => {
      const recording = STEPS.replace('one', '\\u001b[?1049hone');
      const gif = await gifOf({ recording }, model);
      // The cursor is lit after it has moved.
      for (const at of [0.1, 1.1, 3.1]) {
        const png = readPng(await toPNG(model, { ...SMALL, recording, at }));
        assert.ok(difference(gif.at(1000 * at), png) <= NEAR, `at ${at}`);
      }
    });
  }

  it('does so with effects, on light glass and at a small size too', async () => {
    for (const look of [{ crt: true }, { phosphor: '#000', background: '#fff' }, { width: 150 }]) {
      const png = readPng(await toPNG(MODEL, { ...SMALL, ...look, recording: STEPS }));
      assert.ok(difference((await gifOf({ recording: STEPS, ...look })).at(Infinity), png) <= NEAR);
    }
  });

  it("keeps the recording's timing, with a frame only for a change", async () => {
    assertTimes(await gifOf({ recording: STEPS }), [0, 1000, 3000, 4000]);
    assertTimes(await gifOf({ recording: STEPS, speed: 2, hold: 0.2 }), [0, 500, 1500, 1700]);
    assertTimes(await gifOf({ recording: STEPS, idleLimit: 0.4 }), [0, 400, 800, 1800]);
    assertTimes(await gifOf({ recording: STEPS, from: 0.6, to: '0:02' }), [0, 400, 2400]);
    assertTimes(await gifOf({ recording: STEPS, from: 'end' }), [0, 1000]);
  });

  it('does not drift over many frames, and has no delay that a browser would stretch', async () => {
    const recording = cast(Array.from({ length: 701 }, (_, at) => [at / 70, `\r${at}`]));
    const gif = await gifOf({ recording, fps: 30, hold: 0, crop: '5x1', width: 100 });
    assert.ok(Math.abs(gif.length - 10_000) <= 60, String(gif.length));
    assert.ok(gif.frames.length >= 300 && gif.frames.every(({ delay }) => delay >= 2));
  });

  it("keeps a pause that is longer than a frame's delay can be", async () => {
    const recording = cast([
      [0, NO_CURSOR],
      [700, 'late'],
    ]);
    assertTimes(await gifOf({ recording, fps: 1 }), [0, 655_350, 700_000, 701_000]);
  });

  it('plays content at the baud rate, and a smooth scroll at six rows a second', async () => {
    assert.equal((await gifOf({ content: 'x'.repeat(60), switches: { baud: 300 } })).length, 3000);
    const recording = cast([[0, `${NO_CURSOR}\x1b[?4h\x1b[1;3r\x1b[3H${'row\r\n'.repeat(6)}`]]);
    const gif = await gifOf({ recording, hold: 0 });
    assert.ok(gif.frames.length > 20 && Math.abs(gif.length - 1000) <= 60, String(starts(gif)));
  });

  it('holds only the part that has changed', async () => {
    const { frames, width, height } = await gifOf({ recording: STEPS, crop: 'off' });
    assert.ok(frames.slice(1).every((frame) => frame.width < width / 10 && frame.height < height / 20));
  });

  it('costs no more for a scroll than for a whole new picture', async () => {
    const text = Array.from({ length: 30 }, (_, at) => String(7 ** at / 3).repeat(3)).join('\r\n');
    const sizeOf = async (...events) => (await toGIF(MODEL, { recording: cast(events), hold: 0.1 })).length;
    const first = [0, text];
    assert.ok((await sizeOf(first, [0.1, '\r\n'])) <= 2 * (await sizeOf(first)));
  });

  it('is as high as crop="auto" ever gets', async () => {
    const recording = `${STEPS}[4, "o", "\\u001b[H\\u001b[J"]\n`;
    const gif = await gifOf({ recording, crop: 'auto' });
    const png = readPng(await toPNG(MODEL, { ...SMALL, recording, at: 3, crop: 2 }));
    assert.ok(difference(gif.at(3500), png) <= NEAR);
  });

  it("of a terminal's own screen blinks, for ever unless it is told not to", async () => {
    const terminal = createTerminal(MODEL);
    terminal.write('\x1b[5mblink');
    const gif = await gifOf({}, terminal);
    assert.deepEqual([gif.frames.length, gif.loops], [2, true]);
    assert.ok(difference(gif.at(0), readPng(await toPNG(terminal, SMALL))) <= NEAR);
    assert.equal((await gifOf({ loop: false }, terminal)).loops, false);
  });

  it('ends with a warning where the terminal takes no more', async () => {
    const warnings = [];
    await gifOf({ recording: STEPS, switches: { line: 'local' }, onWarning: (text) => warnings.push(text) });
    assert.match(String(warnings), /^The terminal stopped taking the output[^,]*,[^,]*$/);
  });

  it('tells its progress, which only grows', async () => {
    const shares = [];
    await gifOf({ recording: STEPS, onProgress: (share) => shares.push(share) });
    assert.deepEqual(
      shares,
      shares.toSorted((one, other) => one - other),
    );
    assert.ok(shares.length > 50 && shares[0] === 0 && shares.at(-1) === 1);
  });

  it('is refused if it would be too long, or of no part of the recording', async () => {
    await assert.rejects(
      gifOf({ recording: cast([[7200, 'x']]) }),
      /would last 120 minutes, and 60 is the most/,
    );
    await assert.rejects(gifOf({ recording: STEPS, from: 5 }), /from is past the recording's end/);
    await assert.rejects(gifOf({ recording: STEPS, from: 2, to: 1 }), /comes before from/);
    await assert.rejects(gifOf({ recording: STEPS, at: 1 }), /no option "at" here/);
  });
});
