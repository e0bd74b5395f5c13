import type { Firmware } from '../../../../core/firmware.js';
import { SetUp } from '../../../../core/setup/menu.js';
import type { Dec } from '../machine.js';
import { disconnect, dismissSelfTestMessage } from '../resets.js';
import { actionsOf } from './actions.js';
import type { Design } from './design.js';
import { Screens } from './screens.js';

/** VT220 UG table 4-4 and TI 924 5.3: what Default does besides setting the switches. */
export function startFromDefaults(machine: Dec, portBefore: string): void {
  // VT220 4.16.4, and RM 3, keyboard lock. The TI's guide is silent on these.
  machine.softFont.clear();
  machine.sets.restore(machine.defaultShifts());
  machine.keyboardLocked = false;
  // The cursor goes to the corner of the screen, wherever the host had put the origin.
  machine.screen.originMode = false;
  machine.screen.clear();
  machine.resetDialect('all');
  disconnect(machine, portBefore);
}

/** Gives a firmware its set-up screens. */
export function withSetUp(machine: Dec, design: Design, firmware: Firmware): Firmware {
  const actions = actionsOf(machine, firmware, design);
  const setUp: SetUp = new SetUp(machine, () => {
    dismissSelfTestMessage(machine);
    return new Screens(machine, design, actions, {
      exit: () => setUp.close(),
      lock: () => firmware.indicators().lock,
    });
  });
  return {
    ...firmware,
    setUp,
    press(key, modifiers) {
      if (key === 'SetUp' || design.isKey?.(key, modifiers)) setUp.toggle();
      else (setUp.menu && key !== 'Lock' ? setUp : firmware).press(key, modifiers);
    },
    type: (text) => (setUp.menu ? setUp : firmware).type(text),
    picture: () => setUp.picture(firmware.picture()),
  };
}
