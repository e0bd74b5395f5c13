import type { GraphicsOption } from './graphics-option.js';
import type { KeyboardSets } from './keyboard/characters.js';
import type { LineFault } from './line/signals.js';
import type { Modifiers, Receiver } from './machine.js';
import type { Picture } from './screen/picture.js';
import type { SetUp } from './setup/menu.js';
import type { ProgrammedKey } from './setup/stored.js';

/** The host's data that has come and is not yet processed. */
export interface Backlog {
  add(data: Uint8Array): void;
  /** Acts once all that now waits has been processed. Of several such actions, the first alone is kept. */
  whenReached(action: () => void): void;
}

/** What makes a machine a particular terminal. */
export interface Firmware {
  /** The receiver for the present mode. */
  receiver(): Receiver;
  /**
   * The speed of reception, and how full the buffer is when XOFF and XON are sent, and XOFF again.
   * With `byDtr`, the modem's wiring tells the host instead.
   */
  line(): {
    receiveBaud: number;
    xoffAt: number;
    xonAt: number;
    xoffAgainAt?: readonly number[];
    byDtr?: boolean;
  };
  /** Whether the host's data must wait for the printer. */
  stalled?(): boolean;
  /** The host has sent XON or XOFF. */
  flow(code: number): void;
  /** A host has come on the line. */
  connected(): void;
  /** Puts the terminal in its power-on state, with the saved settings. */
  reset(): void;
  /** `installed` says that the page changed it, and not the host or the operator. */
  switchChanged(name: string, installed: boolean): void;
  /** Presses a named key of the model, or the key of one character. */
  press(key: string, modifiers: Modifiers): void;
  type(text: string): void;
  /** The sets that it can type from at present. */
  keyboardSets(): KeyboardSets;
  /** Sends bytes as those of a key, unless the keyboard is locked. */
  sendKeys(bytes: string): void;
  /** Takes bytes that come in at the printer port, if the model reads it. */
  fromPrinter?(bytes: Uint8Array): void;
  /** The modem's lines have been set. */
  signalsChanged?(): void;
  /** A damaged character follows what `reception` holds. */
  lineError?(kind: LineFault, reception: Backlog): void;
  /** What this model alone can be asked to do. Each checks its argument, and throws if it is wrong. */
  methods?: Readonly<Record<string, (argument: unknown) => void>>;
  /** The host's data waits while this has a menu open. */
  setUp?: SetUp;
  graphics?: GraphicsOption;
  /** Drops half-received sequences. */
  forgetSequences?(): void;
  /** The function keys, if they are non-volatile. */
  programmedKeys?: { read(): ProgrammedKey[]; write(keys: readonly ProgrammedKey[]): void };
  picture(): Picture;
  indicators(): Record<string, boolean>;
}
