import type { Ansi } from '../../../core/ansi/ansi-machine.js';
import { ringBell } from '../../../core/ansi/controls/basic.js';
import { checkTypable, encodeCharacter, type KeyboardSets } from '../../../core/keyboard/characters.js';
import { capital, shifted, withControl } from '../../../core/keyboard/modifiers.js';
import type { Modifiers } from '../../../core/machine.js';
import type { OnOff } from '../../../core/setup/switch.js';
import { accented, compose } from './compose.js';
import { returnCode } from './key-codes.js';

type Typing = Ansi<{ newLine: OnOff; warningBell: OnOff; marginBell: OnOff; lockKey?: 'caps' | 'shift' }>;

/** The margin bell rings when a character is typed this far from the right margin. */
const MARGIN_BELL_DISTANCE = 8;

/** Ends a compose sequence without the bell. */
const DELETE = '\x7f';

/** The character keys, with Shift, Ctrl, Lock and Compose. */
export class CharacterKeys {
  /** The state of the Lock key. */
  lock = false;
  /** What has been typed since the Compose key; undefined outside a compose sequence. */
  composed: string | undefined = undefined;
  /** The sequence began with a dead key, and not with Compose. */
  private twoStroke = false;

  constructor(
    private readonly machine: Typing,
    private readonly sets: () => KeyboardSets,
    private readonly send: (bytes: string) => void,
    private readonly threeStroke = compose,
  ) {}

  press(key: string, { shift, ctrl }: Modifiers): void {
    const character = shift ? shifted(key) : key;
    this.type(ctrl ? withControl(character) : character);
  }

  /** A nonspacing mark starts a two-stroke sequence. Within another sequence it stands for its character. */
  pressDead(mark: string): void {
    if (this.composed !== undefined) {
      this.type(mark);
      return;
    }
    this.composed = mark;
    this.twoStroke = true;
  }

  type(given: string): void {
    const { machine } = this;
    const text = given.normalize();
    checkTypable(
      machine,
      this.sets(),
      this.composed === undefined ? text : text.slice(2 - this.composed.length),
    );
    let bytes = '';
    for (const key of text) bytes += this.bytesFor(this.lock ? this.locked(key) : key);
    const nearMargin = machine.screen.width - 1 - machine.screen.column === MARGIN_BELL_DISTANCE;
    if (nearMargin && bytes >= ' ' && machine.switches.marginBell === 'on') {
      machine.events.emit('bell', { kind: 'margin' });
    }
    this.send(bytes);
  }

  /** What a key gives under Lock. A letter stays small if the national set lacks its capital. */
  private locked(key: string): string {
    const upper = this.machine.switches.lockKey === 'shift' ? shifted(key) : capital(key);
    return encodeCharacter(this.machine, this.sets(), upper) === undefined ? key : upper;
  }

  private bytesFor(key: string): string {
    if (this.composed === undefined) {
      return key === '\r'
        ? returnCode(this.machine)
        : (encodeCharacter(this.machine, this.sets(), key) ?? '');
    }
    if (this.composed === '' && key >= ' ' && key !== DELETE) {
      this.composed = key;
      this.twoStroke = false;
      return '';
    }
    const character =
      this.composed && (this.twoStroke ? accented(key, this.composed) : this.threeStroke(this.composed, key));
    const bytes = character && encodeCharacter(this.machine, this.sets(), character);
    this.composed = undefined;
    if (!bytes && key !== DELETE) ringBell(this.machine);
    return bytes ?? '';
  }
}
