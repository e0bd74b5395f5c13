/** Writing Tektronix plots, and looking at the dots that they leave. Points have 12 bits, from the bottom left. */
import { execFileSync } from 'node:child_process';

export const [FS, GS, RS, US] = ['\x1c', '\x1d', '\x1e', '\x1f'];
export const PAGE = '\x1b\f';
export const ENTER = '\x1b[?38h';
export const LEAVE = '\x1b\x03';

/** All five bytes of an address. */
export const address = (x, y) =>
  String.fromCharCode(
    0x20 | (y >> 7),
    0x60 | ((y & 3) << 2) | (x & 3),
    0x60 | ((y >> 2) & 31),
    0x20 | (x >> 7),
    0x40 | ((x >> 2) & 31),
  );

export const path = (...points) => GS + points.map(([x, y]) => address(x, y)).join('');

/** The middle of each lit dot, as a point. */
export function litPoints({ width, height, dots }) {
  const points = [];
  dots.forEach((lit, at) => {
    if (lit)
      points.push([
        (((at % width) + 0.5) * 4096) / width,
        3120 * (1 - (Math.floor(at / width) + 0.5) / height),
      ]);
  });
  return points;
}

/** Whether a dot is lit at a point, or within `reach` dots of it. */
export function isLit({ width, height, dots }, [x, y], reach = 0) {
  const [dot, line] = [Math.floor((x * width) / 4096), Math.floor(((3119 - y) * height) / 3120)];
  for (let down = -reach; down <= reach; down++)
    for (let across = -reach; across <= reach; across++)
      if (dots[(line + down) * width + dot + across]) return true;
  return false;
}

/** What GNU's `tek2plot` makes of a plot's last page: its strokes, and its labels. It centres the field in a square. */
function readByTek2plot(plot) {
  const meta = execFileSync('tek2plot', ['-T', 'meta', '-O'], {
    input: plot,
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });
  let [strokes, labels, at, solid, size] = [[], [], [0, 0], true, 0];
  for (const line of meta.toString('latin1').split('\n')) {
    const [x, y] = line.slice(1).trim().split(' ').map(Number);
    const to = [x, y - 488];
    if (line === 'o') [strokes, labels] = [[], []];
    else if (line[0] === 'f') solid = line === 'fsolid';
    else if (line[0] === '7') size = x;
    else if (line[0] === 'T') labels.push({ at, size, text: line.slice(3) });
    else if (line[0] === ')' || line[0] === '!') strokes.push({ from: line[0] === ')' ? at : to, to, solid });
    if ('$)!'.includes(line[0] ?? '?')) at = to;
  }
  return { strokes, labels };
}

/** Compares a plane with `tek2plot`'s reading: its points that are `missing`, and our dots that are `stray`. */
export function againstTek2plot(graphics, plot) {
  const { strokes, labels } = readByTek2plot(plot);
  const { width, height } = graphics;
  const expected = { width, height, dots: new Uint8Array(width * height) };
  const allow = ([x, y]) => {
    if (x < 4096 && y >= 0 && y < 3120)
      expected.dots[Math.floor(((3119 - y) * height) / 3120) * width + Math.floor((x * width) / 4096)] = 1;
  };
  const missing = [];
  for (const { from, to, solid } of strokes) {
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / 4) || 1;
    for (let step = 0; step <= steps; step++) {
      const point = from.map((start, axis) => start + ((to[axis] - start) * step) / steps);
      allow(point);
      if (solid && point[1] < 3119 && !isLit(graphics, point, 1)) missing.push(point);
    }
  }
  for (const { at, size, text } of labels)
    for (let x = 0; x < 0.6 * size * text.length; x += 4)
      for (let y = -12; y < 0.7 * size; y += 4) allow([at[0] + x, at[1] + y]);
  return {
    missing,
    stray: litPoints(graphics).filter((point) => !isLit(expected, point, 1)),
    strokes,
    labels,
  };
}
