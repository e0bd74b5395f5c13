import type { Ansi } from '../../../core/ansi/ansi-machine.js';
import { control, mode, only, type Control } from '../../../core/ansi/control.js';
import { bellAndMotionControls, loadLamps } from '../../../core/ansi/controls/basic.js';
import { eraseControls } from '../../../core/ansi/controls/erase.js';
import { keypadControls, modeControls } from '../../../core/ansi/controls/modes.js';
import { alignmentControls } from '../../../core/ansi/controls/rendition.js';
import { shiftControls } from '../../../core/ansi/controls/shifts.js';
import { tabControls } from '../../../core/ansi/controls/tabs.js';
import { vt52Controls } from '../../../core/ansi/controls/vt52.js';
import { XOFF, XON } from '../../../core/codes.js';
import type { Values } from '../../../core/setup/settings.js';
import { attributeOf } from '../../../core/setup/switch.js';
import { tdvSwitches, type SteppedSwitch } from '../switches.js';
import { vt52SetControls } from './character-sets.js';
import { tdvCursorControls } from './cursor.js';
import { deviceStringControls } from './device-strings.js';
import { obeyFlow } from './flow.js';
import { sendAnswerback } from './key-codes.js';
import type { Tdv } from './machine.js';
import { ansiPrintControls, vt52PrintControls } from './printing.js';
import { renditionControls } from './renditions.js';
import { reportControls } from './reports.js';
import { resetControl, testControl } from './resets.js';
import { tableOf } from './table.js';
import { wideLineControls } from './wide-lines.js';

const CHECKERBOARD = '▒'.charCodeAt(0);

/** TDV 2230 9.6.2: RM gives a switch its first value. SM gives it the next, and stays at the last. */
const steppedModes = Object.entries<SteppedSwitch>(tdvSwitches).flatMap(([name, { stepping }]) => {
  if (!stepping) return [];
  const { mnemonic, number, steps } = stepping;
  const next = steps.length > 2 ? 'the next value' : steps[1];
  const titles = [`${attributeOf(name)}: ${next}`, `${attributeOf(name)}: ${steps[0]}`] as const;
  return mode(mnemonic, number, titles, (machine: Ansi, set) => {
    const { settings, switches } = machine as Ansi<Values>;
    settings.set(name, steps[set ? Math.min(steps.indexOf(switches[name]) + 1, steps.length - 1) : 0]);
  });
});

const cancel = ({ screen }: Tdv) => screen.put(CHECKERBOARD);

const everyMode: Control<Tdv>[] = [
  ...bellAndMotionControls,
  control('ENQ', 'ENQ', 'Send the PUSH key that is the answerback', sendAnswerback),
  control('CAN', 'CAN', 'Cancel a sequence and show a checkerboard', cancel),
  control('SUB', 'SUB', 'Cancel a sequence and show a checkerboard', cancel),
  control('DC1', 'DC1', 'XON: resume sending', (machine) => obeyFlow(machine, XON)),
  control('DC3', 'DC3', 'XOFF: stop sending', (machine) => obeyFlow(machine, XOFF)),
  ...keypadControls,
  resetControl,
];

/** What the terminal obeys in each value of `mode`. */
export const tdvTables = {
  ansi: tableOf(
    everyMode,
    tdvCursorControls,
    tabControls,
    eraseControls,
    renditionControls,
    wideLineControls,
    alignmentControls,
    shiftControls,
    steppedModes,
    only(modeControls, 'DECOM'),
    ansiPrintControls,
    reportControls,
    deviceStringControls,
    [control('CL', 'CSI Ps q', 'Light L1 to L4, or with 0 put all four out', loadLamps), testControl],
  ),
  vt52: tableOf(everyMode, vt52Controls, vt52SetControls, vt52PrintControls, [
    control('DECANM', 'ESC <', 'mode: ansi', ({ settings }) => settings.set('mode', 'ansi')),
  ]),
};
