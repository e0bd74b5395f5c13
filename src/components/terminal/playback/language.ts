import type { Playable } from '../../../connect/recordings/recording.js';

/**
 * What a recording is written in: text alone, a terminal's `own` language that is not ANSI, the `ansi` of the
 * period, or what programs send to `xterm`.
 */
export type Language = 'text' | 'own' | 'ansi' | 'xterm';

/** So much of the output decides. */
export const SAMPLE = 1 << 20;

/** Control sequences and titles. The keypad's mode often follows one, and is then no cursor address. */
const ANSI = /(?:\x1b\[|\x9b(?=[\d?]))[0-?]*[ -/]?[@-~](?:\x1b[=>])?|\x1b\]\d+;/g;
/** Other escapes, but for those that ANSI output is full of, and the controls that move and clear in other languages. */
const OTHER = /\x1b(?![[\]\\#78DMc>]|[()][0B])|[\v\f\x1a\x1e]/g;

/** xterm's own modes, titles and colours, which a terminal of the period would misread. */
const XTERM = /\x1b(\[\?(\d{4}|47)[;hl]|\]\d+;|\[[\d;]*([34]8[;:][25]|9[0-7]m))/;
/** Colours and moves that few terminals of the period had. */
const LATER = /\x1b\[([\d;]*[34][0-79](;\d*){0,9}m|\d*[`bdEFGST])/;
/** What a translation would lose: strings, shifts, national sets, VT52 mode, smooth scroll, lamps, makers' own functions. */
const PERIOD = /\x1b([PNOno<~|}*+]|[()][^0B]|\[\?(2l|4h|38h)|\[[\d;?]*("?[qvwxyz|}]|"p|[iNOoU-W]))/;
const PERIOD_TERM = /^(vt|tvi|tdv|ti|wy|adm)\d/;

/** Whether the terminal of a terminfo entry takes ANSI's control sequences. */
export const knowsAnsi = (term: string): boolean => !/^(vt52|ti931|tvi9\d\d(?!\d))/.test(term);

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The content outranks the header, whose `TERM` is the recorder's and need not be the program's. */
export function languageOf({ data, format, encoding, term = '', sizes }: Playable, inline = false): Language {
  const sample = data.slice(0, SAMPLE);
  const ansi = countOf(sample, ANSI);
  const others = countOf(sample.replace(ANSI, ''), OTHER);
  // A stray sequence does not make a session ANSI, nor a form feed a text anything else.
  if (others >= (ansi || 1) && /[\x1a\x1b\x1e]/.test(sample)) return 'own';
  if (ansi < 2 && !knowsAnsi(term)) return 'own';
  const period = PERIOD_TERM.test(term);
  if (XTERM.test(sample) || (term && !period)) return 'xterm';
  const later =
    LATER.test(sample) ||
    encoding === 'utf-8' ||
    (ansi > 0 && (format === 'ttyrec' || format === 'script')) ||
    sizes.some(({ columns, rows }) => rows !== 24 || (columns !== 80 && columns !== 132));
  if (later && !inline && !period && encoding !== '8-bit' && !PERIOD.test(sample)) return 'xterm';
  return ansi ? 'ansi' : 'text';
}
