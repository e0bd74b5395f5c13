import { messageOf } from '../../bridge/errors.js';
import type { Playable } from '../../connect/recordings/recording.js';
import type { Model } from '../../core/model.js';
import { attributeOf } from '../../core/setup/switch.js';
import { models } from '../../terminals/index.js';
import { modelNamed } from '../checks.js';
import { animation } from '../pictures/animation.js';
import { jobOf, type Job } from '../pictures/job.js';
import { still, STILLS } from '../pictures/still.js';
import { readPlayable } from '../playing/source.js';
import { causeOf, isSameFile, readInput, writeOutput } from './files.js';
import type { requestOf } from './flags.js';
import type { Messages } from './messages.js';

type Request = ReturnType<typeof requestOf>;

/** So much of a raw file is searched for escapes that are spelt out. */
const SAMPLE = 1 << 16;

const nameOf = (path: string) => (path === '-' ? 'Standard input' : path);

/** Puts a file's name before the cause of a failure. */
async function concerning<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw new Error(`${nameOf(path)}: ${causeOf(error) ?? messageOf(error)}`, { cause: error });
  }
}

/** A text file as an editor on any system has saved it, without the line break that ends it. */
function textOf(file: Uint8Array): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[Buffer.from(file.subarray(0, 2)).toString('hex')];
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(file);
  } catch {
    throw new SyntaxError('Inline content must be saved as UTF-8. Write other bytes as \\xNN.');
  }
  if (!text) throw new SyntaxError('The file is empty.');
  return text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
}

function looksInline({ format, data }: Playable): boolean {
  const sample = data.slice(0, SAMPLE);
  return format === 'raw' && !sample.includes('\x1b') && /\\([eE][^a-z]|033|x1[bB])/.test(sample);
}

async function inputOf(request: Request, warn: Job['warn'], signal: AbortSignal) {
  const { file, inline, timingFile } = request;
  if (timingFile !== undefined && (file === undefined || inline))
    throw new Error('--timing-file goes with the output of script, and not with inline content.');
  if (file === undefined) return {};
  if (file === '-' && timingFile === '-') throw new Error('Only one file can come from standard input.');
  const bytes = readInput(file, signal);
  if (inline) return { content: await concerning(file, bytes.then(textOf)) };
  const output = await concerning(file, bytes);
  const timing =
    timingFile === undefined ? undefined : await concerning(timingFile, readInput(timingFile, signal));
  const recording = await concerning(file, readPlayable(output, { timingFile: timing, warn, signal }));
  if (looksInline(recording))
    warn('Its backslash escapes are shown as text. To have them read, give --inline.');
  return { recording };
}

/** The core's own refusal lists properties, which are not what a command line takes. */
function checkSwitches({ name, switches }: Model, flags: string[]): void {
  const known = Object.keys(switches).map(attributeOf);
  const stranger = flags.find((flag) => !known.includes(flag));
  if (stranger)
    throw new Error(`${name} has no switch --${stranger}. See vdt-render --terminal ${name} --help.`);
}

async function* piecesOf(job: Job, format: Request['format']): AsyncGenerator<Uint8Array | string> {
  if (format === 'gif') yield* animation(job);
  else yield await still<Uint8Array | string>(job, STILLS[format]);
}

/** Does what `vdt-render` has been asked. */
export async function render(request: Request, messages: Messages, signal: AbortSignal): Promise<void> {
  const { file, timingFile, output, format, kind, quiet } = request;
  if (output === '-' && format !== 'svg' && process.stdout.isTTY)
    throw new Error('Standard output is a terminal. Send it to a file or a pipe.');
  for (const path of [file, timingFile])
    if (path && (await isSameFile(path, output)))
      throw new Error(`${output} is the input, and would be lost.`);

  const onWarning = (message: string) => messages.say(file ? `${nameOf(file)}: ${message}` : message);
  const onProgress = quiet ? undefined : (share: number) => messages.progress(share);
  const input = await inputOf(request, onWarning, signal);
  const names = Object.keys(models);
  const model = request.model?.name ?? names.find((name) => name === input.recording?.terminal) ?? names[0];
  checkSwitches(modelNamed(model), Object.keys(request.options.switches));
  const options = { ...request.options, ...input, onWarning, onProgress, signal };
  const job = jobOf(model, options as Parameters<typeof jobOf>[1], kind);
  try {
    await writeOutput(output, piecesOf(job, format));
  } catch (error) {
    const cause = causeOf(error);
    throw cause
      ? new Error(`${output === '-' ? 'Standard output' : output} cannot be written: ${cause}`)
      : error;
  }
}
