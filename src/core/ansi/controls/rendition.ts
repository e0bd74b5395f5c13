import type { Machine } from '../../machine.js';
import { BLINK, BOLD, RENDITION, REVERSE, UNDERLINE } from '../../screen/cell.js';
import type { LineSize } from '../../screen/row.js';
import { control, type Control } from '../control.js';

/** For each SGR parameter, the flags that it turns off and those that it then turns on. */
export type Renditions = Readonly<Record<number, readonly [off: number, on: number]>>;

export const DEC_RENDITIONS: Renditions = {
  0: [RENDITION, 0],
  1: [0, BOLD],
  4: [0, UNDERLINE],
  5: [0, BLINK],
  7: [0, REVERSE],
  22: [BOLD, 0],
  24: [UNDERLINE, 0],
  25: [BLINK, 0],
  27: [REVERSE, 0],
};

const FIRST_COLOUR = 30;
const isColour = (parameter: number) => parameter === 38 || parameter === 48 || parameter === 58;

export function graphicRendition(renditions: Renditions): Control<Machine>[] {
  const off = new Int32Array(FIRST_COLOUR);
  const on = new Int32Array(FIRST_COLOUR);
  for (const [parameter, flags] of Object.entries(renditions)) [off[+parameter], on[+parameter]] = flags;
  return [
    control('SGR', 'CSI Ps ; ... m', 'Select graphic rendition', ({ screen }, p) => {
      let { pen } = screen;
      for (let index = 0, { count } = p; index < count; index++) {
        const parameter = p.at(index);
        if (parameter < FIRST_COLOUR) pen = (pen & ~off[parameter]) | on[parameter];
        // A present-day host's colour, as in 38;5;1, must not be read as blinking and bold.
        else if (isColour(parameter)) index += p.at(index + 1) === 5 ? 2 : p.at(index + 1) === 2 ? 4 : 0;
      }
      screen.pen = pen;
    }),
  ];
}

const size = (to: LineSize) => (machine: Machine) => machine.screen.setLineSize(to);

export const lineSizeControls: Control<Machine>[] = [
  control('DECDHL', 'ESC # 3', 'Double-height line, top half', size('double-top')),
  control('DECDHL', 'ESC # 4', 'Double-height line, bottom half', size('double-bottom')),
  control('DECSWL', 'ESC # 5', 'Single-width line', size('single')),
  control('DECDWL', 'ESC # 6', 'Double-width line', size('double-width')),
];

export const alignmentControls: Control<Machine>[] = [
  control('DECALN', 'ESC # 8', 'Fill the screen with E', ({ screen }) => {
    screen.clear();
    for (const row of screen.rows) row.cells.fill('E'.charCodeAt(0), 0, screen.columns);
  }),
];
