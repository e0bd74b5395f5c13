import { AnsiParser } from '../../../core/ansi/parser.js';
import { Vt52Parser } from '../../../core/ansi/vt52-parser.js';
import type { Firmware } from '../../../core/firmware.js';
import { decFirmware, powerOn } from '../../dec/firmware/firmware.js';
import { canHoldScreen } from '../../dec/firmware/machine.js';
import { withSetUp } from '../../dec/firmware/setup/with-setup.js';
import { vt220Tables } from './controls.js';
import { vt220Keyboard } from './keyboard.js';
import type { Vt220 } from './machine.js';
import { vt220SetUp } from './setup.js';

/** In this folder, UG is the Owner's Manual and RM the Programmer Reference, as is a bare section number. */
export function vt220Firmware(machine: Vt220): Firmware {
  const { switches } = machine;
  const parsers = {
    vt220: new AnsiParser(machine, vt220Tables.vt220),
    vt100: new AnsiParser(machine, vt220Tables.vt100),
    vt52: new Vt52Parser(machine, vt220Tables.vt52),
  };
  const dec = decFirmware(machine, { parsers, eightBitModes: ['vt220'], keyboard: vt220Keyboard(machine) });
  const firmware: Firmware = {
    ...dec,
    switchChanged(name, installed) {
      dec.switchChanged(name, installed);
      if (!canHoldScreen(machine)) machine.holdScreen = false;
      if (name === 'strict' && switches.characterSet === 'national')
        machine.sets.restore(machine.defaultShifts());
    },
  };
  return powerOn(machine, withSetUp(machine, vt220SetUp(machine), firmware));
}
