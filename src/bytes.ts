/** Bytes as a string, one character a byte. The core and the links both need these, and share nothing else. */

const PIECE = 1 << 13;
const encoder = new TextEncoder();

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** A text without the BOM of its file, and with each accent joined to its letter. A Mac may part them. */
export const plainText = (text: string): string => text.replace(/^\ufeff/, '').normalize();

/** `TextDecoder` cannot do this: its Latin-1 is Windows-1252. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)) as string;
  return text;
}

/** The bytes of a string whose code points are all below 0x100. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Text as a string of its bytes in UTF-8. */
export const utf8BytesOf = (text: string): string =>
  isAscii(text) ? text : byteString(encoder.encode(text));

const SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[^\0-\x7f]/gu;
/** The first half of a surrogate pair that was cut gives the error character, and this half nothing. */
const SECOND_HALF = /^[\udc00-\udfff]/;

/**
 * A string as UTF-8. Its code points up to 0xFF are bytes where they spell a whole sequence, and
 * characters elsewhere, so that both `'café'` and `'caf\xc3\xa9'` mean what their writer meant.
 */
export const utf8Of = (text: string): string =>
  text
    .replace(SECOND_HALF, '')
    .replace(SEQUENCE, (match, bytes?: string) => bytes ?? utf8BytesOf(withLatin1(match)));

/** In a string, U+00A0 to U+00FF are bytes. Raised by this, into the private use area, they are characters. */
export const LATIN_1_AS_TEXT = 0xf700;

export const latin1AsText = (text: string): string =>
  text.replace(/[\xa0-\xff]/g, (each) => String.fromCharCode(each.charCodeAt(0) + LATIN_1_AS_TEXT));

/** Undoes that, for a reader. */
export const withLatin1 = (text: string): string =>
  text.replace(/[\uf7a0-\uf7ff]/g, (each) => String.fromCharCode(each.charCodeAt(0) - LATIN_1_AS_TEXT));
