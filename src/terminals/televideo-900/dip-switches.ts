import type { Bank, Dip, Setting } from '../../components/vdt-keyboard/layout.js';

type Changes = Record<string, string | number>;

const unused = (mark: number): Dip => ({ mark: String(mark), label: 'not used', on: false });

/**
 * The switches and jumpers of 912/920 12.0. While there is no parity the terminal has no note of
 * S2-9, and `unread.sense` stands for it.
 */
export function banksOf(setting: Setting, unread: Record<string, string>): Bank[] {
  const dip = (mark: number | string, label: string, name: string, ...values: (string | number)[]): Dip => {
    const on = setting(name) === values[0];
    return { mark: String(mark), label, on, flip: () => ({ [name]: values[Number(on)] }) };
  };
  // Only one may be down.
  const speeds = (name: string) => [
    unused(1),
    ...[9600, 4800, 2400, 1200, 600, 300, 150, 75, 110].map((baud, at) =>
      dip(at + 2, `${baud} baud`, name, baud, baud),
    ),
  ];

  // By the table of word structures, mark and space parity are a second stop bit and an eighth data bit.
  const parity = String(setting('parity'));
  const fixed = parity === 'mark' || parity === 'space';
  const word = fixed
    ? { parity: 'none', stopBits: 2, dataBits: parity === 'mark' ? 7 : 8 }
    : { parity, stopBits: Number(setting('stopBits')), dataBits: Number(setting('dataBits')) };
  const sent = word.parity !== 'none';
  if (sent) unread.sense = parity;
  const odd = unread.sense === 'odd';
  const other = odd ? 'even' : 'odd';
  const flipSense = (): Changes => {
    unread.sense = other;
    return sent ? { parity: other } : {};
  };
  const format = (mark: string, label: string, on: boolean, change: Changes): Dip => ({
    mark,
    label,
    on,
    flip: () => ({ ...word, ...change }),
  });

  return [
    { name: 'S1', title: 'Modem baud rate', dips: speeds('baud') },
    {
      name: 'S2',
      title: 'Terminal options',
      dips: [
        unused(1),
        dip(2, 'standard character set', 'alternateCharacters', 'off', 'on'),
        dip(3, 'half duplex', 'localEcho', 'on', 'off'),
        dip(4, '50 Hz', 'refreshRate', 50, 60),
        format('5', 'send parity', sent, { parity: sent ? 'none' : odd ? 'odd' : 'even' }),
        format('6', '1 stop bit', word.stopBits === 1, { stopBits: word.stopBits === 1 ? 2 : 1 }),
        format('7', '7 data bits', word.dataBits === 7, { dataBits: word.dataBits === 7 ? 8 : 7 }),
        unused(8),
        { mark: '9', label: 'odd parity', on: odd, flip: flipSense },
        dip(10, 'blinking cursor', 'cursorBlink', 'on', 'off'),
      ],
    },
    { name: 'S3', title: 'Printer baud rate', dips: speeds('printerBaud') },
    {
      name: 'S5',
      title: 'Interface',
      dips: [
        dip(1, 'DSR', 'dataSetReady', 'on', 'off'),
        dip(2, 'DCD', 'carrierDetect', 'on', 'off'),
        dip(3, 'DTR follows RTS', 'dataTerminalReady', 'rts', 'none'),
        dip(4, 'DTR on with power', 'dataTerminalReady', 'power', 'none'),
        unused(5),
        dip(6, 'RS-232', 'port', 'data-leads', '20ma'),
        dip(7, 'current loop', 'port', '20ma', 'data-leads'),
      ],
    },
    {
      title: 'Jumpers',
      dips: [
        dip('W31', 'line feed after CR', 'autoLineFeed', 'on', 'off'),
        dip('W32', 'EOT ends a send', 'sendTerminator', 'eot', 'cr'),
        dip('W33', 'no new line at column 80', 'autoWrap', 'off', 'on'),
        dip('W34', 'page print', 'printMode', 'normal', 'copy'),
      ],
    },
  ];
}
