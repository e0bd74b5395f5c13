import { bytesOf } from '../../../core/codes.js';
import { checkTypable, encodeCharacter } from '../../../core/keyboard/characters.js';
import { capital, withControl } from '../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../core/machine.js';
import { ASCII } from '../../../core/screen/character-sets.js';
import type { Action, Keys } from './keys.js';
import type { Tvi912 } from './machine.js';
import { Tvi912Parser } from './parser.js';
import { SelfTest } from './self-test.js';

const BREAK_MILLISECONDS = 250;
const ERASING_COMMANDS = 'TtYy';
export const SETS = { lower: ASCII };

/** The keys that are not letters, and under them what they give with Shift. */
const SHIFT_PAIRS = {
  b: ['1234567890:-^[]@\\;,./', '!"#$%&\'()_*=~{}`|+<>?'],
  c: ["1234567890-=`\\[{;',./", '!@#$%^&*()_+~|]}:"<>?'],
};

/** The B and C keyboards, with a model's named keys. */
export class Tvi912Keyboard {
  alphaLock = false;
  /** FUNCT is down. It stays so for one more key, since no computer has a spare key to hold. */
  funct = false;
  /** Apart from the host's parser, so that a typed ESC cannot take the host's next byte for its command. */
  private readonly parser: Tvi912Parser;
  private readonly selfTest: SelfTest;

  constructor(
    private readonly machine: Tvi912,
    private readonly keys: Keys,
  ) {
    this.parser = new Tvi912Parser(machine, 'local');
    this.selfTest = new SelfTest(machine);
  }

  get locked(): boolean {
    return this.machine.keyboardLocked || this.machine.transmitter.full;
  }

  reset(): void {
    this.alphaLock = this.funct = false;
    this.parser.reset();
    this.selfTest.stop();
  }

  type(given: string): void {
    if (this.locked) return;
    const text = given.normalize();
    checkTypable(this.machine, SETS, text);
    let unsent = '';
    for (const key of text) {
      const character = this.alphaLock ? capital(key) : key;
      const bytes = encodeCharacter(this.machine, SETS, character) ?? '';
      const { line, localEcho, dialect } = this.machine.switches;
      if (this.funct) unsent += functionSequence(bytes);
      else if (line === 'online') unsent += bytes;
      if (!this.funct && (line !== 'online' || localEcho === 'on')) {
        // The key goes out ahead of any send or report that it sets off.
        this.transmit(unsent);
        unsent = '';
        if (line === 'online' && dialect === 'xterm') this.machine.echo(bytesOf(bytes));
        else this.parser.take(bytes.length === 1 ? bytes : character);
      }
      this.funct = false;
    }
    this.transmit(unsent);
  }

  send(bytes: string): void {
    if (this.locked) return;
    this.transmit(bytes);
    if (this.machine.switches.localEcho === 'on') this.machine.echo(bytesOf(bytes));
  }

  press(key: string, modifiers: Modifiers): void {
    const named = Object.hasOwn(this.keys, key);
    const action = named ? this.keys[key](modifiers, this.machine.switches) : { character: key };
    if (!action) return;
    // Alpha Lock is a latching key, which the host cannot disable.
    if ('special' in action && action.special === 'lock') this.alphaLock = !this.alphaLock;
    else if (!this.locked) this.perform(action, modifiers);
  }

  private perform(action: Action, { shift, ctrl }: Modifiers): void {
    const { machine, funct } = this;
    if ('character' in action) {
      const character = shift ? this.shifted(action.character) : action.character;
      this.type(ctrl ? withControl(character) : character);
      return;
    }
    if ('code' in action) {
      this.type(action.code);
      return;
    }
    this.funct = false;
    if ('command' in action) this.obey(action.command);
    else if ('function' in action) this.transmit(functionSequence(action.function));
    else if (action.special === 'funct') this.funct = !funct;
    else if (action.special === 'self-test') this.selfTest.start();
    else if (machine.switches.line !== 'local') machine.transmitter.sendBreak(BREAK_MILLISECONDS);
  }

  private obey(command: string): void {
    this.parser.obey(command);
    if (ERASING_COMMANDS.includes(command)) this.machine.resetDialect('screen');
  }

  private shifted(character: string): string {
    const [lower, upper] = SHIFT_PAIRS[this.machine.switches.keyboard];
    return lower.includes(character) ? upper[lower.indexOf(character)] : capital(character);
  }

  private transmit(bytes: string): void {
    this.machine.transmitter.send(bytesOf(bytes), 'keyboard');
  }
}

/** 912/920 7.2: it is sent in block mode too, and never shown. */
const functionSequence = (middle: string): string => `\x01${middle}\r`;
