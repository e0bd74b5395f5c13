import type { PageHost } from '../../../connect/index.js';
import { ARROWS, at, box, clamp, heading, inputOf, lines, styled } from '../../../demos/screen.js';

const [WIDTH, HEIGHT] = [8, 10];
const PATTERNS = [
  ['', ' ##  ##', '########', '########', '########', ' ######', '  ####', '   ##'],
  ['', '  ####', ' ######', '## ## ##', '########', '########', '########', '## ## ##', '#  ##  #'],
  ['   #', '   ##', '   ###', '   ####', '   #', '########', ' ######', '', '##  ##', '  ##  ##'],
];

const dotsOf = (pattern: string[]) =>
  Array.from({ length: HEIGHT }, (_, y) =>
    Array.from({ length: WIDTH }, (_, x) => pattern.at(y)?.[x] === '#'),
  );

/** VT220 4.16: each column of six dots is a character, with the top dot in its lowest bit. */
function sixelsOf(dots: boolean[][]): string {
  const column = (top: number, x: number) =>
    String.fromCharCode(dots.slice(top, top + 6).reduce((code, row, bit) => code + (+row[x] << bit), 0x3f));
  return [0, 6].map((top) => dots[0].map((_, x) => column(top, x)).join('')).join('/');
}

const soft = (text: string) => `\x0e${text}\x0f`;
const load = (dots: boolean[][]) =>
  `\x1bP1;1;1{ @${sixelsOf(dots)}\x1b\\${at(18, 31)}The host sent: ${styled(1, sixelsOf(dots))}`;

/** An editor for one character of the VT220's soft font. */
export async function glyphStudio(host: PageHost): Promise<void> {
  let pattern = 0;
  let dots = dotsOf(PATTERNS[pattern]);
  let [y, x] = [4, 3];
  const grid = () =>
    lines(
      7,
      6,
      dots.map((row) => row.map((on) => (on ? styled(7, '  ') : ' .')).join('')),
    );
  const cursor = () => at(7 + y, 7 + 2 * x);
  const wallpaper = dots.map((_, row) => soft((row % 2 ? ' !' : '! ').repeat(22)));
  await host.write(
    `${heading('Glyph studio')}${load(dots)}\x1b) @${grid()}` +
      `${at(4, 5)}Draw one character. The VT220 redraws every copy of it at once.` +
      box(7, 6, HEIGHT, 2 * WIDTH) +
      box(7, 31, HEIGHT, 44) +
      lines(7, 31, wallpaper) +
      lines(
        20,
        1,
        [3, 4].map((half) => `\x1b#${half}  ${soft('! '.repeat(18))}`),
      ) +
      `${at(23, 5)}${styled(1, 'Arrows')} move    ${styled(1, 'Space')} turns a dot on or off    ` +
      `${styled(1, 'N')} next picture    ${styled(1, 'C')} clear${cursor()}`,
  );
  for await (const key of inputOf(host)) {
    const [down, right] = ARROWS.get(key) ?? [0, 0];
    [y, x] = [clamp(y + down, HEIGHT), clamp(x + right, WIDTH)];
    if (key === ' ') dots[y][x] = !dots[y][x];
    if (/^n$/i.test(key)) dots = dotsOf(PATTERNS[++pattern % PATTERNS.length]);
    if (/^c$/i.test(key)) dots = dotsOf([]);
    await host.write((/^[ nc]$/i.test(key) ? load(dots) + grid() : '') + cursor());
  }
}
