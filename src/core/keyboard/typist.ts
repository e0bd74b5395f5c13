import type { Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import type { Terminal } from '../terminal.js';
import { checkTypable } from './characters.js';

export const TYPING_STEP = 1 << 9;

/** Types a long text. Each call of the result takes one step, and says whether there are more. */
export function typeInSteps(
  terminal: Pick<Terminal, 'type'>,
  machine: Machine,
  firmware: Firmware,
  given: string,
): () => boolean {
  if (given.length <= TYPING_STEP) return () => (terminal.type(given), false);
  const text = given.normalize();
  let at = 0;
  return () => {
    if (at === 0) checkTypable(machine, firmware.keyboardSets(), text);
    // Bytes that wait for the line would soon lock the keyboard, and the rest would be lost.
    let end = machine.transmitter.idle ? at + TYPING_STEP : text.length;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    terminal.type(text.slice(at, (at = end)));
    return at < text.length;
  };
}
