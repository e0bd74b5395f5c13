import type { Ansi } from '../../../core/ansi/ansi-machine.js';
import { control, controlString, type Control, type StringSink } from '../../../core/ansi/control.js';
import { answer } from '../../../core/ansi/controls/reports.js';
import type { Parameters } from '../../../core/ansi/parameters.js';
import { DEL, SPACE } from '../../../core/codes.js';
import type { OnOff } from '../../../core/setup/switch.js';
import { FUNCTION_KEY_NUMBERS } from './key-codes.js';
import type { KeyMemory } from './key-memory.js';

type WithUserKeys = Ansi<{ userKeysLock: OnOff }> & { userKeys: KeyMemory };

/** The numbers of the keys that a VT220 lets the host define. */
export const DEFINABLE = new Set(Object.values(FUNCTION_KEY_NUMBERS));

/** Where a load puts its strings. */
interface KeyStore {
  clear(): void;
  /** The memory of a key that is about to be defined. Undefined if there is no such key. */
  open(key: number): KeyMemory | undefined;
  /** A string that does not fit is passed over, and does not abort the load. */
  skipsOverflow?: boolean;
}

/** Reads the `number/hex;number/hex` of a DECUDK string. */
function loadUserKeys({ settings }: WithUserKeys, keys: KeyStore, lock: boolean): StringSink {
  let key = 0;
  /** Undefined until the slash. */
  let text: string | undefined;
  let memory: KeyMemory | undefined;
  let half = '';

  function store(): boolean {
    if (half) return false;
    if (text !== undefined) memory?.set(key, text);
    key = 0;
    text = undefined;
    return true;
  }

  function read(character: string): boolean {
    if (character === ';') return store();
    if (text === undefined) {
      if (character === '/') {
        memory = keys.open(key);
        memory?.set(key, '');
        text = '';
        return true;
      }
      key = Math.min(key * 10 + Number(character), 999);
      return character >= '0' && character <= '9';
    }
    if (!/[\da-f]/i.test(character)) return false;
    if (!memory) return true;
    if (text.length >= memory.room) {
      memory = undefined;
      return keys.skipsOverflow ?? false;
    }
    half += character;
    if (half.length === 2) {
      text += String.fromCharCode(parseInt(half, 16));
      half = '';
    }
    return true;
  }

  return {
    put: (code) => code < SPACE || code === DEL || read(String.fromCharCode(code)),
    end(complete) {
      // VT220 4.15.2: an aborted load keeps the keys that were loaded, and locks them all.
      if (!(complete && store()) || lock) settings.set('userKeysLock', 'on');
    },
  };
}

/** One memory for the fifteen definable keys. */
export const storeOf = (memory: KeyMemory): KeyStore => ({
  clear: () => memory.clear(),
  open: (key) => (DEFINABLE.has(key) ? memory : undefined),
});

/** Opens a DECUDK string. */
export function defineKeys(machine: WithUserKeys, p: Parameters, keys: KeyStore): StringSink | undefined {
  if (machine.switches.userKeysLock === 'on' || p.at(0) > 1 || p.at(1) > 1) return undefined;
  if (p.at(0) === 0) keys.clear();
  return loadUserKeys(machine, keys, p.at(1) === 0);
}

export const userKeyControls: Control<WithUserKeys>[] = [
  controlString('DECUDK', 'DCS Pc ; Pl |', 'Define the shifted function keys', (machine, p) =>
    defineKeys(machine, p, storeOf(machine.userKeys)),
  ),
  control('DSR', 'CSI ? 25 n', 'Report whether the user-defined keys are locked', (machine) => {
    const locked = machine.switches.userKeysLock === 'on';
    answer(machine, { kind: 'user-keys-status', locked }, locked ? '?21n' : '?20n');
  }),
];
