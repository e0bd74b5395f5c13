import { Feed } from '../../components/terminal/playback/feed.js';
import type { Picture } from '../../core/screen/picture.js';
import { Player } from '../playing/player.js';
import { inlineRecording, sourceOf } from '../playing/source.js';
import { HELD, Stage } from '../playing/stage.js';
import { photograph } from './camera.js';
import type { Job } from './job.js';
import { encodePng } from './png.js';
import { encodeSvg } from './svg.js';

/** Each format of a still picture. */
export const STILLS = {
  png: (picture: Picture, { style }: Job) => encodePng(photograph(picture, style)),
  svg: (picture: Picture, { style, setting }: Job) => encodeSvg(picture, style, setting.model.title),
};

function lastPicture(stage: Stage, { warn }: Job): Picture {
  if (stage.held) warn(HELD);
  return { ...stage.emulator.picture(), roll: undefined };
}

/** The picture, if there is nothing to read or to seek in. */
function pictureAtOnce(job: Job): Picture | undefined {
  if (job.live) return job.live.picture();
  const recording = job.recording === undefined && job.at === Infinity && inlineRecording(job.content ?? '');
  if (!recording) return undefined;
  const stage = new Stage(job.setting, false);
  void new Feed(stage, recording, true).writeAll();
  return lastPicture(stage, job);
}

async function playedPicture(job: Job): Promise<Picture> {
  const { at, warn } = job;
  const stage = new Stage(job.setting, false);
  const player = new Player(stage, await sourceOf(job), job);
  player.feed.warnings.forEach((warning) => warn(warning));
  if (at > player.duration && at < Infinity)
    warn(`It ends after ${player.duration.toFixed(2)} s, before ${at} s, so its end is shown.`);
  await player.jumpTo(at, job.progress);
  const { lines, graphics } = stage.emulator.snapshot();
  const blank = graphics
    ? !graphics.dots.includes(1)
    : lines.every(({ text, spans }) => !text.trim() && spans.length === 0);
  if (at === Infinity && !stage.held && blank)
    warn(`The screen is blank at the end. Choose a moment before ${player.duration.toFixed(2)} s with at.`);
  return lastPicture(stage, job);
}

/** A terminal's screen is taken before this first waits, so what is written to it afterwards is not in the picture. */
export async function still<T>(job: Job, encode: (picture: Picture, job: Job) => T): Promise<T> {
  job.signal.throwIfAborted();
  const file = encode(pictureAtOnce(job) ?? (await playedPicture(job)), job);
  job.progress(1);
  return file;
}
