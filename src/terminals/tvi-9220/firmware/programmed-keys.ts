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

const memoryOf = (machine: Tvi9220, key: number) =>
  DEFINABLE.has(key) ? machine.userKeys : machine.unshiftedKeys;

const workingKeys = (machine: Tvi9220): ProgrammedKey[] =>
  GROUPS.flat()
    .map((key) => ({
      key,
      text: memoryOf(machine, key).get(key),
      destination: machine.destinations.get(key) ?? 0,
    }))
    .filter(({ text }) => text);

function loadKeys(machine: Tvi9220, keys: readonly ProgrammedKey[]): void {
  clearKeys(machine);
  for (const { key, text, destination } of keys) {
    memoryOf(machine, key).set(key, text);
    machine.destinations.set(key, destination);
  }
}

/** Sets the saved keys aside as 9220 mode ends, out of reach of the other modes, and brings them back with it. */
export function moveSavedKeys(machine: Tvi9220): void {
  const { savedKeys, switches, settings } = machine;
  if (switches.mode !== 'tvs9220') {
    savedKeys.setAside ??= workingKeys(machine);
    return;
  }
  // With none to bring back, the keys of VT220 mode stay, and are saved from now on.
  if (savedKeys.setAside?.length) loadKeys(machine, savedKeys.setAside);
  savedKeys.setAside = undefined;
  settings.keysChanged = true;
}

/** Chapter 5: the function keys are nonvolatile. That holds for those of 9220 mode. */
export function programmedKeys(machine: Tvi9220): Firmware['programmedKeys'] {
  const { savedKeys } = machine;
  return {
    read: () => [...(savedKeys.setAside ?? workingKeys(machine))],
    write(keys) {
      loadKeys(machine, keys);
      savedKeys.setAside &&= keys;
    },
  };
}
