import { fit, type Machine } from '../../../core/machine.js';
import { GraphicSets } from '../../../core/screen/graphic-sets.js';
import type { TdvSwitches } from '../switches.js';
import { defaultShifts, knowsSet, setNamed } from './character-sets.js';
import { powerUpState, type Tdv } from './machine.js';

/** TDV 2230 9.5.1. */
const WIDE_COLUMNS = 39;

/** Adds the parts of this model to a machine. */
export function fitTdv(
  machine: Machine<TdvSwitches>,
  firmware: Pick<Tdv, 'forgetSequences' | 'closeMenus'>,
): Tdv {
  machine.screen.wideColumns = WIDE_COLUMNS;
  // TDV 2230 4.3.12: the eighth bit is always zero.
  machine.printer.dataBits = 7;
  const tdv: Tdv = fit(machine, {
    ...powerUpState(machine.switches),
    sets: new GraphicSets((name) => setNamed(tdv, name)),
    savedCursor: undefined,
    keyboardLocked: false,
    eightBit: false,
    eightBitControls: false,
    preferencesLocked: false,
    alternate: undefined,
    work: undefined,
    ...firmware,
    defaultShifts: () => defaultShifts(tdv),
    knowsSet: (name: number) => knowsSet(tdv, name),
  });
  return tdv;
}
