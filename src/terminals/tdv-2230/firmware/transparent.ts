import { characterOfCode, DEL, isFlowCode, SPACE } from '../../../core/codes.js';
import type { Receiver } from '../../../core/machine.js';
import { controlPicture, ERROR_CHARACTER, UNDERLINE } from '../../../core/screen/cell.js';
import { SPECIAL_GRAPHICS } from '../../../core/screen/character-sets.js';
import { obeyFlow } from './flow.js';
import { FIRST_GRAPHIC, ownSet } from './generators.js';
import type { Tdv } from './machine.js';

function cellFor(machine: Tdv, code: number): number {
  if (code > 0xff)
    return machine.repertoire.has(characterOfCode(code)) ? characterOfCode(code) : ERROR_CHARACTER;
  if (code > DEL) return cellFor(machine, code & 0x7f) | UNDERLINE;
  if (code === DEL) return controlPicture(DEL);
  return code < SPACE ? SPECIAL_GRAPHICS[FIRST_GRAPHIC + code] : ownSet(machine.switches)[code];
}

/** TDV 2230 3.2: shows a code and does nothing else. A full line wraps at once. */
export function showCode(machine: Tdv, code: number, flags = 0): void {
  const { screen } = machine;
  screen.line.cells[screen.column] = cellFor(machine, code) | flags;
  if (screen.column < screen.width - 1) {
    screen.moveColumns(1);
  } else {
    screen.column = 0;
    screen.index();
  }
}

/** TDV 2230 4.3.1: XON and XOFF alone are obeyed, and not shown. */
export const transparentReceiver = (machine: Tdv): Receiver => ({
  receive(codes, at, end) {
    for (; at < end && !machine.interrupted; at++) {
      if (isFlowCode(codes[at])) obeyFlow(machine, codes[at]);
      else showCode(machine, codes[at]);
    }
    return at;
  },
});
