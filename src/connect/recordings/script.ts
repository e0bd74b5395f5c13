import { byteString, encodingOf, fileBytes } from './bytes.js';
import {
  addFacts,
  addFrame,
  checkSize,
  cutOff,
  emptyRecording,
  isTime,
  warn,
  type Recording,
} from './recording.js';

/** A classic entry has no letter. The advanced form has Output, Input, Header and Signal. */
const ENTRY = /^(?:([OI])\s+)?(\d+(?:[.,]\d+)?)\s+(\d+)$|^[HS]\s+(\d+(?:[.,]\d+)?)\s+(\S+)\s*(.*)$/s;

/** Reads the output of util-linux `script` with its timing file, in the classic or the advanced form. */
export function readScript(output: Uint8Array, timing: Uint8Array | string): Recording {
  checkSize(Math.max(output.length, timing.length));
  const whole = byteString(fileBytes(output));
  const banner = /^(\xef\xbb\xbf)?Script started on [^]*?(\]|\d|[A-Z])\r?\n/.exec(whole)?.[0] ?? '';
  // A command of several lines makes a banner of several.
  const first = /^.*\[COMMAND="[^]*?(>|LINES="-?\d+")\]\r?\n/.exec(whole)?.[0] ?? banner;
  const log = whole.slice(banner && first ? first.length : 0);
  const lines = new TextDecoder().decode(fileBytes(timing)).trimEnd().split('\n');
  const recording = emptyRecording('script');
  const facts = new Map<string, string>();
  addFacts(recording, 0, 1, first);
  let [time, at, inCommand] = [0, 0, false];
  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    if (/^\s*(#|$)/.test(content)) continue;
    const entry = ENTRY.exec(content.trim()) as (string | undefined)[] | null;
    if (!entry && inCommand) continue;
    const [, stream, delay, count, wait, name, value = ''] = entry ?? [];
    const pause = Number((delay ?? wait)?.replace(',', '.'));
    if (!isTime(pause)) {
      const problem = `Line ${line} of the timing file is not a delay and a count of bytes`;
      if (!recording.frames.length) throw new SyntaxError(`${problem}.`);
      warn(recording, `${problem}, so playing ends there.`);
      break;
    }
    time += pause;
    inCommand = name === 'COMMAND';
    if (name) facts.set(name, value);
    if (name === 'SIGWINCH') addFacts(recording, time, line, value);
    // Input takes room in the file only where both were logged to it.
    if (name || (stream === 'I' && facts.get('INPUT_LOG') !== facts.get('OUTPUT_LOG'))) continue;
    const data = log.slice(at, (at += Number(count)));
    if (stream !== 'I') addFrame(recording, time, data);
    if (at <= log.length) continue;
    warn(recording, cutOff(`line ${line} of the timing file`));
    break;
  }
  if (!recording.frames.length) throw new SyntaxError('The timing file lists no output.');
  if (!recording.warnings.length && !/^\s*(Script done on |$)/.test(log.slice(at)))
    warn(recording, cutOff(`line ${lines.length} of the timing file`));
  recording.encoding = encodingOf(recording.data);
  return recording;
}
