import type { Machine } from '../../../core/machine.js';
import { ASCII, LATIN_1, NATIONAL } from '../../../core/screen/character-sets.js';
import { setNamed } from '../../dec/firmware/character-sets.js';
import { KeyMemory } from '../../dec/firmware/key-memory.js';
import { fitDec, type Traits } from '../../dec/firmware/machine.js';
import type { Ti924Switches } from '../switches.js';
import { defaultShifts, HARD_SETS, isBritish, knowsSet } from './character-sets.js';
import { initial931, SELF_TEST_MESSAGE, type Parts, type Ti924 } from './machine.js';
import { printable } from './media-copy.js';

/** Adds the parts of this model to a machine. */
export function fitTi924(machine: Machine<Ti924Switches>): Ti924 {
  const { switches } = machine;
  const fitted: Ti924 = fitDec(
    machine,
    (name, softFont) => setNamed(HARD_SETS, switches.mode === 'ti924' && softFont, name),
    (softFont): Traits & Parts => ({
      userKeys: new KeyMemory(256, 255),
      // 2.3 and 3.3.3.
      powerUp: { message: SELF_TEST_MESSAGE, bellAfter: 0 },
      reading: { attributes: false, controls: false },
      loopback: { on: false },
      ti931: initial931(),
      defaultShifts: () => defaultShifts(switches),
      knowsSet: (name) => knowsSet(switches, softFont, name),
      keyboardSets: () => ({
        lower: isBritish(switches) ? NATIONAL.british : ASCII,
        upper: switches.mode === 'ti924' ? LATIN_1 : undefined,
      }),
      printable: (row) => printable(fitted, row),
      obeysXoff: () => switches.handshake !== 'none',
      resetOwnParts() {
        fitted.userKeys.clear();
        fitted.reading.attributes = fitted.reading.controls = fitted.loopback.on = false;
        Object.assign(fitted.ti931, initial931());
      },
    }),
  );
  return fitted;
}
