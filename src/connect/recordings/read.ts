import { readAsciicast } from './asciicast.js';
import { bytesOf, utf8BytesOf } from '../../bytes.js';
import { encodingOf, fileBytes, fileString, utf8Text } from './bytes.js';
import { addFacts, draftOf, inOneString, type Draft } from './draft.js';
import { bySlices, SLICE, type Text } from './long-text.js';
import { ASCIICAST, checkSize, type Playable, type Recording } from './recording.js';
import { readTtyrec } from './ttyrec.js';
import { atOnce, type Work } from './work.js';

/** So much of each end of a file tells what it is. */
const END = 1 << 14;

/** What `script` writes after a session. The lookahead keeps a long run of spaces from being tried twice. */
const LAST_BANNER = /\r?\nScript done on .*(?!.)\s*$/;

function* readRaw(file: Text, first: number): Work<Draft> {
  const draft = draftOf('raw');
  const banner = /^Script started on .*(\r?\n)?/.exec(file.slice(first, END))?.[0] ?? '';
  addFacts(draft, 0, 1, banner);
  const start = first + banner.length;
  const end =
    file.length -
    (LAST_BANNER.exec(file.slice(Math.max(0, file.length - END), file.length))?.[0].length ?? 0);
  let returns = false;
  for (let at = start; at < end && !returns; at += SLICE, yield)
    returns = file.slice(at, Math.min(at + SLICE, end)).includes('\r');
  // A file without them was meant for cat, where the tty adds the CRs.
  const convert = (text: string) => (returns ? text : text.split('\n').join('\r\n'));
  yield* bySlices(end - start, (from, to) => convert(file.slice(start + from, start + to)), draft.data);
  return draft;
}

function* read(file: Text): Work<Draft> {
  const ttyrec = yield* readTtyrec(file);
  if (ttyrec) return ttyrec;
  const magic = file.slice(0, END);
  // Windows PowerShell's > writes UTF-16.
  if (/^(\xff\xfe|\xfe\xff)/.test(magic)) {
    const decoder = new TextDecoder(magic[0] === '\xff' ? 'utf-16le' : 'utf-16be');
    const convert = (from: number, to: number) =>
      utf8BytesOf(decoder.decode(bytesOf(file.slice(from, to)), { stream: to < file.length }));
    return yield* read(yield* bySlices(file.length, convert));
  }
  const first = magic.startsWith('\xef\xbb\xbf') ? 3 : 0;
  const start = utf8Text(magic.slice(first));
  if (!start) throw new SyntaxError('The file is empty.');
  if (/^(\x1f\x8b|PK\x03\x04|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/.test(magic))
    throw new SyntaxError('The file is compressed. Unpack it first.');
  if (/^\s*<(!doctype html|!--|html|head|body|\?xml)/i.test(start))
    throw new SyntaxError('Line 1 begins a web page, not a recording. Check the URL.');
  return yield* (ASCIICAST.test(start) ? readAsciicast : readRaw)(file, first);
}

/** As `readRecording`, for a file that has one character a byte. */
export function* reading(file: Text): Work<Playable> {
  const recording = yield* read(file);
  recording.encoding ??= yield* encodingOf(recording.data);
  return recording;
}

/** Reads raw output, asciicast or ttyrec, told apart by content. Throws if nothing of it can be played. */
export function readRecording(file: Uint8Array | ArrayBuffer | string): Recording {
  const bytes = fileBytes(file);
  checkSize(bytes.length);
  return inOneString(atOnce(reading(fileString(bytes))));
}
