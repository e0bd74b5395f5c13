import { END_OF_TEXT } from '../disk/drive.js';

const ASCII_FOR: Readonly<Partial<Record<string, string>>> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
};

/** A file up to its Ctrl-Z. Without their top bits, the bytes of UTF-8 would be junk and control codes. */
function charactersOf(data: Uint8Array): Iterable<string> {
  const end = data.indexOf(END_OF_TEXT);
  const text = end < 0 ? data : data.subarray(0, end);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(text);
  } catch {
    // WordStar sets the top bit of each word's last letter.
    return new TextDecoder().decode(text.map((byte) => byte & 0x7f));
  }
}

/** A file as TYPE shows it. A text from today's editors gets CR before each LF, and the nearest ASCII. */
export function* shownText(data: Uint8Array): Generator<string, void, undefined> {
  let last = '';
  for (const character of charactersOf(data)) {
    if (character === '\n' && last !== '\r') yield '\r\n';
    else if (character < '\x80') yield character;
    else
      yield (
        ASCII_FOR[character] ??
        character
          .normalize('NFKD')
          .replace(/\p{M}/gu, '')
          .replace(/[^ -~]+/g, '?')
      );
    last = character;
  }
}
