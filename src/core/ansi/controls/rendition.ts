import { DEL } from '../../codes.js';
import type { Machine } from '../../machine.js';
import { BLINK, BOLD, RENDITION, REVERSE, UNDERLINE } from '../../screen/cell.js';
import type { LineSize } from '../../screen/row.js';
import { control, type Control, type Handler } from '../control.js';
import { NOT_SIMPLE, type PenRules } from '../styled-text.js';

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

/** The parameters that begin a present-day host's colour, as in 38;5;1. */
const COLOURS = [38, 48, 58];

export function graphicRendition<M extends Machine>(
  renditions: Renditions,
  { selected, select }: PenRules<M> = {},
): Control<M>[] {
  const keep = new Int32Array(DEL + 1).fill(~0);
  const on = new Int32Array(DEL + 1);
  for (const [parameter, flags] of Object.entries(renditions))
    [keep[+parameter], on[+parameter]] = [~flags[0], flags[1]];
  for (const parameter of COLOURS) on[parameter] = NOT_SIMPLE;
  const run: Handler<M> = (machine, p) => {
    let rendition = selected ? selected(machine) : machine.screen.pen;
    for (let index = 0, { count } = p; index < count; index++) {
      const parameter = p.at(index);
      // The rest of a colour must not be read as blinking and bold.
      if (COLOURS.includes(parameter)) index += p.at(index + 1) === 5 ? 2 : p.at(index + 1) === 2 ? 4 : 0;
      else if (parameter <= DEL) rendition = (rendition & keep[parameter]) | on[parameter];
    }
    machine.screen.pen = select ? select(machine, rendition) : rendition;
  };
  run.penChanges = { keep, on, selected, select };
  return [control('SGR', 'CSI Ps ; ... m', 'Select graphic rendition', run)];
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
