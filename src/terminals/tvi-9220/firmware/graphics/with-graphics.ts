import type { Firmware } from '../../../../core/firmware.js';
import type { Tvi9220 } from '../machine.js';
import { pictureOf } from './picture.js';

/** The host's addresses in reports have 10 bits, and those of the field 12. */
const UNIT = 4;

/** How far an arrow key moves the crosshair, in those of the field. The short step is just over a scan line. */
const [STEP, SHIFTED_STEP] = [16, 128];
const ARROWS: Partial<Record<string, [number, number]>> = {
  Up: [0, 1],
  Down: [0, -1],
  Left: [-1, 0],
  Right: [1, 0],
};

/** Joins the graphics board to a firmware. */
export function withGraphics({ graphics: board, switches }: Tvi9220, firmware: Firmware): Firmware {
  return {
    ...firmware,
    graphics: board,
    methods: {
      moveCrosshair(point) {
        const { x, y } = Object(point) as Record<string, number>;
        if (!Number.isFinite(x) || !Number.isFinite(y))
          throw new TypeError('moveCrosshair() takes a point, as in { x: 512, y: 390 }.');
        if (board.takesKeys) board.terminal?.moveCrosshair({ x: UNIT * x, y: UNIT * y });
      },
    },
    press(key, modifiers) {
      const { terminal } = board;
      const arrow = board.takesKeys && !firmware.setUp?.menu && ARROWS[key];
      const step = modifiers.shift ? SHIFTED_STEP : STEP;
      if (!arrow || !terminal) firmware.press(key, modifiers);
      else
        terminal.moveCrosshair({
          x: terminal.crosshair.x + step * arrow[0],
          y: terminal.crosshair.y + step * arrow[1],
        });
    },
    switchChanged(name, installed) {
      firmware.switchChanged(name, installed);
      if (name === 'columns') board.fitWidth();
      if (name === 'graphicsBoard') board.reset();
    },
    picture: () => pictureOf(board, firmware.picture()),
    indicators() {
      const lamps = firmware.indicators();
      return switches.graphicsBoard === 'on'
        ? { ...lamps, graphics: board.active, crosshair: board.takesKeys }
        : lamps;
    },
  };
}
