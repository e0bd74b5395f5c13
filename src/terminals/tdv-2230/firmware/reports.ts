import { control, type Control } from '../../../core/ansi/control.js';
import {
  answer,
  deviceAttributes,
  printerStatusReport,
  statusControls,
} from '../../../core/ansi/controls/reports.js';
import type { Parity } from '../../../core/setup/common-switches.js';
import { BAUD_RATES } from '../switches.js';
import type { Tdv } from './machine.js';

declare module '../../../core/events.js' {
  interface Reports {
    'terminal-parameters': {
      solicited: boolean;
      parity: Parity;
      dataBits: number;
      baud: number;
      mode: string;
      printerParity: Parity;
      printerDataBits: number;
      printerBaud: number;
    };
  }
}

const PARITY_CODES = { none: 1, odd: 4, even: 5 };
const SPEED_CODES = [0, 8, 16, 24, 40, 48, 56, 64, 88, 104, 112, 120];

/** The switches that the parameter report tells of. */
export const REPORTED_SWITCHES = ['parity', 'dataBits', 'baud', 'mode', 'printerFormat', 'printerBaud'];

function portCodes(parity: keyof typeof PARITY_CODES, dataBits: number, baud: (typeof BAUD_RATES)[number]) {
  const speed = SPEED_CODES[BAUD_RATES.indexOf(baud)];
  return [PARITY_CODES[parity], dataBits === 8 ? 1 : 2, speed, speed];
}

/** TDV 2230 9.6.2 (REQ): a VT100's report, and five parameters more. */
function reportParameters(machine: Tdv, solicited: boolean): void {
  const { parity, dataBits, baud, mode, printerFormat, printerBaud } = machine.switches;
  const printerDataBits = parseInt(printerFormat);
  const printerParity = printerFormat.slice(2) as keyof typeof PARITY_CODES;
  const parameters = [
    machine.unsolicitedReports ? 2 : 3,
    ...portCodes(parity, dataBits, baud),
    ...[1, 0, mode === 'ansi' ? 1 : 0],
    ...portCodes(printerParity, printerDataBits, printerBaud),
  ];
  const values = { solicited, parity, dataBits, baud, mode, printerParity, printerDataBits, printerBaud };
  answer(machine, { kind: 'terminal-parameters', ...values }, `${parameters.join(';')}x`);
}

/** Tells the host that the terminal has been set up anew, if it has asked to be told. */
export function reportSetUp(machine: Tdv): void {
  if (machine.unsolicitedReports) reportParameters(machine, false);
}

const request = (unsolicited: boolean) => (machine: Tdv) => {
  machine.unsolicitedReports = unsolicited;
  reportParameters(machine, true);
};

export const reportControls: Control<Tdv>[] = [
  ...deviceAttributes(() => [1, 2]),
  ...statusControls,
  // TDV 2230 9.3.2: a printer is ready only while it is not busy, which it is after its XOFF.
  printerStatusReport(({ printer }) => (printer.busy ? 'not-ready' : printer.status)),
  control('REQ', 'CSI 0 x', 'Report the parameters, now and when they are set up anew', request(true)),
  control('REQ', 'CSI 1 x', 'Report the parameters, and from now on only when asked', request(false)),
];
