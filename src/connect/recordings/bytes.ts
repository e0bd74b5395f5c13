import { byteString, bytesOf, isAscii } from '../../bytes.js';
import type { Recording } from './recording.js';
import { SLICE, type Text } from './long-text.js';
import type { Work } from './work.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** As `byteString`, and much quicker for a long file that is all ASCII. */
export const fileString = (bytes: Uint8Array): string =>
  bytes.some((byte) => byte > 0x7f) ? byteString(bytes) : decoder.decode(bytes);

/** A file's bytes. Text is taken as UTF-8. */
export function fileBytes(file: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof file === 'string') return encoder.encode(file);
  if (ArrayBuffer.isView(file)) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw new TypeError('A file is given as a Uint8Array, an ArrayBuffer or a string.');
}

/** The inverse of `utf8BytesOf`. */
export const utf8Text = (bytes: string): string => (isAscii(bytes) ? bytes : decoder.decode(bytesOf(bytes)));

/** Tells by majority, as a UTF-8 session may show a binary file or be cut off within a character. */
export function* encodingOf(data: Text): Work<Recording['encoding']> {
  let [all, sound] = [0, 0];
  const stream = new TextDecoder();
  for (let at = 0; at < data.length; at += SLICE, yield) {
    const bytes = bytesOf(data.slice(at, at + SLICE).replace(/[\0-\x7f]+/g, ' '));
    const sample = stream.decode(bytes, { stream: at + SLICE < data.length }).replaceAll(' ', '');
    all += sample.length;
    sound += sample.replaceAll('\ufffd', '').length;
  }
  if (!all) return undefined;
  return 2 * sound >= all ? 'utf-8' : '8-bit';
}
