import { ControlTable } from '../../../core/ansi/control-table.js';
import {
  around,
  control,
  controlString,
  mode,
  type Control,
  type Handler,
} from '../../../core/ansi/control.js';
import { ringBell } from '../../../core/ansi/controls/basic.js';
import { lineAndColumnControls } from '../../../core/ansi/controls/cursor.js';
import { editControls } from '../../../core/ansi/controls/edit.js';
import { switchModes } from '../../../core/ansi/controls/modes.js';
import { DEC_RENDITIONS, graphicRendition } from '../../../core/ansi/controls/rendition.js';
import {
  deviceAttributes,
  secondaryAttributes,
  statusControls,
} from '../../../core/ansi/controls/reports.js';
import { set96Controls } from '../../../core/ansi/controls/shifts.js';
import { softFontControlsFor } from '../../../core/ansi/controls/soft-font.js';
import { tabControls, tabMotionControls } from '../../../core/ansi/controls/tabs.js';
import { level1Controls, level2Controls, levelSelection, selfTests } from '../../dec/firmware/controls.js';
import { softReset } from '../../dec/firmware/resets.js';
import { defineKeys, storeOf } from '../../dec/firmware/user-keys.js';
import { ti924Switches } from '../switches.js';
import { controls931 } from './controls-931.js';
import { SELF_TEST_MESSAGE, type Ti924 } from './machine.js';
import { readRows } from './media-copy.js';

type Group = Control<Ti924>[];

const ignore = () => undefined;
const { cursorKeys, cursorBlink, printControls, ...switchesOfBothModes } = ti924Switches;

/** Table 7-20. */
export function resetTerminal(machine: Ti924): void {
  softReset(machine);
  machine.settings.set('calculatorKeypad', 'off');
}

const scroll =
  (edit: 'deleteRows' | 'insertRows'): Handler<Ti924> =>
  ({ screen }, p) => {
    screen[edit](screen.top, p.positive(0));
    screen.moveTo(screen.row, screen.column);
  };

function startLoopback(machine: Ti924): void {
  machine.loopback.on = machine.interrupted = true;
}

/** 3.3.3: the power-up test rings. */
const ringing = (tests: Group): Group =>
  around(tests, (test) => (machine, p) => {
    test(machine, p);
    if (machine.showsSelfTestMessage) ringBell(machine);
  });

const bothModes: Group = [
  ...level1Controls,
  ...switchModes(switchesOfBothModes),
  ...levelSelection('ti924', resetTerminal),
];

/** Tables C-1 to C-3. */
const vt100: Group = [
  ...graphicRendition(
    Object.fromEntries(Object.entries(DEC_RENDITIONS).filter(([parameter]) => Number(parameter) < 10)),
  ),
  ...switchModes({ cursorKeys }),
  ...deviceAttributes(() => [1, 2]),
  ...statusControls.filter(({ sequence }) => !sequence.includes('?')),
  control('LL', 'CSI Ps ; ... q', 'Ignored: there are no such lamps', ignore),
  // As on a VT100, the parameter is a sum: 1 is the power-up test, 2 the loopback, and 8 repeats.
  ...ringing(selfTests(SELF_TEST_MESSAGE, 2, [0, 1, 9])),
];

/** Tables C-4 to C-6, and appendix F. */
const native: Group = [
  ...level2Controls,
  ...editControls,
  ...graphicRendition(DEC_RENDITIONS),
  ...set96Controls,
  ...softFontControlsFor({ width: 10, height: 10, top: 2 }, 10),
  ...tabMotionControls,
  ...tabControls
    .filter(({ sequence }) => sequence === 'CSI 3 g')
    .map((each) => ({ ...each, sequence: 'CSI 2 g' })),
  ...lineAndColumnControls,
  control('SU', 'CSI Pn S', 'Scroll up', scroll('deleteRows')),
  control('SD', 'CSI Pn T', 'Scroll down', scroll('insertRows')),
  control('NP', 'CSI Pn U', 'Ignored: next page', ignore),
  control('PP', 'CSI Pn V', 'Ignored: previous page', ignore),
  control('PC', 'CSI 1 ; Ps z', 'Ignored: page configuration', ignore),
  ...switchModes({ cursorBlink, printControls }),
  ...mode(
    'MCXHA',
    '? 50',
    ['Reads include renditions', 'Reads leave out renditions'],
    ({ reading }: Ti924, on) => (reading.attributes = on),
  ),
  ...mode(
    'MCXHC',
    '? 52',
    ['Reads include designations and shifts', 'Reads leave out designations and shifts'],
    ({ reading }: Ti924, on) => (reading.controls = on),
  ),
  control('KPAM', 'ESC =', 'calculator-keypad: on', ({ settings }) => settings.set('calculatorKeypad', 'on')),
  control('KPNM', 'ESC >', 'calculator-keypad: off', ({ settings }) =>
    settings.set('calculatorKeypad', 'off'),
  ),
  control('MC', 'CSI 2 i', 'Read the screen', (machine) => readRows(machine, machine.screen.rows)),
  control('MC', 'CSI ? 3 i', 'Read the cursor row', (machine) => readRows(machine, [machine.screen.line])),
  // The receiver of each of these modes finds the sequences that end it.
  control('MC', 'CSI ? 9 i', 'Printer controller off', ignore),
  ...['', '? '].flatMap((marker): Group => [
    control('MC', `CSI ${marker}7 i`, 'Loopback on: data goes back to the host', startLoopback),
    control('MC', `CSI ${marker}6 i`, 'Loopback off', ignore),
  ]),
  // 7.6.17.2: once the space is used up, further keys are just not stored.
  controlString('UDK', 'DCS Pc ; Pl |', 'Define Shift-F1 to F12, Attn, Enter and Send', (machine, p) =>
    defineKeys(machine, p, { ...storeOf(machine.userKeys), skipsOverflow: true }),
  ),
  controlString('SOS', 'ESC X', 'Skipped, up to ST', ignore),
  ...deviceAttributes(() => [62, 1, 2, 6, 7, 8, 9]),
  ...secondaryAttributes(1, 10),
  ...statusControls,
  control('DECSTR', 'CSI ! p', 'Soft reset', resetTerminal),
  ...ringing(selfTests(SELF_TEST_MESSAGE)),
];

/** What the terminal obeys in each value of `mode`. */
export const ti924Tables = {
  ti924: new ControlTable(bothModes, native),
  ti931: new ControlTable(controls931),
  vt100: new ControlTable(bothModes, vt100),
};
