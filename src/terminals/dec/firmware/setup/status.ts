import { titled } from '../../../../core/setup/fields.js';
import type { Dec } from '../machine.js';
import type { Design, StatusWords } from './design.js';

/** What the status row says of the printer: the print mode, or in normal mode its status. */
export function printerState({ switches, printer }: Dec) {
  if (printer.busy) return 'not-ready';
  return switches.printMode === 'normal' ? printer.status : switches.printMode;
}

/** TI 924 table 5-1. */
function plainWords(machine: Dec): StatusWords {
  const { dsr, dcd } = machine.modem.inputs;
  return {
    mode: `${machine.screen.insertMode ? 'Insert' : 'Replace'} Mode`,
    printer: `Printer: ${titled(printerState(machine))}`,
    modem: `Modem: ${dsr ? (dcd ? 'DSR, Connected' : 'DSR') : 'No DSR'}`,
    done: 'Done',
  };
}

/** The last row of a set-up screen. `done` says that an action has just been taken. */
export function statusText(machine: Dec, design: Design, done: boolean): string {
  const words = design.statusWords?.() ?? plainWords(machine);
  const modem = machine.switches.port === 'modem' ? words.modem : '';
  return words.mode.padEnd(20) + words.printer.padEnd(26) + modem.padEnd(28) + (done ? words.done : '');
}
