import { DEL, FF, isFlowCode, LF, SPACE, type Codes } from '../codes.js';
import type { Receiver } from '../machine.js';
import { CODE_PICTURES, controlPicture } from '../screen/cell.js';
import { masked, show, type Ansi } from './ansi-machine.js';

function pictureOf(code: number): number | undefined {
  if (code < SPACE || code === DEL) return controlPicture(code);
  return (code > DEL && code <= 0xa0) || code === 0xff ? CODE_PICTURES + code : undefined;
}

/**
 * Shows control codes instead of acting on them. Lines always wrap. LF, VT and FF are shown and
 * then start a new line; XON and XOFF are shown and obeyed. `font` takes the place of the designated sets.
 */
export function displayControls(
  machine: Ansi,
  flow: (code: number) => void,
  font?: (code: number) => number,
): Receiver {
  const { screen } = machine;
  return {
    receive(codes: Codes, at: number, end: number): number {
      const { autoWrap } = screen;
      screen.autoWrap = true;
      while (at < end && !machine.interrupted) {
        const code = masked(machine, codes[at++]);
        const picture = pictureOf(code) ?? (code <= 0xff ? font?.(code) : undefined);
        if (picture) screen.put(picture);
        else show(machine, code);
        if (isFlowCode(code)) flow(code);
        if (code >= LF && code <= FF) {
          screen.column = 0;
          screen.index();
        }
      }
      screen.autoWrap = autoWrap;
      return at;
    },
  };
}
