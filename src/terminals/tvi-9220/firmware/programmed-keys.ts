import type { Firmware } from '../../../core/firmware.js';
import type { ProgrammedKey } from '../../../core/setup/stored.js';
import { DEFINABLE } from '../../dec/firmware/user-keys.js';
import { clearKeys, KEY_BYTES, type Tvi9220 } from './machine.js';
import { LAST_DESTINATION, UNSHIFTED } from './native-controls.js';

/** The numbers of the shifted keys, and of the unshifted. Each group has a memory. */
const GROUPS = [[...DEFINABLE], [...DEFINABLE].map((key) => key + UNSHIFTED)];

export function keepsKeys(keys: readonly ProgrammedKey[]): boolean {
  const bytesIn = (group: number[]) =>
    keys.reduce((sum, { key, text }) => sum + (group.includes(key) ? text.length : 0), 0);
  const isSound = ({ key, text, destination }: ProgrammedKey) =>
    GROUPS.flat().includes(key) &&
    text.length < KEY_BYTES &&
    destination >= 0 &&
    destination <= LAST_DESTINATION;
  return keys.every(isSound) && GROUPS.every((group) => bytesIn(group) <= KEY_BYTES);
}

/** Chapter 5: the function keys are nonvolatile. That holds in 9220 mode, as for a reset. */
export function programmedKeys(machine: Tvi9220): Firmware['programmedKeys'] {
  const { switches, destinations } = machine;
  const memoryOf = (key: number) => (DEFINABLE.has(key) ? machine.userKeys : machine.unshiftedKeys);
  return {
    read: () =>
      GROUPS.flat()
        .map((key) => ({ key, text: memoryOf(key).get(key), destination: destinations.get(key) ?? 0 }))
        .filter(({ text }) => text && switches.mode === 'tvs9220'),
    write(keys) {
      clearKeys(machine);
      for (const { key, text, destination } of keys) {
        memoryOf(key).set(key, text);
        destinations.set(key, destination);
      }
    },
  };
}
