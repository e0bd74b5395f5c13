/** Packs each font's dot art into the form that `src/render/fonts/dots.ts` reads. */
import { readdirSync, readFileSync } from 'node:fs';

/** The leftmost dot is the lowest bit. */
const scanOf = (marks) =>
  Array.from(marks).reduce((scan, mark, x) => (mark === '#' ? scan | (1 << x) : scan), 0);

/**
 * Reads dot art. The art is blocks with an empty line between them. A block's first line names its
 * characters, and the lines below draw them side by side, with `#` for a dot and `.` for none.
 * A name is the character itself, or its code in hex.
 */
function readArt(art) {
  const glyphs = new Map();
  let height;
  for (const block of art.trim().split(/\n\s*\n/)) {
    const [names, ...lines] = block.split('\n').map((line) => line.trim().split(/ +/));
    height ??= lines.length;
    if (lines.length !== height) throw new Error(`The drawing of "${names[0]}" is not ${height} lines high.`);
    names.forEach((name, at) => {
      const character = name.length > 1 ? parseInt(name, 16) : name.charCodeAt(0);
      glyphs.set(
        character,
        lines.map((line) => scanOf(line[at])),
      );
    });
  }
  return glyphs;
}

export const pack = (art) =>
  Array.from(readArt(art), ([character, scans]) =>
    [character, ...scans].map((number) => (number ? number.toString(36) : '')).join(),
  ).join(' ');

/** The path and the text of a module for each `.txt` file of dot art. */
export const fontModules = () =>
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.txt'))
    .map((path) => [
      `src/${path.replace(/\.txt$/, '-dots.ts')}`,
      `// Written by \`npm run generate\` from the dot art beside it.\nexport const dots = '${pack(readFileSync(`src/${path}`, 'utf8'))}';\n`,
    ]);
