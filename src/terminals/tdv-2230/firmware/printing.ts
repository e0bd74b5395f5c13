import { control, type Control } from '../../../core/ansi/control.js';
import {
  ANSI_PRINTING,
  printedRows,
  VT52_PRINTING,
  type PrintSequences,
} from '../../../core/ansi/controls/print.js';
import { SPACE, XOFF, XON } from '../../../core/codes.js';
import { CHARACTER } from '../../../core/screen/cell.js';
import type { Row } from '../../../core/screen/row.js';
import { codeOfShown } from './character-sets.js';
import { finishWork, startWork } from './flow.js';
import { halt, type Tdv } from './machine.js';

/** The bytes that the standard and the optional print buffer hold (TDV 2230 appendix B). */
const PRINT_BUFFER = { off: 32, on: 2048 };

/** TDV 2230 7.4.1: special graphics become spaces, a wide line is spaced out, and trailing spaces go. */
export function printable(machine: Tdv, row: Row): string {
  const characters = Array.from(row.cells.subarray(0, row.width(machine.screen.columns)), (cell) =>
    String.fromCharCode(Math.max(SPACE, codeOfShown(machine, cell & CHARACTER))),
  );
  return characters.join(row.size === 'single' ? '' : ' ').trimEnd();
}

const linesOf = (machine: Tdv, rows: readonly Row[]) =>
  rows.map((row) => `${printable(machine, row)}\r\n`).join('');

/** TDV 2230 8.1: to print without a printer is an error. */
export function print(machine: Tdv, text: string): void {
  if (machine.switches.printer === 'none') halt(machine, 'Printer Off');
  else machine.printer.print(text);
}

export function printerLine({ switches }: Tdv) {
  // TDV 2230 4.3.12: seven data bits go with two stop bits, so only the lack of parity saves a bit.
  const bits = switches.printerFormat === '8-none' ? 10 : 11;
  return { timeEach: (bits * 1000) / switches.printerBaud, capacity: PRINT_BUFFER[switches.printBuffer] };
}

/** Prints the screen or the region. `stopsHost` puts it between XOFF and XON (TDV 2230 7.4.1). */
export function hardCopy(machine: Tdv, stopsHost: boolean): void {
  const { switches } = machine;
  const { printerFormFeed } = switches;
  const feed = (when: string) => (printerFormFeed === when || printerFormFeed === 'both' ? '\f' : '');
  const text = feed('before') + linesOf(machine, printedRows(machine)) + feed('after');
  if (switches.printer !== 'none') startWork(machine, { prints: true, stopsHost });
  print(machine, text);
  finishWork(machine);
}

/** TDV 2230 5.1: a copy of a menu. */
export function printMenu(machine: Tdv, rows: readonly Row[]): void {
  print(machine, linesOf(machine, rows));
}

/** TDV 2230 4.3.11. */
export function obeyPrinter(machine: Tdv, code: number): void {
  if (code === XON) machine.printer.stopped = false;
  if (code === XOFF) machine.printer.stopped = machine.switches.printerHandshake === 'xon-xoff';
  finishWork(machine);
}

export function setRelay(machine: Tdv, on: boolean): void {
  // TDV 2230 9.5.2: without a printer, the screen is used instead.
  machine.relaying = on && machine.switches.printer !== 'none';
  machine.interrupted = true;
}

/** Ends the relay, and a hard copy that the terminal is still busy with. */
export function abortPrinting(machine: Tdv): void {
  if (!machine.relaying && (machine.work?.prints || machine.printer.full)) machine.printer.discard();
  setRelay(machine, false);
  finishWork(machine);
}

// TDV 2230 7.4: the host cannot start a hard copy or the relay in log mode.
const unlessLogging = (action: (machine: Tdv) => void) => (machine: Tdv) => {
  if (machine.switches.printMode !== 'auto') action(machine);
};

const printControlsFor = (sequences: PrintSequences): Control<Tdv>[] => [
  control(
    'MC',
    sequences.screen,
    'Hard copy, between XOFF and XON',
    unlessLogging((machine) => hardCopy(machine, true)),
  ),
  control('MC', sequences.line, 'Print the cursor line', (machine) =>
    print(machine, linesOf(machine, [machine.screen.line])),
  ),
  control('MC', sequences.autoOn, 'Start log mode', ({ settings }) => settings.set('printMode', 'auto')),
  control('MC', sequences.autoOff, 'Stop log mode', ({ settings }, { leadingZero }) => {
    // TDV 2230 9.6.2: this parameter alone must have no leading zeroes.
    if (!leadingZero) settings.set('printMode', 'normal');
  }),
  control(
    'MC',
    sequences.controllerOn,
    'Start the relay to the printer',
    unlessLogging((machine) => setRelay(machine, true)),
  ),
  // While the relay is on, its own receiver finds this sequence. Elsewhere there is nothing to end.
  control('MC', sequences.controllerOff, 'Stop the relay', () => undefined),
];

export const ansiPrintControls = printControlsFor(ANSI_PRINTING);
export const vt52PrintControls = printControlsFor(VT52_PRINTING);
