import { ControlTable } from './ansi/control-table.js';
import type { Firmware } from './firmware.js';
import type { Machine } from './machine.js';
import type { Model } from './model.js';
import type { CommonSwitches } from './setup/common-switches.js';
import type { Values } from './setup/settings.js';
import type { FrontEnd } from './xterm/front-end.js';

/** Notes the state of an idle terminal. See `Emulator.checkpoint()`. */
export function checkpointOf(
  model: Model,
  machine: Machine<CommonSwitches & Values>,
  firmware: Firmware,
  frontEnd: FrontEnd,
): (() => boolean) | undefined {
  const { settings, events, smoothScroll, transmitter, modem, printer } = machine;
  const switches = { ...machine.switches };
  // A printer's data may be read by more receivers than the one that is known here.
  if (switches.printMode === 'controller' || switches.printMode === 'bidirectional') return undefined;
  const savedState = () => JSON.stringify([settings.saved, firmware.programmedKeys?.read()]);
  const saved = savedState();
  const putBack = remember(
    [machine, frontEnd, firmware.receiver()],
    [model, firmware, settings, machine.switches, events, smoothScroll, transmitter, modem, printer],
  );
  if (!putBack) return undefined;
  return () => {
    if (savedState() !== saved) return false;
    events.actFor('seek', () => {
      for (const name in switches) settings.set(name, switches[name]);
    });
    putBack();
    return true;
  };
}

/**
 * Notes what every object holds that can be reached from `roots`, but for the `exempt` ones, and gives a function
 * that puts it all back. The objects stay the same ones, so the closures that hold them need not be known.
 * Gives nothing within a control string, whose reader keeps its state in a closure.
 */
function remember(roots: object[], exempt: object[]): (() => void) | undefined {
  const reached = new Set<unknown>(roots);
  const steps: (() => unknown)[] = [];
  for (const part of reached) {
    if (typeof part !== 'object' || !part || exempt.includes(part) || part instanceof ControlTable) continue;
    if ('put' in part && 'end' in part) return undefined;
    if (ArrayBuffer.isView(part)) {
      const copy = (part as Uint32Array).slice();
      steps.push(() => (part as Uint32Array).set(copy));
    } else if (part instanceof Map) {
      const copy = new Map<unknown, unknown>(part);
      steps.push(() => {
        part.clear();
        copy.forEach((value, key) => part.set(key, value));
      });
    } else {
      const fields = part as Record<string, unknown>;
      const copy = { ...fields };
      const { length } = fields;
      steps.push(() => {
        for (const name in { ...fields, ...copy }) fields[name] = copy[name];
        if (Array.isArray(part)) fields.length = length;
      });
      for (const value of Object.values(copy)) reached.add(value);
    }
  }
  return () => steps.forEach((step) => step());
}
