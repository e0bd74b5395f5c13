import { readAsciicast } from './asciicast.js';
import { byteString, encodingOf, fileBytes } from './bytes.js';
import { addFacts, ASCIICAST, checkSize, emptyRecording, type Recording } from './recording.js';
import { readTtyrec } from './ttyrec.js';

/** What `script` writes around a session. The lookahead keeps a long run of spaces from being tried twice. */
const SCRIPT_BANNERS = /^Script started on .*\r?\n|\r?\nScript done on .*(?!.)\s*$/g;

function read(bytes: Uint8Array): Recording {
  let data = byteString(bytes);
  const ttyrec = readTtyrec(bytes, data);
  if (ttyrec) return ttyrec;
  // Windows PowerShell's > writes UTF-16.
  const wide = /^(\xff\xfe|\xfe\xff)/.test(data) && (bytes[0] === 0xff ? 'utf-16le' : 'utf-16be');
  const text = new TextDecoder(wide || 'utf-8').decode(bytes);
  if (wide) return read(fileBytes(text));
  if (!text) throw new SyntaxError('The file is empty.');
  if (/^(\x1f\x8b|PK\x03\x04|BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/.test(data))
    throw new SyntaxError('The file is compressed. Unpack it first.');
  if (/^\s*<(!doctype html|!--|html|head|body|\?xml)/i.test(text))
    throw new SyntaxError('Line 1 begins a web page, not a recording. Check the URL.');
  if (ASCIICAST.test(text.slice(0, 1 << 14))) return readAsciicast(text);
  const recording = emptyRecording('raw');
  addFacts(recording, 0, 1, /^Script started on .*/.exec(text)?.[0] ?? '');
  data = data.replace(/^\xef\xbb\xbf/, '').replace(SCRIPT_BANNERS, '');
  // Such a file was meant for cat, where the tty adds the CRs.
  return { ...recording, data: data.includes('\r') ? data : data.replaceAll('\n', '\r\n') };
}

/** Reads raw output, asciicast or ttyrec, told apart by content. Throws if nothing of it can be played. */
export function readRecording(file: Uint8Array | ArrayBuffer | string): Recording {
  const bytes = fileBytes(file);
  checkSize(bytes.length);
  const recording = read(bytes);
  recording.encoding ??= encodingOf(recording.data);
  return recording;
}

/** Fetches a file, and gives up as soon as it is over the limit. */
export async function fetchFile(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch(() => {
    throw new Error('It could not be fetched. Check the URL and CORS; a file:// page needs inline content.');
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}. Check the URL.`);
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  await response.body?.pipeTo(
    new WritableStream({
      write(piece: Uint8Array<ArrayBuffer>) {
        checkSize((size += piece.length));
        pieces.push(piece);
      },
    }),
  );
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
