import type { Ansi } from '../../../core/ansi/ansi-machine.js';
import type { ShiftState } from '../../../core/screen/graphic-sets.js';
import type { Row } from '../../../core/screen/row.js';
import type { TdvSwitches } from '../switches.js';
import type { AlternateGenerator } from './generators.js';

/** What a reset forgets, as it is at power-up. */
export const powerUpState = (switches: TdvSwitches) => ({
  /** The SGR flags that the host has asked for. The screen's pen has what they show as. */
  rendition: 0,
  saved: undefined as { row: number; column: number; rendition: number; shifts: ShiftState } | undefined,
  /** The lower line of a double height, while its text may still come. */
  padding: undefined as { row: Row; awaitsText: boolean } | undefined,
  /** L1 to L4. */
  lamps: [false, false, false, false],
  relaying: false,
  unsolicitedReports: false,
  cardReaderOn: false,
  /** How much has been typed since the host's XOFF; undefined while the host listens. */
  inhibited: undefined as number | undefined,
  /** The error that has halted the terminal. CLEAR reveals it if the status line is off. */
  fault: undefined as { message: string; revealed: boolean } | undefined,
  /** The modem has answered since the terminal went online. */
  answered: false,
  /** A self-test is repeating. */
  testing: false,
  caps: switches.capsAtPowerUp === 'on',
  lock: false,
  /** MODE has been pressed once. */
  modeKeyPressed: false,
  editing: false,
  /** The graphic characters typed before the last CR, and those since, if any key has been. */
  lastLine: '',
  typedLine: undefined as string | undefined,
});

/** A hard copy, or the storing of a PUSH key. The host's data waits until it is over. */
export interface Work {
  prints: boolean;
  /** The host has been sent XOFF for it, and is owed XON. */
  stopsHost: boolean;
  /** There while its time runs. */
  cancel?: (() => void) | undefined;
}

/** The parts of a TDV 2230. */
export interface Tdv extends Ansi<TdvSwitches>, ReturnType<typeof powerUpState> {
  alternate: AlternateGenerator | undefined;
  work: Work | undefined;
  /** Drops half-received sequences, and makes the running receiver hand over. */
  forgetSequences(): void;
  closeMenus(): void;
}

/** Whether the terminal has stopped taking anything from the host. */
export const isDeaf = ({ switches, fault, testing }: Tdv): boolean =>
  switches.terminalLock === 'on' || fault !== undefined || testing;

/** TDV 2230 3.4: an error halts the terminal. The Bell switch does not silence it (4.2.2). */
export function halt(machine: Tdv, message: string): void {
  if (machine.fault) return;
  machine.fault = { message, revealed: false };
  machine.interrupted = true;
  machine.events.emit('bell', { kind: 'warning' });
  machine.updateIndicators();
}
