/** File names, as a page writes them and as a directory holds them. */

export const DRIVES = 16;
export const USERS = 16;
export const NAME_LENGTH = 11;

export interface FileName {
  /** 0 is A. */
  readonly drive: number;
  readonly user: number;
  /** Eight characters and three, filled up with spaces. */
  readonly padded: string;
}

/** What the command prompt can spell: printable ASCII without its delimiters and wildcards. */
const CHARACTER = '[^\\0- \\x7f-\\uffff<>.,;:=?*[\\]]';
const EIGHT_THREE = RegExp(`^(${CHARACTER}{1,8})(?:\\.(${CHARACTER}{0,3}))?$`);
const PREFIX = /^([a-p])(1[0-5]|\d)?:/i;
const FOLDER = /(?:^|\/)([a-p])(?:\/(1[0-5]|\d))?\/$/i;

export const letterOf = (drive: number): string => String.fromCharCode(0x41 + drive);

/**
 * Reads `name.typ`, `B:name.typ`, `B3:name.typ` or a path. A file's own folder counts if it is `B/` or `B/3/`, and
 * other folders are ignored. Throws a `RangeError` if the name does not fit.
 */
export function parseName(path: string): FileName {
  const slashed = path.replaceAll('\\', '/');
  const cut = slashed.lastIndexOf('/') + 1;
  const own = slashed.slice(cut);
  const place = PREFIX.exec(own) ?? FOLDER.exec(slashed.slice(0, cut));
  const parts = EIGHT_THREE.exec(own.replace(PREFIX, ''));
  if (!parts) {
    throw new RangeError(
      `"${path}" is not a CP/M file name. Rename it to at most 8 characters, a dot and 3 more, in ASCII without spaces or < > , ; : = ? * [ ].`,
    );
  }
  const [, name, type = ''] = parts;
  const [, letter = 'A', user = '0'] = place ?? [];
  return {
    drive: letter.toUpperCase().charCodeAt(0) - 0x41,
    user: Number(user),
    padded: (name.padEnd(8) + type.padEnd(3)).toUpperCase(),
  };
}

/** `A:NAME.TYP`, or `A3:NAME.TYP` outside user area 0. */
export function formatName({ drive, user, padded }: FileName): string {
  const type = padded.slice(8).trimEnd();
  return `${letterOf(drive)}${user || ''}:${padded.slice(0, 8).trimEnd()}${type && `.${type}`}`;
}

/** The name in a directory entry or a file control block, in capitals and without its attribute bits. */
export function paddedAt(bytes: Uint8Array, at: number): string {
  let padded = '';
  for (let index = 0; index < NAME_LENGTH; index++) padded += String.fromCharCode(bytes[at + index] & 0x7f);
  return padded.toUpperCase();
}

export function codesOf(text: string): Uint8Array {
  const codes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  return codes;
}
