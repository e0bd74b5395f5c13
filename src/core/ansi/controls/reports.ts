import { CSI } from '../../codes.js';
import type { ReportValues } from '../../events.js';
import { report } from '../../machine.js';
import { c1, type Ansi } from '../ansi-machine.js';
import { control, type Control } from '../control.js';

/** Answers with a control sequence. `body` is what follows CSI. */
export const answer = (machine: Ansi, values: ReportValues, body: string): void =>
  report(machine, values, c1(machine, CSI) + body);

/** The requests for a terminal's identity, which `attributesOf` gives. */
export function deviceAttributes<M extends Ansi>(
  attributesOf: (machine: M) => readonly number[],
): Control<M>[] {
  const identify = (machine: M) => {
    const attributes = [...attributesOf(machine)];
    answer(machine, { kind: 'device-attributes', attributes }, `?${attributes.join(';')}c`);
  };
  return [
    control('DA', 'CSI 0 c', 'Report the device attributes', identify),
    control('DECID', 'ESC Z', 'Report the device attributes', identify),
  ];
}

export const secondaryAttributes = (type: number, version: number): Control<Ansi>[] => [
  control('DA', 'CSI > 0 c', 'Report the type and firmware version', (machine) =>
    answer(
      machine,
      { kind: 'secondary-device-attributes', type, version, options: 0 },
      `>${type};${version};0c`,
    ),
  ),
];

const PRINTER_STATUS = { ready: 10, 'not-ready': 11, none: 13 };

export const printerStatusReport = <M extends Ansi>(
  statusOf: (machine: M) => keyof typeof PRINTER_STATUS,
): Control<M> =>
  control('DSR', 'CSI ? 15 n', 'Report the printer status', (machine) => {
    const status = statusOf(machine);
    answer(machine, { kind: 'printer-status', status }, `?${PRINTER_STATUS[status]}n`);
  });

export const statusControls: Control<Ansi>[] = [
  control('DSR', 'CSI 5 n', 'Report the operating status', (machine) =>
    answer(machine, { kind: 'device-status', ok: true }, '0n'),
  ),
  control('DSR', 'CSI 6 n', 'Report the cursor position', (machine) => {
    const { screen } = machine;
    const row = screen.originMode ? screen.row - screen.top : screen.row;
    answer(
      machine,
      { kind: 'cursor-position', row, column: screen.column },
      `${row + 1};${screen.column + 1}R`,
    );
  }),
  printerStatusReport(({ printer }) => printer.status),
];
