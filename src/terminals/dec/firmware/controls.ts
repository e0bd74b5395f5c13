import { control, type Control } from '../../../core/ansi/control.js';
import { basicControls } from '../../../core/ansi/controls/basic.js';
import { cursorControls } from '../../../core/ansi/controls/cursor.js';
import { level2EditControls } from '../../../core/ansi/controls/edit.js';
import { eraseControls, selectiveEraseControls } from '../../../core/ansi/controls/erase.js';
import { keypadControls, modeControls } from '../../../core/ansi/controls/modes.js';
import { printControls, vt52PrintControls } from '../../../core/ansi/controls/print.js';
import { alignmentControls, lineSizeControls } from '../../../core/ansi/controls/rendition.js';
import { level2ShiftControls, shiftControls } from '../../../core/ansi/controls/shifts.js';
import { tabControls } from '../../../core/ansi/controls/tabs.js';
import { vt52Controls } from '../../../core/ansi/controls/vt52.js';
import { XOFF, XON } from '../../../core/codes.js';
import { obeyFlow, type Dec } from './machine.js';
import { disconnect, hardReset, showSelfTestMessage, softReset } from './resets.js';
import { userKeyControls } from './user-keys.js';

export const flowControls: Control<Dec>[] = [
  control('DC1', 'DC1', 'XON: resume sending', (machine) => obeyFlow(machine, XON)),
  control('DC3', 'DC3', 'XOFF: stop sending', (machine) => obeyFlow(machine, XOFF)),
];

const everyMode: Control<Dec>[] = [...basicControls, ...flowControls, ...keypadControls];

/** What the whole family obeys in VT52 mode, but for the way out of it. */
export const decVt52Controls: Control<Dec>[] = [...everyMode, ...vt52Controls, ...vt52PrintControls];

/** What the whole family obeys in VT100 mode and above. */
export const level1Controls: Control<Dec>[] = [
  ...everyMode,
  ...cursorControls,
  ...tabControls,
  ...eraseControls,
  ...lineSizeControls,
  ...shiftControls,
  ...modeControls,
  ...printControls,
  control('RIS', 'ESC c', 'Hard reset', hardReset),
  ...alignmentControls,
];

/** What it adds in its 8-bit modes. */
export const level2Controls: Control<Dec>[] = [
  ...level2EditControls,
  ...selectiveEraseControls,
  ...level2ShiftControls,
  ...userKeyControls,
  control('S7C1T', 'ESC SP F', 'control-bits: 7', ({ settings }) => settings.set('controlBits', 7)),
  control('S8C1T', 'ESC SP G', 'control-bits: 8', ({ settings }) => settings.set('controlBits', 8)),
  control('DECSTR', 'CSI ! p', 'Soft reset', softReset),
];

/** DECSCL. `level2` is the value of `mode` that level 2 stands for. */
export const levelSelection = <M extends Dec>(
  level2: string,
  reset: (machine: M) => void = softReset,
): Control<M>[] => [
  control('DECSCL', 'CSI 61 " p', 'mode: vt100, with a soft reset', (machine) => {
    machine.settings.set('mode', 'vt100');
    reset(machine);
  }),
  control(
    'DECSCL',
    'CSI 62 ; Ps " p',
    `mode: ${level2}, with a soft reset; 7-bit controls if Ps is 1`,
    (machine, p) => {
      if (p.at(1) > 2) return;
      machine.settings.set('mode', level2);
      machine.settings.set('controlBits', p.at(1) === 1 ? 7 : 8);
      reset(machine);
    },
  ),
];

/** DECTST. `powerUp` lists the tests that include the power-up test, which ends by showing `message`. */
export const selfTests = (message: readonly string[], selector = 4, powerUp = [0, 1]): Control<Dec>[] => [
  control('DECTST', `CSI ${selector} ; Ps ; ... y`, 'Self-test', (machine, p) => {
    const tests = Array.from({ length: Math.max(1, p.count - 1) }, (_, index) => p.at(index + 1));
    // The loopback tests have no connector to fail on, and a test that repeats for ever runs once.
    if (tests.some((test) => powerUp.includes(test))) {
      hardReset(machine);
      showSelfTestMessage(machine, message);
    } else {
      disconnect(machine);
    }
  }),
];
