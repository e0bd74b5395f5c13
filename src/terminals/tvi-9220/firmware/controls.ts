import { ControlTable } from '../../../core/ansi/control-table.js';
import {
  around,
  control,
  controlString,
  only,
  type Control,
  type Handler,
} from '../../../core/ansi/control.js';
import { loadLamps, skippedStrings } from '../../../core/ansi/controls/basic.js';
import { switchModes } from '../../../core/ansi/controls/modes.js';
import { printScreen } from '../../../core/ansi/controls/print.js';
import { DEC_RENDITIONS, graphicRendition, type Renditions } from '../../../core/ansi/controls/rendition.js';
import {
  deviceAttributes,
  printerStatusReport,
  secondaryAttributes,
  statusControls,
} from '../../../core/ansi/controls/reports.js';
import { softFontControls } from '../../../core/ansi/controls/soft-font.js';
import { report } from '../../../core/machine.js';
import { BOLD, DIM, INVISIBLE, LEFT_HALF, RENDITION } from '../../../core/screen/cell.js';
import {
  decVt52Controls,
  level1Controls,
  level2Controls,
  levelSelection,
  selfTests,
} from '../../dec/firmware/controls.js';
import { defineKeys, userKeyControls } from '../../dec/firmware/user-keys.js';
import { nativeSwitches, setupSwitches } from '../switches.js';
import { isLevel2, printerStatus, type Tvi9220 } from './machine.js';
import { keyStore, nativeControls } from './native-controls.js';
import { savingSoftReset } from './resets.js';

type Group = Control<Tvi9220>[];

const provided = (group: Group, condition: (machine: Tvi9220) => boolean) =>
  around<Tvi9220>(group, (run) => (machine, p) => condition(machine) && run(machine, p));

// 9220 chapter 5, Visual Attributes: 1 and 2 only lead away from the normal intensity.
const renditions = (others: Renditions) =>
  graphicRendition<Tvi9220>(
    { ...DEC_RENDITIONS, 2: [0, DIM], 22: [BOLD | DIM, 0], ...others },
    { select: ({ switches }, rendition) => rendition & (switches.normalIntensity === 'half' ? ~DIM : ~BOLD) },
  );

const NATIVE_RENDITIONS: Renditions = {
  0: [RENDITION | LEFT_HALF, 0],
  3: [0, INVISIBLE],
  6: [0, LEFT_HALF],
  23: [INVISIBLE, 0],
  26: [LEFT_HALF, 0],
};

const IDENTITIES = { tvs9220: [63, 1, 2, 6, 7, 8], vt220: [62, 1, 2, 6, 7, 8], vt100: [1, 2], vt52: [] };

const identityControls = around<Tvi9220>(
  deviceAttributes(({ switches }: Tvi9220) => IDENTITIES[switches.mode]),
  (run) => (machine, p) => {
    const text = machine.switches.terminalIdMessage;
    if (!text || !isLevel2(machine.switches)) run(machine, p);
    else
      report(
        machine,
        { kind: 'device-attributes', attributes: (text.match(/\d+/g) ?? []).map(Number) },
        text,
      );
  },
);

// 9220 chapter 5, Editing Data: the spaces that come in have the current visual attributes.
const editRows =
  (edit: 'insertRows' | 'deleteRows'): Handler<Tvi9220> =>
  ({ screen }, p) => {
    if (!screen.inRegion) return;
    const count = Math.min(p.positive(0), screen.bottom + 1 - screen.row);
    const first = edit === 'insertRows' ? screen.row : screen.bottom + 1 - count;
    screen[edit](screen.row, count);
    for (let row = first; row < first + count; row++)
      screen.rows[row].cells.fill(screen.pen & RENDITION, 0, screen.columns);
    screen.moveTo(screen.row, 0);
  };

const editCells =
  (edit: 'insertCells' | 'deleteCells'): Handler<Tvi9220> =>
  ({ screen }, p) => {
    const count = Math.min(p.positive(0), screen.width - screen.column);
    const first = edit === 'insertCells' ? screen.column : screen.width - count;
    screen[edit](count);
    screen.line.cells.fill(screen.pen & RENDITION, first, first + count);
  };

// 9220 chapter 5, Terminal Programming Modes: a change of mode is also a soft reset.
const enter = (mode: 'vt52' | 'vt100') => (machine: Tvi9220) => {
  machine.settings.set('mode', mode);
  savingSoftReset(machine);
};

function startTransparentPrint({ settings }: Tvi9220): void {
  settings.set('printCopy', 'off');
  settings.set('printMode', 'controller');
}

function printPage(machine: Tvi9220): void {
  printScreen(machine);
  machine.pagePrint.start();
}

const { autoRepeat } = setupSwitches;

const level1: Group = [
  ...level1Controls,
  control('IL', 'CSI Pn L', 'Insert lines', editRows('insertRows')),
  control('DL', 'CSI Pn M', 'Delete lines', editRows('deleteRows')),
  control('DCH', 'CSI Pn P', 'Delete characters', editCells('deleteCells')),
  ...renditions({}),
  ...switchModes(
    Object.fromEntries(Object.entries(setupSwitches).filter(([name]) => !(name in nativeSwitches))),
  ),
  ...provided(switchModes({ autoRepeat }), ({ switches }) => switches.keyControl === 'on'),
  control('DECANM', 'CSI ? 2 l', 'mode: vt52, with a soft reset', enter('vt52')),
  control('DECLL', 'CSI Ps ; ... q', 'Light status indicators 1 to 4, or clear them (0)', loadLamps),
  control('MC', 'CSI 0 i', 'Print the screen', printPage),
  control('MC', 'CSI 5 i', 'Buffered transparent print on', startTransparentPrint),
  ...identityControls,
  ...secondaryAttributes(1, 10),
  // 9220 chapter 5, Terminal Status Report: during buffered print the request is the printer's.
  ...statusControls,
  ...provided(statusControls.slice(0, 1), ({ switches }) => switches.printMode !== 'controller'),
  printerStatusReport(printerStatus),
  ...only(userKeyControls, 'DSR'),
  ...levelSelection('vt220', savingSoftReset),
  ...selfTests([]),
  ...skippedStrings,
];

const level2: Group = [
  ...level2Controls.filter(({ mnemonic }) => mnemonic !== 'DECUDK'),
  control('ICH', 'CSI Pn @', 'Insert blank characters', editCells('insertCells')),
  control('DECSTR', 'CSI ! p', 'Soft reset', savingSoftReset),
  ...softFontControls,
];

/** What the terminal obeys in each value of `mode`. */
export const tvi9220Tables = {
  tvs9220: new ControlTable(level1, level2, renditions(NATIVE_RENDITIONS), nativeControls),
  vt220: new ControlTable<Tvi9220>(level1, level2, [
    controlString('DECUDK', 'DCS Pc ; Pl |', 'Define the shifted function keys', (machine, p) =>
      defineKeys(machine, p, keyStore(machine, 0, false)),
    ),
  ]),
  vt100: new ControlTable(level1),
  vt52: new ControlTable<Tvi9220>(decVt52Controls, [
    control('MC', 'ESC ]', 'Print the screen', printPage),
    control('MC', 'ESC W', 'Buffered transparent print on', startTransparentPrint),
    control('DECANM', 'ESC <', 'mode: vt100, with a soft reset', enter('vt100')),
  ]),
};
