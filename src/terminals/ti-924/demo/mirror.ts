import type { PageHost } from '../../../connect/index.js';
import { ARROWS, at, box, clamp, CSI, heading, inputOf, lines, styled } from '../../../demos/screen.js';

const [TOP, LEFT, RIGHT, HEIGHT, WIDTH] = [8, 6, 44, 10, 32];
const PAIRS = '/\\()<>[]{}bdpq';
const SKETCH = [
  '',
  '        |\\',
  '        | \\         o',
  '        |  \\',
  '        |___\\',
  '     ___|______',
  '     \\________/   ><>',
  ' ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~',
];

const reflect = (row: string) =>
  Array.from(row, (each) => (PAIRS.includes(each) ? PAIRS[PAIRS.indexOf(each) ^ 1] : each))
    .reverse()
    .join('');

/** A sketch pad of which the host keeps no copy: it has the TI 924 read its screen back. */
export async function mirror(host: PageHost): Promise<void> {
  let [y, x] = [HEIGHT - 1, 1];
  const cursor = () => at(TOP + y, LEFT + x);
  await host.write(
    `${heading('The looking glass')}${CSI}?50;52l` +
      lines(4, 5, [
        'Draw on the left. The host keeps no copy of your picture:',
        'it asks the 924 to read its own screen back, and reflects what it gets.',
      ]) +
      box(TOP, LEFT, HEIGHT, WIDTH) +
      box(TOP, RIGHT, HEIGHT, WIDTH) +
      lines(TOP, LEFT, SKETCH) +
      `${at(23, 5)}${styled(1, 'Arrows')} move    ${styled(1, 'Any character')} draws    ${styled(1, 'Return')} reads the screen${cursor()}`,
  );
  for await (const input of inputOf(host)) {
    let output = '';
    let [down, right] = ARROWS.get(input) ?? [0, 0];
    if (input.startsWith('\x1bX')) {
      const rows = input.split('\r\n').slice(TOP - 1, TOP - 1 + HEIGHT);
      const picture = rows.map((row) => reflect(row.slice(LEFT - 1, LEFT - 1 + WIDTH).padEnd(WIDTH)));
      output = `${lines(TOP, RIGHT, picture)}${at(20, 5)}${CSI}KThe terminal answered CSI 2 i with ${input.length} bytes.`;
    } else if (input === '\r') {
      output = `${CSI}2i`;
    } else if (/^[ -~]$/.test(input)) {
      [output, down, right] = [cursor() + input, 0, 1];
    } else if (input === '\b' || input === '\x7f') {
      x = clamp(x - 1, WIDTH);
      output = `${cursor()} `;
    }
    [y, x] = [clamp(y + down, HEIGHT), clamp(x + right, WIDTH)];
    await host.write(output + cursor());
  }
}
