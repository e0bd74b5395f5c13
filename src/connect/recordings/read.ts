import { readAsciicast } from './asciicast.js';
import { bytesOf, utf8BytesOf } from '../../bytes.js';
import { firstBanner, lastBanner } from './banner.js';
import { encodingOf, fileBytes, fileString, utf8Text } from './bytes.js';
import { addFacts, draftOf, inOneString, warn, type Draft } from './draft.js';
import { bySlices, SLICE, type Text } from './long-text.js';
import { parityOf } from './parity.js';
import { ASCIICAST, checkSize, type Playable, type Recording } from './recording.js';
import { readTtyrec } from './ttyrec.js';
import { atOnce, type Work } from './work.js';

/** So much of each end of a file tells what it is. */
const END = 1 << 14;

function* readRaw(file: Text, first: number): Work<Draft> {
  const draft = draftOf('raw');
  const banner = firstBanner(file.slice(first, END));
  addFacts(draft, 0, 1, banner);
  const start = first + banner.length;
  const tail = file.slice(Math.max(0, start - 1, file.length - END), file.length);
  const length = file.length - lastBanner(tail, banner !== '').length - start;
  const sliceOf = (from: number, to: number) => file.slice(start + from, start + Math.min(to, length));
  const parity = parityOf(sliceOf(0, END));
  if (parity) warn(draft, `The file has ${parity} parity, so it plays without its eighth bit.`);
  const output = (from: number, to: number) =>
    parity ? fileString(bytesOf(sliceOf(from, to)).map((byte) => byte & 0x7f)) : sliceOf(from, to);
  let returns = false;
  for (let at = 0; at < length && !returns; at += SLICE, yield)
    returns = output(at, at + SLICE).includes('\r');
  // A file without them was meant for cat, where the tty adds the CRs.
  const convert = (text: string) => (returns ? text : text.split('\n').join('\r\n'));
  yield* bySlices(length, (from, to) => convert(output(from, to)), draft.data);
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
