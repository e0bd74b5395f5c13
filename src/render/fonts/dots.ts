import type { Glyph } from '../../core/screen/soft-font.js';

/** The leftmost dot is the lowest bit. */
const scanOf = (marks: string): number =>
  Array.from(marks).reduce((scan, mark, x) => (mark === '#' ? scan | (1 << x) : scan), 0);

/**
 * Reads dot art. The art is blocks with an empty line between them. A block's first line names its
 * characters, and the lines below draw them side by side, with `#` for a dot and `.` for none.
 * A name is the character itself, or its code in hex.
 */
export function readDots(art: string): Map<number, Glyph> {
  const glyphs = new Map<number, Glyph>();
  let height: number | undefined;
  for (const block of art.trim().split(/\n\s*\n/)) {
    const [names, ...lines] = block.split('\n').map((line) => line.trim().split(/ +/));
    height ??= lines.length;
    if (lines.length !== height) throw new Error(`The drawing of "${names[0]}" is not ${height} lines high.`);
    names.forEach((name, at) => {
      const character = name.length > 1 ? parseInt(name, 16) : name.charCodeAt(0);
      glyphs.set(
        character,
        Uint16Array.from(lines, (line) => scanOf(line[at])),
      );
    });
  }
  return glyphs;
}
