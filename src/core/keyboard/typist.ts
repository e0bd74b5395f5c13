import type { Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import type { Terminal } from '../terminal.js';
import { checkTypable } from './characters.js';

const TYPING_STEP = 1 << 9;

export const withReturns = (text: string): string => text.replace(/\r?\n/g, '\r');

/** Types or pastes a long text. Each call of the result takes one step, and says whether there are more. */
export function typeInSteps(
  terminal: Pick<Terminal, 'type' | 'paste'>,
  machine: Machine,
  firmware: Firmware,
  given: string,
  pasted: boolean,
): () => boolean {
  // A paste for an xterm does not go through the keyboard, and is quick.
  if (given.length <= TYPING_STEP || (pasted && machine.switches.dialect === 'xterm'))
    return () => (pasted ? terminal.paste(given) : terminal.type(given), false);
  const text = (pasted ? withReturns(given) : given).normalize();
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
