import { BOLD, REVERSE } from '../../../core/screen/cell.js';
import { Row } from '../../../core/screen/row.js';
import { printerStatus, type Tvi9220 } from './machine.js';

const PRINTER = { none: 'NOPR', 'not-ready': 'PBSY', ready: 'PRDY' };

/** What the status line knows from beyond the machine. */
interface Conditions {
  bufferFull: boolean;
  composing: boolean;
  /** An action of set-up has been carried out. */
  done?: boolean;
}

const padded = (value: number, digits: number) => String(value).padStart(digits, '0');

/** The fifteen areas of table 3-5. Each keeps its columns while it is blank. */
export function statusLine(machine: Tvi9220, { bufferFull, composing, done = false }: Conditions): Row {
  const { screen, switches, transmitter, modem, lamps } = machine;
  const when = (condition: boolean, text: string) => (condition ? text : ' '.repeat(text.length));
  const before = [
    ` RC=${padded(screen.row + 1, 2)}${padded(screen.column + 1, 3)}`,
    when(transmitter.paused, 'HBSY'),
    // These name the modem's lines that are low.
    ...Object.entries(modem.inputs).map(([name, on]) =>
      when(switches.port === 'modem' && !on, name.toUpperCase()),
    ),
    when(bufferFull, 'TBSY'),
    PRINTER[printerStatus(machine)],
    when(transmitter.holds('block'), 'SEND'),
    '',
  ].join(' ');
  const after = [
    '    ',
    screen.insertMode ? 'NSRT' : 'REPL',
    when(machine.keyboardLocked, 'KLOK'),
    when(done, 'DONE'),
    when(machine.holdScreen || machine.pagePrint.haltsScreen, 'HOLD'),
    when(composing, 'COMP'),
    when(transmitter.full, 'WAIT'),
  ].join(' ');
  const row = new Row();
  row.write(0, (before + after).padEnd(screen.columns), REVERSE);
  lamps.forEach((lit, at) => lit && row.write(before.length + at, String(at + 1), REVERSE | BOLD));
  return row;
}
