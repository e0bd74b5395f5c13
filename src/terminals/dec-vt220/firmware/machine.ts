import { printableRow } from '../../../core/ansi/printable.js';
import type { Machine } from '../../../core/machine.js';
import { DEC_SETS, setNamed } from '../../dec/firmware/character-sets.js';
import { KeyMemory } from '../../dec/firmware/key-memory.js';
import { fitDec, type Dec, type Traits } from '../../dec/firmware/machine.js';
import type { Vt220Switches } from '../switches.js';
import { defaultShifts, keyboardSets, knowsSet } from './character-sets.js';
import { clearForCall } from './host-port.js';

export type Vt220 = Dec<Vt220Switches>;

export const SELF_TEST_MESSAGE = ['┌──────────┐', '│ VT220 OK │', '└──────────┘'];

export function fitVt220(machine: Machine<Vt220Switches>): Vt220 {
  const { switches, screen } = machine;
  const userKeys = new KeyMemory(256);
  const vt220: Vt220 = fitDec(
    machine,
    (name, softFont) => setNamed(DEC_SETS, switches.mode === 'vt220' && softFont, name),
    (softFont): Traits => ({
      userKeys,
      // RM appendix A, and UG 5.
      localHoldsHost: true,
      watchesDsr: true,
      callBegins: () => clearForCall(vt220),
      powerUp: { message: SELF_TEST_MESSAGE, bellAfter: 0 },
      defaultShifts: () => defaultShifts(switches),
      knowsSet: (name) => knowsSet(switches, softFont, name),
      keyboardSets: () => keyboardSets(switches),
      printable: (row) =>
        printableRow(row, screen.columns, keyboardSets(switches).lower, switches.printedCharacters),
      obeysXoff: () => switches.handshake !== 'none',
      resetOwnParts: () => userKeys.clear(),
    }),
  );
  return vt220;
}
