import { firstBanner, lastBanner } from './banner.js';
import { encodingOf, fileBytes, fileString } from './bytes.js';
import { Cursor } from './cursor.js';
import { addFacts, cutOff, draftOf, endFrame, inOneString, isTime, warn } from './draft.js';
import { bySlices, SLICE, type Text } from './long-text.js';
import { checkSize, type Playable, type Recording } from './recording.js';
import { atOnce, type Work } from './work.js';

/** A classic entry has no letter. The advanced form has Output, Input, Header and Signal. */
const ENTRY = /^(?:([OI])\s+)?(\d+(?:[.,]\d+)?)\s+(\d+)$|^[HS]\s+(\d+(?:[.,]\d+)?)\s+(\S+)\s*(.*)$/s;

/** A line, or the first part of a longer one. */
const LINE = /[^\n]{0,16384}/y;

/** The start of each line. No entry needs more. */
function* linesOf(file: Text): Generator<string> {
  for (const cursor = new Cursor(file); cursor.at < file.length; cursor.at++) {
    yield cursor.take(LINE)[0];
    while (cursor.take(LINE)[0]);
  }
}

/** Both files have one character a byte. */
export function* readingScript(output: Text, timing: Text): Work<Playable> {
  const start = output.slice(0, 16 * SLICE);
  const mark = start.startsWith('\xef\xbb\xbf') ? 3 : 0;
  const banner = firstBanner(start.slice(mark));
  const recording = draftOf('script');
  const facts = new Map<string, string>();
  addFacts(recording, 0, 1, banner);
  let at = banner ? mark + banner.length : 0;
  let [time, line, lastLine, inCommand] = [0, 0, 0, false];
  for (const text of linesOf(timing)) {
    yield;
    const content = ++line > 1 ? text : text.replace(/^\xef\xbb\xbf/, '');
    if (/^\s*(#|$)/.test(content)) continue;
    lastLine = line;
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
    if (name === 'DURATION' && isTime(parseFloat(value)))
      recording.duration = parseFloat(value.replace(',', '.'));
    if (name === 'SIGWINCH') addFacts(recording, time, line, value);
    // Input takes room in the file only where both were logged to it.
    if (name || (stream === 'I' && facts.get('INPUT_LOG') !== facts.get('OUTPUT_LOG'))) continue;
    const place = at;
    at += Number(count);
    if (stream !== 'I') {
      const length = Math.min(at, output.length) - place;
      yield* bySlices(length, (from, to) => output.slice(place + from, place + to), recording.data);
      endFrame(recording, time);
    }
    if (at <= output.length) continue;
    warn(recording, cutOff(`line ${line} of the timing file`));
    break;
  }
  if (!recording.frames.length) throw new SyntaxError('The timing file lists no output.');
  const rest = `\n${output.slice(at, at + SLICE)}`;
  if (!recording.warnings.length && rest.trim() !== lastBanner(rest, true).trim())
    warn(recording, cutOff(`line ${lastLine} of the timing file`));
  recording.encoding = yield* encodingOf(recording.data);
  return recording;
}

/** Reads the output of util-linux `script` with its timing file, in the classic or the advanced form. */
export function readScript(output: Uint8Array, timing: Uint8Array | string): Recording {
  checkSize(Math.max(output.length, timing.length));
  return inOneString(atOnce(readingScript(fileString(fileBytes(output)), fileString(fileBytes(timing)))));
}
