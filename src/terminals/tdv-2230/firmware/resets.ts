import { control, type Control } from '../../../core/ansi/control.js';
import { abandonWork, forgetFlow, releaseScreen } from './flow.js';
import { powerUpState, type Tdv } from './machine.js';
import { useRendition } from './renditions.js';

/** RIS and the CLEAR key. The PUSH keys and the alternate generator stay. */
export function hardReset(machine: Tdv): void {
  const { screen } = machine;
  abandonWork(machine);
  releaseScreen(machine);
  machine.settings.recall();
  Object.assign(machine, powerUpState(machine.switches));
  machine.closeMenus();
  machine.modem.update();
  forgetFlow(machine);
  machine.forgetSequences();
  machine.smoothScroll.stop();
  machine.printer.reset();
  screen.originMode = false;
  screen.clear();
  machine.resetDialect('all');
  useRendition(machine);
  machine.sets.restore(machine.defaultShifts());
  machine.updateIndicators();
}

/** TDV 2230 11: the RESET button starts the terminal afresh, whatever it is busy with. Only lock 2 bars it (6.9). */
export function pressReset(machine: Tdv): void {
  if (machine.switches.terminalLock === 'on') return;
  machine.printer.discard();
  machine.transmitter.cancel();
  hardReset(machine);
}

/** TDV 2230 9.6.2: 1 is the power-up test, 2 the loopback test, and 8 repeats them. 12 is as 10 (Quick Reference 3.4). */
const RESETTING_TESTS = [0, 1, 3];
const REPEATING_TESTS = [9, 10, 11, 12];

export const resetControl = control('RIS', 'ESC c', 'Reset to the initial state', hardReset);

export const testControl: Control<Tdv> = control(
  'TST',
  'CSI 2 ; Ps y',
  'Self-test: 0 and 1 reset, 2 tests the port, 9 and 10 repeat until the RESET button',
  (machine, p) => {
    // No test fails, so one that repeats until it does goes on for ever.
    const repeats = REPEATING_TESTS.includes(p.at(1));
    if (repeats || RESETTING_TESTS.includes(p.at(1))) hardReset(machine);
    machine.testing = repeats;
  },
);
