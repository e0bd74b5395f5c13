import { bytesOf } from '../../../core/codes.js';
import { DEAD_KEYS } from '../../dec/firmware/compose.js';
import { FUNCTION_KEY_NUMBERS } from '../../dec/firmware/key-codes.js';
import { DecKeyboard, pressBreak, pressPrint } from '../../dec/firmware/keyboard.js';
import { composeInOrder } from './compose.js';
import { CODED_KEYS, codeOf } from './key-codes.js';
import type { LocalEscape } from './local-escape.js';
import { isLevel2, type Tvi9220 } from './machine.js';
import { UNSHIFTED } from './native-controls.js';
import { sendScreen } from './send.js';

const [HOST, TERMINAL, BOTH, PRINTER] = [1, 2, 3, 4];

export const tvi9220Keys = [
  ...CODED_KEYS,
  ...['Space', 'LocalEscape', 'Compose', 'Lock', 'HoldScreen', 'PrintScreen', 'Break', 'Reset', 'SetUp'],
  ...Object.keys(DEAD_KEYS),
];

/** Tables 5-7 and 5-8: where keys go in each communication mode and print mode. */
function route({ switches, transmitter, printer, echo, pagePrint }: Tvi9220, text: string): void {
  const { line, localEcho, printMode, printCopy } = switches;
  const bytes = bytesOf(text);
  // 9220 chapter 5, Control Transmission Mode: display controls shows a key's code in its 8-bit form.
  const final = text.charCodeAt(1);
  const isC1 = text[0] === '\x1b' && final >= 0x40 && final < 0x60;
  const shown =
    isC1 && switches.displayControls === 'on' && isLevel2(switches) && switches.dataBits === 8
      ? (switches.encoding === 'utf-8' ? '\xc2' : '') + String.fromCharCode(final + 0x40) + text.slice(2)
      : '';
  if (line === 'online') transmitter.send(bytes, 'keyboard');
  // What is echoed passes to the printer as the host's data does.
  if (line !== 'online' || localEcho === 'on') pagePrint.whenDone(() => echo(shown ? bytesOf(shown) : bytes));
  else if (printCopy === 'on' && (printMode === 'controller' || printMode === 'bidirectional'))
    printer.print(text);
}

/** A function key's string, or the sending of it to a destination of its own. Undefined if it has none. */
function programmed(machine: Tvi9220, key: string, shift = false): string | (() => void) | undefined {
  const { switches, transmitter, printer, echo, pagePrint } = machine;
  const native = switches.mode === 'tvs9220';
  if (!(key in FUNCTION_KEY_NUMBERS) || !(shift ? isLevel2(switches) : native)) return undefined;
  const number = FUNCTION_KEY_NUMBERS[key] + (shift ? 0 : UNSHIFTED);
  const text = (shift ? machine.userKeys : machine.unshiftedKeys).get(number);
  const to = native && machine.destinations.get(number);
  if (!text || !to) return text || undefined;
  return () => {
    if (to === HOST || to === BOTH) transmitter.send(bytesOf(text), 'keyboard');
    if (to === TERMINAL || to === BOTH) pagePrint.whenDone(() => echo(bytesOf(text)));
    if (to === PRINTER) printer.print(text);
  };
}

function pressPagePrint(machine: Tvi9220, ctrl?: boolean): void {
  const { waiting } = machine.printer;
  pressPrint(machine, ctrl);
  if (machine.printer.waiting > waiting) machine.pagePrint.start();
}

/** `reset` is the power-on reset. */
export function tvi9220Keyboard(machine: Tvi9220, localEscape: LocalEscape, reset: () => void): DecKeyboard {
  const { switches } = machine;
  return new DecKeyboard(machine, {
    local(key, { ctrl }) {
      if (key === 'HoldScreen') machine.holdScreen = !machine.holdScreen;
      else if (key === 'PrintScreen') pressPagePrint(machine, ctrl);
      else if (key === 'Reset' && ctrl) reset();
      else return key === 'Reset';
      return true;
    },
    meaning(key, modifiers, { characterKeys }) {
      const { shift } = modifiers;
      if (key === 'Break') return () => pressBreak(machine, modifiers);
      if (key === 'LocalEscape' || (key === 'Escape' && shift)) return () => localEscape.start();
      if (key === 'Send' && switches.line === 'block')
        return () => machine.pagePrint.whenDone(() => sendScreen(machine));
      if (key === 'Compose') {
        return () => {
          if (isLevel2(switches) && switches.composeKey === 'on') characterKeys.composed = '';
        };
      }
      if (key in DEAD_KEYS) {
        return () => {
          if (!isLevel2(switches) || switches.keyboardLanguage === 'north-american') return;
          characterKeys.pressDead(DEAD_KEYS[key]);
        };
      }
      return CODED_KEYS.includes(key)
        ? (programmed(machine, key, shift) ?? codeOf(machine, key, shift))
        : undefined;
    },
    compose: composeInOrder,
    cancelsCompose: (key) => key === 'Backspace' || key === 'Delete',
    send(bytes) {
      const { graphics } = machine;
      route(machine, graphics.keyed(localEscape.take(bytes, switches.mode === 'vt52', graphics.active)));
    },
  });
}
