import { unescape } from '../../components/terminal/playback/inline.js';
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
  return {
    recording: await inTurns(limitIdle(await readPlayable(recording, job), idleLimit), signal),
    inline: false,
  };
}
