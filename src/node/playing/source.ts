import { unescape } from '../../components/terminal/playback/inline.js';
import { SAMPLE } from '../../components/terminal/playback/language.js';
import { fileBytes, fileString } from '../../connect/recordings/bytes.js';
import { limitIdle } from '../../connect/recordings/idle.js';
import { unpack } from '../../connect/recordings/load.js';
import { reading } from '../../connect/recordings/read.js';
import {
  ASCIICAST,
  checkSize,
  emptyRecording,
  type Playable,
  type Recording,
} from '../../connect/recordings/recording.js';
import { readingScript } from '../../connect/recordings/script.js';
import { inTurns } from '../../connect/recordings/work.js';
import { parseSetting } from '../../core/setup/settings.js';
import { attributeOf } from '../../core/setup/switch.js';
import { models } from '../../terminals/index.js';
import type { Job } from '../pictures/job.js';
import type { FileData } from '../pictures/options.js';

/** What is to be played. */
export interface Source {
  recording: Playable;
  /** It was written for its terminal, and is translated only where it would leave debris. */
  inline: boolean;
}

type Reading = Pick<Job, 'timingFile' | 'signal' | 'warn'>;

const FILE_NAME = /^[\w~.:/\\][\w .:/\\-]*\.(cast|json|ttyrec|rec|vt|ans|txt|log|raw|gz)$/i;

const PICTURE = /^(\x89PNG\r\n|GIF8[79]a[^][\0-\x10]|\xff\xd8\xff|<svg )/;

/** GS, a whole Tektronix address, and the rest of a line that is drawn from it. */
const PLOT = /\x1d[ -?][`-\x7f]{1,2}[ -?][@-_][ -\x7f]+[\x1d\x1f]/;
const PLOTTER = Object.values(models).find(({ switches }) => 'graphicsBoard' in switches)?.name;

/** A file of `record()` borrows the switches that it was made with. */
function drawsPlots({ setting }: Job, { changes }: Playable): boolean {
  const { model, switches } = setting;
  const given = [switches, ...changes.map((change) => change.switches ?? {})].flatMap(Object.entries);
  const isOn = ([name, value]: [string, unknown]) =>
    attributeOf(name) === 'graphics-board' && parseSetting(model, name, value ?? 'off')[1] === 'on';
  return model.name === PLOTTER && given.some(isOn);
}

const isRead = (file: unknown): file is Recording =>
  typeof file === 'object' && file !== null && 'frames' in file && 'data' in file;

/** Inline content as a recording, unless it is a whole asciicast. */
export const inlineRecording = (content: string): Playable | undefined =>
  ASCIICAST.test(content)
    ? undefined
    : { ...emptyRecording('raw'), data: unescape(content.replace(/\r\n/g, '\n')) };

function open(file: FileData, { signal, warn }: Reading) {
  if (typeof file === 'string' && FILE_NAME.test(file))
    throw new TypeError(`"${file}" is the name of a file. Give what it holds, as readFile() returns it.`);
  const bytes = fileBytes(file);
  checkSize(bytes.length);
  if (PICTURE.test(fileString(bytes.subarray(0, 16))))
    throw new SyntaxError('The file is a picture, and not a recording.');
  return unpack(fileString(bytes), signal, warn);
}

/** Unpacks and reads a file as a page does. */
export async function readPlayable(file: FileData | Recording, job: Reading): Promise<Playable> {
  if (isRead(file)) return file;
  const output = await open(file, job);
  const { timingFile, signal } = job;
  const work =
    timingFile === undefined ? reading(output) : readingScript(output, await open(timingFile, job));
  return inTurns(work, signal);
}

/** Reads the job's recording or content. */
export async function sourceOf(job: Job): Promise<Source> {
  const { content = '', recording = content, idleLimit, signal } = job;
  const inline = job.recording === undefined && inlineRecording(content);
  if (inline) return { recording: inline, inline: true };
  const read = await readPlayable(recording, job);
  if (PLOT.test(read.data.slice(0, SAMPLE)) && !drawsPlots(job, read))
    job.warn(`It has a Tektronix plot, which needs the terminal ${PLOTTER} and its switch graphics-board.`);
  return { recording: await inTurns(limitIdle(read, idleLimit), signal), inline: false };
}
