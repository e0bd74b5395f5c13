import type { PageHost } from '../../../connect/index.js';
import { pause } from '../../../connect/redial.js';
import { inputOf } from '../../../demos/screen.js';

type Point = [x: number, y: number];

const [GRAPH, ALPHA, ERASE, CROSSHAIR] = ['\x1d', '\x1f', '\x1b\f', '\x1b\x1a'];
/** The crosshair's report is a key, four bytes of address, and CR. Any other byte is dropped. */
const REPORT = /^([^][ -?]{4}\r|[^](?![ -?]{0,4}$))/;

/** The pond is drawn in rows from front to back, each a little higher and further right. */
const POND = { left: 16, bottom: 150, width: 800, rows: 36, rise: 12, slant: 5, step: 4 };
/** In milliseconds. */
const ROW_TIME = 60;

const address = ([x, y]: Point) =>
  String.fromCharCode(0x20 | (y >> 5), 0x60 | (y & 31), 0x20 | (x >> 5), 0x40 | (x & 31));

const label = (at: Point, text: string) => GRAPH + address(at) + ALPHA + text;

/** The rows of the pond, without what those in front hide, around a stone that has fallen at a point. */
function* rowsAround([stoneX, stoneY]: Point): Generator<string> {
  const { left, bottom, width, rows, rise, slant, step } = POND;
  const stoneRow = Math.max(0, Math.min(rows, (stoneY - bottom) / rise));
  const horizon: number[] = [];
  for (let row = 0; row <= rows; row++) {
    const start = left + step * Math.round((row * slant) / step);
    let [vectors, drawing] = ['', false];
    for (let x = start; x <= start + width; x += step) {
      const distance = Math.hypot(x - stoneX - slant * (row - stoneRow), 20 * (row - stoneRow));
      const y = Math.round(bottom + row * rise + (110 * Math.cos(distance / 22)) / (1 + distance / 45));
      const seen = y > (horizon[x] ?? 0);
      if (seen) vectors += (drawing ? '' : GRAPH) + address([x, (horizon[x] = y)]);
      drawing = seen;
    }
    yield vectors;
  }
}

/** For the 9220's graphics board: plots the ripples around a stone, which the crosshair drops. */
export async function ripples(host: PageHost): Promise<void> {
  const reports = inputOf(host, REPORT);
  let stone: Point = [512, 366];
  for (;;) {
    await host.write(ERASE + label([16, 745], 'RIPPLES ON A POND'));
    for (const row of rowsAround(stone)) {
      await host.write(row);
      await pause(ROW_TIME, host.signal);
    }
    await host.write(
      label([16, 14], 'Touch or click to drop a stone. Or use the arrows, then Space.') + CROSSHAIR,
    );
    let report = '';
    while (report.length < 6) report = String((await reports.next()).value);
    const [highX, lowX, highY, lowY] = [1, 2, 3, 4].map((at) => report.charCodeAt(at) & 31);
    stone = [32 * highX + lowX, 32 * highY + lowY];
  }
}
