import { byteString, bytesOf } from '../../bytes.js';

const [LF, CR] = [10, 13];
const HALF_A_PAIR = /[\ud800-\udbff]$/;
const UNFINISHED = /([\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

export function withReturns(data: Uint8Array | string): Uint8Array | string {
  if (typeof data === 'string') return data.replaceAll('\n', '\r\n');
  const bytes = new Uint8Array(2 * data.length);
  let length = 0;
  for (const byte of data) {
    if (byte === LF) bytes[length++] = CR;
    bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}

/** Translates between the strings of xterm.js, which are text, and a terminal's bytes. Either may be cut anywhere. */
export class Codec {
  private halfPair = '';
  private unfinished = '';

  /** What the terminal is given for a string. As a string, `'Ã©'` would be read as the UTF-8 for `é`. */
  encode(text: string, utf8: boolean): Uint8Array | string {
    const whole = this.halfPair + text;
    this.halfPair = HALF_A_PAIR.test(whole.slice(-1)) ? whole.slice(-1) : '';
    const ready = this.halfPair ? whole.slice(0, -1) : whole;
    return utf8 ? new TextEncoder().encode(ready) : ready;
  }

  /** What the terminal has sent: as text if it is text, and otherwise as one character a byte. */
  decode(bytes: Uint8Array, utf8: boolean): { data: string; binary: boolean } {
    const whole = this.unfinished + byteString(bytes);
    this.unfinished = (utf8 && UNFINISHED.exec(whole.slice(-3))?.[0]) || '';
    const data = whole.slice(0, whole.length - this.unfinished.length);
    if (!utf8) return { data, binary: /[^\0-\x7f]/.test(data) };
    try {
      const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
      return { data: decoder.decode(bytesOf(data)), binary: false };
    } catch {
      return { data, binary: true };
    }
  }
}
