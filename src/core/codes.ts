/** Control codes by name, and the form in which received data travels through the core. */

export { bytesOf } from '../bytes.js';

export const NUL = 0x00;
export const SOH = 0x01;
export const BEL = 0x07;
export const LF = 0x0a;
export const VT = 0x0b;
export const FF = 0x0c;
export const CR = 0x0d;
export const XON = 0x11;
export const XOFF = 0x13;
export const CAN = 0x18;
export const SUB = 0x1a;
export const ESC = 0x1b;
export const SPACE = 0x20;
export const DEL = 0x7f;
export const DCS = 0x90;
export const SOS = 0x98;
export const CSI = 0x9b;
export const ST = 0x9c;

export const isFlowCode = (code: number): boolean => code === XON || code === XOFF;

/** One unsigned comparison tests both ends of the range. */
export const isPrintable = (code: number): boolean => (code - SPACE) >>> 0 < DEL - SPACE;

/** The names of the codes 0x00 to 0x20, in order. */
export const C0_NAMES = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'
).split(' ');

/**
 * Received data. A code up to 0xFF is a byte off the wire. A higher one is a character that
 * bypasses the character sets: it came from a string or from UTF-8.
 */
export type Codes = Uint16Array;

// U+00A0 to U+00FF would be taken for bytes, so they travel in the surrogate range.
const LATIN_1 = 0xd800;

export const codeOfCharacter = (character: number): number =>
  character > 0xff ? character : LATIN_1 + character;

export const characterOfCode = (code: number): number => ((code & 0xff00) === LATIN_1 ? code & 0xff : code);

/** The bytes of a buffer or of any view of one. */
export function viewOf(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError(
    `Data is written as a Uint8Array or a string, not ${data === null ? 'null' : typeof data}.`,
  );
}
