import type { Picture } from '../../core/screen/picture.js';
import { areaOf } from '../../render/crop.js';
import { BLINK_MILLISECONDS } from '../../worker/engine/painter.js';
import { Player } from '../playing/player.js';
import { sourceOf, type Source } from '../playing/source.js';
import { HELD, Stage } from '../playing/stage.js';
import { Camera, heightOf, LIT, type Style } from './camera.js';
import { GifWriter } from './gif-writer.js';
import type { Job } from './job.js';

/** In seconds. A damaged time in a file, or a log at the baud rate, could otherwise take days. */
const LONGEST = 3600;
/** The share of the work that finding a cropped picture's size is taken to be. */
const MEASURING = 0.1;

/** One of the moments at which a frame may begin. */
interface Tick {
  /** Milliseconds since the animation began. */
  time: number;
  picture: Picture;
  /** Whether the picture may differ from that of the last tick. */
  changed: boolean;
}

/** Plays the source, and gives a tick for each frame that there is time for. The last one is the animation's end. */
async function* ticksOf(source: Source, job: Job, progress: (share: number) => void): AsyncGenerator<Tick> {
  const { speed, warn } = job;
  const stage = new Stage(job.setting, true);
  const player = new Player(stage, source, job);
  const to = Math.min(job.to, player.duration);
  const from = job.from === Infinity ? to : job.from;
  player.feed.warnings.forEach((warning) => warn(warning));
  if (from > to) throw new RangeError(`from is past the recording's end, which is at ${to.toFixed(2)} s.`);
  if ((to - from) / speed > LONGEST) {
    throw new RangeError(
      `The GIF would last ${Math.ceil((to - from) / speed / 60)} minutes, and ${LONGEST / 60} is the most. Choose a part with from and to, or raise the speed, or limit the pauses.`,
    );
  }
  if (from > 0) await player.jumpTo(from);
  const start = stage.clock.now();
  player.playTo(job.to);
  for (let [count, end] = [0, Infinity]; ; count++) {
    const time = Math.min((1000 * count) / job.fps, end);
    await player.runUntil(start + time);
    const picture = stage.emulator.picture();
    yield { time, picture, changed: stage.changed || picture.roll !== undefined };
    stage.changed = false;
    if (time === end) break;
    progress(to > from ? (player.time - from) / (to - from) : 0);
    if (end === Infinity && (stage.held || (!player.playing && !picture.roll))) end = time + 1000 * job.hold;
  }
  if (stage.held) warn(HELD);
}

/** A GIF cannot change its size, so it gets the greatest that its crop ever asks for. */
async function measure(source: Source, job: Job): Promise<{ style: Style; height: number }> {
  const { style } = job;
  const { geometry } = style.face;
  let [rows, height] = [0, 0];
  const quiet = { ...job, warn: () => undefined };
  for await (const { picture, changed } of ticksOf(source, quiet, (share) =>
    job.progress(MEASURING * share),
  )) {
    if (!changed) continue;
    rows = Math.max(rows, areaOf(geometry, picture, style.crop).rows);
    height = Math.max(
      height,
      heightOf({ ...style, crop: style.crop.replace('auto', String(rows)) }, picture),
    );
    if (style.crop === 'off') break;
  }
  return { style: { ...style, crop: style.crop.replace('auto', String(rows)) }, height };
}

/** A screen that only blinks. */
function blinking(picture: Picture, { style, loop }: Job): Uint8Array[] {
  const phase = style.face.blinkMilliseconds ?? BLINK_MILLISECONDS;
  const camera = new Camera(style, heightOf(style, picture));
  const writer = new GifWriter(camera.display.palette, loop);
  const frames = [LIT, { textLit: false, cursorLit: false }].flatMap((moment, at) => {
    camera.display.draw(picture, moment);
    return [...writer.add(camera.bitmap, at * phase)];
  });
  return [...frames, ...writer.end(2 * phase)];
}

async function* playing(job: Job): AsyncGenerator<Uint8Array> {
  const source = await sourceOf(job);
  const { style, height } = await measure(source, job);
  const measured = style.crop === 'off' ? 0 : MEASURING;
  const phase = style.face.blinkMilliseconds ?? BLINK_MILLISECONDS;
  const camera = new Camera(style, height);
  const writer = new GifWriter(camera.display.palette, job.loop);
  let cursor = { row: 0, column: 0, since: 0 };
  let last = { ...LIT, fading: false, time: 0 };
  const progress = (share: number) => job.progress(measured + (1 - measured) * share);
  for await (const { time, picture, changed } of ticksOf(source, job, progress)) {
    const { row, column } = picture.cursor;
    if (row !== cursor.row || column !== cursor.column) cursor = { row, column, since: time };
    const textLit = Math.floor(time / phase) % 2 === 0;
    // As in a page, a cursor on the move stays lit, and a blink alone leaves no afterglow.
    const cursorLit = textLit || time - cursor.since < phase;
    const fades = changed || last.fading;
    if (fades || textLit !== last.textLit || cursorLit !== last.cursorLit) {
      const { fading } = camera.display.draw(picture, { textLit, cursorLit }, fades ? time : undefined);
      last = { textLit, cursorLit, fading, time };
      yield* writer.add(camera.bitmap, time);
    }
    last.time = time;
  }
  yield* writer.end(last.time);
}

/** The pieces of a GIF, as they are made. A terminal's own screen is taken as soon as the first is asked for. */
export async function* animation(job: Job): AsyncGenerator<Uint8Array> {
  job.signal.throwIfAborted();
  yield* job.live ? blinking(job.live.picture(), job) : playing(job);
  job.progress(1);
}
