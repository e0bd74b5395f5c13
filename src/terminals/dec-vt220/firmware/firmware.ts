import { AnsiParser } from '../../../core/ansi/parser.js';
import { Vt52Parser } from '../../../core/ansi/vt52-parser.js';
import type { Firmware } from '../../../core/firmware.js';
import { decFirmware, powerOn, XOFF_AGAIN_AT } from '../../dec/firmware/firmware.js';
import type { DecKeyboard } from '../../dec/firmware/keyboard.js';
import { canHoldScreen } from '../../dec/firmware/machine.js';
import { sendXon } from '../../dec/firmware/resets.js';
import { withScreenSaver } from '../../dec/firmware/screen-saver.js';
import { withSetUp } from '../../dec/firmware/setup/with-setup.js';
import { displayFont } from './character-sets.js';
import { vt220Tables } from './controls.js';
import { portWatcher } from './host-port.js';
import { vt220Keyboard } from './keyboard.js';
import type { Vt220 } from './machine.js';
import { vt220SetUp } from './setup.js';

/** UG 1, CRT saver feature. */
const SCREEN_SAVER_MINUTES = 30;

/** RM 3, keyboard lock: Lock is dead on a locked keyboard, but set-up unlocks it for as long as it is open. */
function withKeyboardLock(keyboard: DecKeyboard, firmware: Firmware): Firmware {
  const isLocked = () => keyboard.locked && !firmware.setUp?.menu;
  return {
    ...firmware,
    press(key, modifiers) {
      if (key === 'SetUp') keyboard.characterKeys.composed = undefined;
      if (key !== 'Lock' || !isLocked()) firmware.press(key, modifiers);
    },
    indicators: () => ({ ...firmware.indicators(), wait: isLocked() }),
  };
}

/** In this folder, UG is the Owner's Manual and RM the Programmer Reference, as is a bare section number. */
export function vt220Firmware(machine: Vt220): Firmware {
  const { switches, printer } = machine;
  const keyboard = vt220Keyboard(machine);
  const parsers = {
    vt220: new AnsiParser(machine, vt220Tables.vt220),
    vt100: new AnsiParser(machine, vt220Tables.vt100),
    vt52: new Vt52Parser(machine, vt220Tables.vt52),
  };
  const dec = decFirmware(machine, {
    parsers,
    eightBitModes: ['vt220'],
    keyboard,
    displayFont: (code) => displayFont(switches, code),
  });
  const portChanged = portWatcher(machine);

  // UG 5: a recall or a self-test ends with XON. Under instant timing, power-on has no test.
  let skipsTest = false;
  machine.afterReset = () => {
    if (!skipsTest) sendXon(machine);
  };

  const firmware: Firmware = {
    ...dec,
    reset() {
      skipsTest = switches.timing === 'instant';
      dec.reset();
      skipsTest = false;
    },
    line: () => ({ ...dec.line(), xoffAgainAt: XOFF_AGAIN_AT }),
    // UG 5: only XON and XOFF mean anything from the printer.
    fromPrinter: (bytes) => printer.obeyFlow(bytes),
    switchChanged(name, installed) {
      if (name === 'port') portChanged();
      dec.switchChanged(name, installed);
      if (!canHoldScreen(machine)) machine.holdScreen = false;
      // 4.17.2: "no printer" means none since power-up or reset.
      printer.attached ||= switches.printer !== 'none';
      if (name === 'strict' && switches.characterSet === 'national')
        machine.sets.restore(machine.defaultShifts());
    },
  };
  const withScreens = withKeyboardLock(keyboard, withSetUp(machine, vt220SetUp(machine), firmware));
  return powerOn(
    machine,
    withScreenSaver(machine, () => SCREEN_SAVER_MINUTES, withScreens),
  );
}
