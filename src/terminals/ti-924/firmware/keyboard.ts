import { sendAnswerback } from '../../../core/ansi/controls/basic.js';
import { DecKeyboard, pressPrint, sendBreak, sendKeys } from '../../dec/firmware/keyboard.js';
import { canHoldScreen } from '../../dec/firmware/machine.js';
import { disconnect } from '../../dec/firmware/resets.js';
import { CODED_KEYS, codeOf924, upperCharacter } from './keys-924.js';
import { codeOf931 } from './keys-931.js';
import type { Ti924 } from './machine.js';

export const ti924Keys = [...CODED_KEYS, 'Space', 'Acute', 'Umlaut', 'Compose', 'Lock', 'Break', 'SetUp'];

export function ti924Keyboard(machine: Ti924): DecKeyboard {
  const { switches } = machine;
  return new DecKeyboard(machine, {
    // Table B-5. In 931 mode some of these strokes send codes instead (table D-1).
    local(key, { shift, ctrl, alt }, { locked }) {
      const is931 = switches.mode === 'ti931';
      if (key === 'Break' && shift) (ctrl ? disconnect : sendBreak)(machine);
      else if (key === 'Break' && (ctrl || !is931) && !locked) sendAnswerback(machine);
      else if (key === 'F2' && ctrl) pressPrint(machine, true);
      else if (is931) return false;
      else if (key === 'Print' && shift) pressPrint(machine);
      else if (key === 'Attn' && alt) machine.holdScreen = !machine.holdScreen && canHoldScreen(machine);
      else return false;
      return true;
    },
    meaning(given, modifiers, { characterKeys }) {
      const key = given === ' ' ? 'Space' : given;
      if (key === 'Compose')
        return () => (characterKeys.composed = switches.mode === 'ti924' ? '' : undefined);
      if (switches.mode === 'ti931') return codeOf931(machine, key, modifiers, characterKeys.lock);
      const character = upperCharacter(machine, key, modifiers);
      if (character === undefined) return codeOf924(machine, key, modifiers);
      const usable =
        characterKeys.composed !== undefined || (switches.mode === 'ti924' && switches.dataBits === 8);
      return usable ? () => characterKeys.type(character) : '';
    },
    // 3.8: a function key ends a compose sequence quietly, and 3.5.2 counts Backspace and Return as such.
    cancelsCompose: (key) => !key.startsWith('Keypad'),
    // 5.6: 931 mode has no local echo.
    send: (bytes) => sendKeys(machine, bytes, switches.localEcho === 'on' && switches.mode !== 'ti931'),
  });
}
