/** Each group is a character that old terminals have, then newer ones that it can stand for. */
const GROUPS = [' \u00a0\u202f', "'‘’‚′", '"“”„″', '-‐‑‒–—−', '<‹⟨', '>›⟩', '·•∙⋅', '▒░▓█', 'µμ'].concat(
  '─━═ │┃║ ┌╭┏╔ ┐╮┓╗ └╰┗╚ ┘╯┛╝ ├┣╠ ┤┫╣ ┬┳╦ ┴┻╩ ┼╋╬'.split(' '),
);

const NEAR = new Map(
  GROUPS.flatMap(([old, ...newer]) => newer.map((each) => [each.charCodeAt(0), old.charCodeAt(0)])),
);

const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200f\u2060\ufeff]/u;

export const isZeroWidth = (character: number): boolean => ZERO_WIDTH.test(String.fromCodePoint(character));

/**
 * What to try for a character that a terminal lacks: a look-alike, or else the character itself.
 * One that takes no cell on a present-day terminal gives nothing, so that columns stay in line.
 */
export const nearest = (character: number): number | undefined =>
  NEAR.get(character) ?? (isZeroWidth(character) ? undefined : character);

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\u4dbf\u4e00-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|(?!\p{RI})\p{Emoji_Presentation}/u;

/** Whether a present-day host counts two cells for a character. */
export const isWide = (character: number): boolean =>
  character >= 0x1100 &&
  (character < 0x2400 || character > 0x25fc) &&
  WIDE.test(String.fromCodePoint(character));
