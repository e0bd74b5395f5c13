import { leaveController } from '../../../../core/ansi/controls/print.js';
import type { Firmware } from '../../../../core/firmware.js';
import { choose, settingsOf } from '../../../../core/setup/fields.js';
import { clearDisplay } from '../../../../core/setup/menu.js';
import { isStorable } from '../../../../core/setup/stored.js';
import type { Dec } from '../machine.js';
import { hardReset, sendXon } from '../resets.js';
import type { Design } from './design.js';

export type Actions = Readonly<Record<string, (() => void) | undefined>>;

/** TI 924 5.3. */
function clearComm(machine: Dec, firmware: Firmware): void {
  const { switches, settings, transmitter } = machine;
  if (switches.printMode === 'controller') leaveController(machine);
  if (switches.printMode !== 'auto') settings.set('printMode', 'normal');
  firmware.forgetSequences?.();
  machine.resetDialect('sequences');
  machine.discardReceived();
  machine.printer.discard();
  transmitter.cancel();
  transmitter.resume();
  machine.keyboardLocked = false;
  sendXon(machine);
}

/** What the action fields do, other than those that lead to another screen. */
export function actionsOf(machine: Dec, firmware: Firmware, design: Design): Actions {
  const names = Object.keys(design.switches).filter(isStorable);
  const restore = (name: string) => choose(machine, { [name]: design.switches[name].factory });
  return {
    clearDisplay() {
      clearDisplay(machine);
      machine.resetDialect('screen');
      design.afterClear?.();
    },
    clearComm: () => clearComm(machine, firmware),
    reset: () => design.softReset(),
    recall() {
      if (!design.recallIsRis) {
        firmware.reset();
        return;
      }
      firmware.forgetSequences?.();
      hardReset(machine);
    },
    save() {
      settingsOf(machine).save(...names);
      settingsOf(machine).load(design.unsaved ?? [], {});
    },
    default() {
      const { port } = machine.switches;
      names.forEach(restore);
      design.afterDefault?.(port);
    },
    clearTabs: () => machine.settings.set('tabStops', ''),
    setTabs: () => restore('tabStops'),
  };
}
