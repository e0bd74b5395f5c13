import type { Picture } from '../../core/screen/picture.js';
import { snapshotOf } from '../../core/screen/snapshot.js';
import { areaOf, rowsOf } from '../../render/crop.js';
import { FlatTube } from '../../render/flat-tube.js';
import { DOT_LEVEL_SHIFT, GROUND_LEVEL_SHIFT, LEVEL, LIGHT, smearOf } from '../../render/levels.js';
import { FULL, isInk, paletteOf } from '../../render/phosphor.js';
import { Raster } from '../../render/raster.js';
import { partsOf } from './bitmap.js';
import { heightOf, LIT, photograph, type Style } from './camera.js';
import { encodePng } from './png.js';

/** Braces too, so that the picture can stand in a template. What XML has no place for becomes a space. */
const escape = (text: string) =>
  text
    .replace(/[&<>"{}]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\0-\t\v-\x1f\ufffe\uffff\p{Surrogate}]/gu, ' ');

const hex = (pixel: number) => `#${Buffer.from(partsOf(pixel)).toString('hex')}`;
const short = (value: number) => Number(value.toFixed(5));

/** For each level of the beam, a path with a stroke for each run of dots. */
function pathsOf({ words, columns, lines, cellWidth }: Raster, ink: boolean): string[] {
  const paths = LIGHT.map(() => ({ data: '', x: 0, y: 0 }));
  const dots = columns * cellWidth;
  for (let y = 0; y < lines; y++) {
    const levelAt = (x: number) => {
      const word = words[y * columns + Math.floor(x / cellWidth)];
      if (ink && (smearOf(word) >> (x % cellWidth)) & 1) return LEVEL.dim;
      return (word >> ((word >> (x % cellWidth)) & 1 ? DOT_LEVEL_SHIFT : GROUND_LEVEL_SHIFT)) & 0xf;
    };
    for (let x = 0, end = 1; x < dots; x = end++) {
      const level = levelAt(x);
      while (end < dots && levelAt(end) === level) end++;
      if (level === LEVEL.off) continue;
      const path = paths[level];
      paths[level] = { data: `${path.data}m${x - path.x} ${y - path.y}h${end - x}`, x: end, y };
    }
  }
  return paths.map(({ data }) => data);
}

/** The raster's dots, where the tube would put them. */
function dotsOf(picture: Picture, style: Style, height: number): string {
  const { face, width, crop } = style;
  const palette = paletteOf(style.phosphor, style.glass, style, picture.contrast);
  const raster = new Raster(face, picture.columns, areaOf(face.geometry, picture, crop));
  raster.update(picture, LIT);
  const tube = new FlatTube(raster, width, height, palette);
  const [first, last] = [0, 1].map((share) => tube.locate({ x: share, y: share }));
  const [across, down] = [width / (last.dot - first.dot), height / (last.line - first.line)];
  const matrix = [across, 0, 0, down, -first.dot * across, (0.5 - first.line) * down].map(short).join(' ');
  const paths = pathsOf(raster, isInk(style.phosphor, style.glass)).map(
    (data, level) => data && `<path stroke="${hex(palette[(LIGHT[level] * FULL) | 0])}" d="${data}"/>`,
  );
  const glass = `<rect width="${width}" height="${height}" fill="${hex(palette[0])}"/>`;
  return `${glass}<g fill="none" stroke-width="1" transform="matrix(${matrix})">${paths.join('')}</g>`;
}

/** Glow and curvature are worked out for each pixel, so a picture with them is the tube's own. */
function imageOf(picture: Picture, style: Style, height: number): string {
  const png = Buffer.from(encodePng(photograph(picture, style))).toString('base64');
  return `<image width="${style.width}" height="${height}" href="data:image/png;base64,${png}"/>`;
}

/** The text that the picture shows, without what is invisible. */
function textOf(picture: Picture, { face, crop }: Style): string {
  const area = areaOf(face.geometry, picture, crop);
  const seen = { ...picture, rows: rowsOf(picture, area), graphics: undefined };
  const labels = picture.graphics?.labels();
  const lines = snapshotOf(seen).lines.map(({ text, spans, size }, at) => {
    const cells = [...text];
    for (const { start, end, invisible } of spans) if (invisible) cells.fill(' ', start, end);
    const shown = size === 'single' ? area.columns : Math.ceil(area.columns / 2);
    return cells.slice(0, shown).join('').trimEnd() || (labels?.[at] ?? '');
  });
  return lines.join('\n').trimEnd();
}

/** It has no id, style sheet or script, so any number can stand in one page. */
export function encodeSvg(picture: Picture, style: Style, title: string): string {
  const { width, effects } = style;
  const height = heightOf(style, picture);
  const draw = effects.includes('glow') || effects.includes('curvature') ? imageOf : dotsOf;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">` +
    `<title>${escape(title)}</title><desc>${escape(textOf(picture, style)).replaceAll('\n', '&#10;')}</desc>` +
    `${draw(picture, style, height)}</svg>\n`
  );
}
