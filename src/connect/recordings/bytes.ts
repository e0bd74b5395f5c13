import type { Recording } from './recording.js';
import { SLICE, type Text } from './long-text.js';
import type { Work } from './work.js';

const PIECE = 1 << 13;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const isAscii = (text: string) => !/[^\0-\x7f]/.test(text);

/** One character a byte. `TextDecoder` can do this only for ASCII: its Latin-1 is Windows-1252. */
export function byteString(bytes: Uint8Array): string {
  if (!bytes.some((byte) => byte > 0x7f)) return decoder.decode(bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)) as string;
  return text;
}

/** The inverse of `byteString`. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A file's bytes. Text is taken as UTF-8. */
export function fileBytes(file: Uint8Array | ArrayBuffer | string): Uint8Array {
  if (typeof file === 'string') return encoder.encode(file);
  if (ArrayBuffer.isView(file)) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw new TypeError('A file is given as a Uint8Array, an ArrayBuffer or a string.');
}

export const utf8Bytes = (text: string): string => (isAscii(text) ? text : byteString(encoder.encode(text)));

/** The inverse of `utf8Bytes`. */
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
