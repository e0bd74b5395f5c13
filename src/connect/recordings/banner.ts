/** The lines that `script` puts around a session. util-linux translates them, so they are known by their shape. */

/** Since util-linux 2.33 the first line ends in a list, whose names are never translated. A command may span lines. */
const LISTING =
  /^.{0,99}\d:\d\d:\d\d.{0,60}\[(COMMAND="[^]*?|TERM=".*|<[^> ]* [^>]*)(>|LINES="-?\d+")\].*(\r?\n|\r)/;

/**
 * Any other banner is in English, where the BSDs may add the command. Or it has a time and ends in a bare LF, while
 * the session, which came through a tty, has CR LF.
 */
const PLAIN =
  /^Script started on .*(\nCommand: .*(?=\n))?(\r?\n)?|^[ -\xff]{0,99}(\d\d\D{1,4}){2}\d\d.{0,60}\n(?=.*\r)/;

/** The lookahead keeps a long run of spaces from being tried twice. */
const ENGLISH_END = /\r?\n(Command exit status: \d+\r?\n)?Script done on .*(?!.)\s*$/;
const TRANSLATED_END = /(\r?\n|\r)[ -\xff]{0,99}(\d\d\D{1,4}){2}\d\d.{0,99}(\n|[\]>] *\r?(?!.))\s*$/;

/** The banner with which a text begins, if it has one. */
export const firstBanner = (start: string): string => (LISTING.exec(start) ?? PLAIN.exec(start))?.[0] ?? '';

/** The banner with which a text ends. Only a file that `began` with one can have a translated one. */
export const lastBanner = (end: string, began: boolean): string =>
  (ENGLISH_END.exec(end) ?? (began ? TRANSLATED_END.exec(end) : null))?.[0] ?? '';
