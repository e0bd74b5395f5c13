/** Output with none of these is in a terminal's own language, where ESC ^ or ESC k is no string. */
export const ANSI = /\x1b(\[[\d;:?]*[A-Za-z]|\]\d+;)/;

/** Titles, links and pictures; control sequences; designations of character sets, and other short escapes. */
const SEQUENCE = /\x1b(?:[\]_k][^\x07\x1b]*(?:\x07|\x1b\\)|\[([0-?]*)([ -/]*[@-~])|[()#].|[=>78])/g;
const UNFINISHED = /\x1b([\]_k][^\x07\x1b]{0,65536}\x1b?|\[[0-?]{0,256}[ -/]?|[()#])?$/;
const COLOUR = /;([345]8(;5;\d*|;2(;\d*){3}|:[\d:]*)|[349]\d|10\d|59)(?=;|$)/g;

/** xterm's modes, key options, cursor shapes and window operations. */
const NEWER = /^(\?\d{4}.*[hl]|[<=>?].*[mu]|.*( q|\$p)|\d+;[\d;]*t)$/;

/** For a terminal that knows no ANSI: what stands for a control sequence in its own language. */
export type FromAnsi = (parameters: string, final: string) => string;

/** Makes a filter for ANSI output, cut anywhere, that drops what a terminal would misread. */
export function ansiFilter(fromAnsi?: FromAnsi): (data: string) => string {
  const replace = (sequence: string, parameters?: string, final = '') => {
    if (parameters === undefined) return fromAnsi || /^.[\]_k]/.test(sequence) ? '' : sequence;
    if (fromAnsi) return /[^\d;]/.test(parameters) ? '' : fromAnsi(parameters, final);
    if (NEWER.test(parameters + final)) return '';
    if (final !== 'm') return sequence;
    const kept = `;${parameters}`
      .replace(COLOUR, '')
      .replace(';4:0', ';24')
      .replace(/:[\d:]*/g, '');
    return kept && `\x1b[${kept.slice(1)}m`;
  };
  let held = '';
  return (data) => {
    const all = held + data;
    held = UNFINISHED.exec(all)?.[0] ?? '';
    return all.slice(0, all.length - held.length).replace(SEQUENCE, replace);
  };
}
