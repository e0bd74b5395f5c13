import { ringBell } from '../../../../core/ansi/controls/basic.js';
import { bytesOf, DEL, SPACE } from '../../../../core/codes.js';
import { encodeCharacter } from '../../../../core/keyboard/characters.js';
import { capital, shifted, withControl } from '../../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../../core/machine.js';
import { controlPicture, ERROR_CHARACTER } from '../../../../core/screen/cell.js';
import type { Switch } from '../../../../core/setup/switch.js';
import { CONTROL_KEYS } from '../key-codes.js';
import type { Dec } from '../machine.js';

/** A message as set-up shows it, with pictures for its controls. */
export function legible({ switches, repertoire }: Dec, bytes: string): string {
  const text = switches.encoding === 'utf-8' ? new TextDecoder().decode(bytesOf(bytes)) : bytes;
  const shown = Array.from(text, (character) => {
    const code = character.charCodeAt(0);
    if (code < SPACE || code === DEL) return controlPicture(code);
    return code < DEL || repertoire.has(code) ? code : ERROR_CHARACTER;
  });
  return String.fromCharCode(...shown);
}

/** A message that is being typed in the status line. */
export class TextEntry {
  /** The bytes of each key. */
  private readonly typed: string[] = [];

  constructor(
    private readonly machine: Dec,
    readonly name: string,
    private readonly declared: Switch,
  ) {}

  get text(): string {
    return this.typed.join('');
  }

  press(key: string, { shift, ctrl }: Modifiers, lock: boolean): void {
    const { machine, typed } = this;
    if (key === 'Delete' || key === 'Backspace') {
      typed.pop();
      return;
    }
    let bytes: string | undefined = CONTROL_KEYS[key];
    if (/^.$/su.test(key)) {
      const character = shift ? shifted(key) : lock ? capital(key) : key;
      bytes = encodeCharacter(machine, machine.keyboardSets(), ctrl ? withControl(character) : character);
    }
    if (bytes && this.declared.parse(this.text + bytes) !== undefined) typed.push(bytes);
    else ringBell(machine);
  }
}
