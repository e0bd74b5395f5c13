import type { Ansi } from '../../../core/ansi/ansi-machine.js';
import type { Printing, PrintMode } from '../../../core/ansi/controls/print.js';
import { XON } from '../../../core/codes.js';
import type { KeyboardSets } from '../../../core/keyboard/characters.js';
import { fit, type Machine } from '../../../core/machine.js';
import type { CharacterSet } from '../../../core/screen/character-sets.js';
import { GraphicSets } from '../../../core/screen/graphic-sets.js';
import { SoftFont } from '../../../core/screen/soft-font.js';
import type { CommonSwitches } from '../../../core/setup/common-switches.js';
import type { OnOff, ValuesOf } from '../../../core/setup/switch.js';
import type {
  communicationSwitches,
  displaySwitches,
  generalSwitches,
  keyboardSwitches,
  printerSwitches,
} from '../switches.js';
import type { KeyMemory } from './key-memory.js';

type Groups = ValuesOf<
  typeof displaySwitches &
    typeof generalSwitches &
    typeof communicationSwitches &
    typeof printerSwitches &
    typeof keyboardSwitches
>;

/** The switches that the whole family has. */
interface DecSwitches
  extends
    CommonSwitches,
    Omit<
      Groups,
      | keyof CommonSwitches
      | 'handshake'
      | 'printMode'
      | 'dotStretch'
      | 'keyboardLanguage'
      | 'keyLegends'
      | 'lockKey'
    > {
  mode: string;
  handshake: string;
  printMode: PrintMode;
  dotStretch?: OnOff;
}

/** What each terminal of the family decides for itself. */
export interface Traits extends Pick<Ansi, 'defaultShifts' | 'knowsSet'>, Pick<Printing, 'printable'> {
  readonly userKeys: KeyMemory;
  /** What the power-up test shows, and after how many milliseconds it rings. */
  readonly powerUp: { message: readonly string[]; bellAfter: number };
  /** Local mode only puts the host on hold: DTR stays on, and not even `strict` loses the host's data. */
  readonly localHoldsHost?: true;
  /** A call also ends when DSR is lost, or when no carrier follows DSR. */
  readonly watchesDsr?: true;
  /** The sets that the keyboard can send from in the present mode. */
  keyboardSets(): KeyboardSets;
  /** Whether the host's XOFF stops the transmitter. */
  obeysXoff(): boolean;
  /** The model's share of a new connection. */
  callBegins?(): void;
  /** The model's share of a hard reset, before the saved settings come back. */
  resetOwnParts(): void;
}

/** A terminal of the VT220's family, with the switches `V`. */
export interface Dec<V = DecSwitches> extends Ansi<V>, Traits {
  readonly softFont: SoftFont;
  modeBeforeController: PrintMode;
  /** The self-test's message is on the screen, until the next character or key. */
  showsSelfTestMessage: boolean;
  /** Called at the end of a hard reset. */
  afterReset: () => void;
}

/** Adds the family's parts to a machine. `setNamed` gives the set that a name designates. */
export function fitDec<V extends CommonSwitches, T extends Traits>(
  machine: Machine<V>,
  setNamed: (name: number, softFont: SoftFont) => CharacterSet,
  traits: (softFont: SoftFont) => T,
) {
  const softFont = new SoftFont();
  const parts: Omit<Dec, keyof Machine | keyof Traits> = {
    softFont,
    sets: new GraphicSets((name) => setNamed(name, softFont)),
    savedCursor: undefined,
    keyboardLocked: false,
    eightBit: true,
    eightBitControls: false,
    preferencesLocked: false,
    modeBeforeController: 'normal',
    showsSelfTestMessage: false,
    afterReset: () => undefined,
  };
  return fit(fit(machine, parts), traits(softFont));
}

/** VT220 UG 5, flow control, and TI 924 6.7: without XOFF the screen cannot be held. */
export const canHoldScreen = ({ switches }: Dec): boolean =>
  switches.strict === 'off' || switches.handshake !== 'none';

/** Obeys XON or XOFF from the host. */
export function obeyFlow(machine: Dec, code: number): void {
  if (code === XON) machine.transmitter.resume();
  else if (machine.obeysXoff()) machine.transmitter.stop();
}
