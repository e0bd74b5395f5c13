import { pageSwitches } from '../../core/setup/common-switches.js';
import { choice, columnList, toggle, type ValuesOf } from '../../core/setup/switch.js';

export const COLUMNS = 80;

const BAUD_RATES = [75, 110, 150, 300, 600, 1200, 2400, 4800, 9600] as const;
const EVERY_EIGHTH = Array.from({ length: 9 }, (_, stop) => 9 + 8 * stop);
const hardware = true;

/** The switches of both models (912/920 12.0). The factory fits no jumper and no option. */
export const tvi912Switches = {
  ...pageSwitches,
  line: choice(
    'Conversation or block mode; in local, nothing is sent and the host waits',
    ['online', 'block', 'local'],
    'online',
  ),
  keyboard: choice('The keyboard: B is laid out as a teletype, C as a typewriter', ['b', 'c'], 'b'),
  secondPage: toggle('The second page of memory is fitted', 'off', { ready: 'on' }),
  tabStops: columnList('Tab stops', COLUMNS, EVERY_EIGHTH),
  baud: choice('S1: speed of the host port', BAUD_RATES, 9600),
  alternateCharacters: toggle('S2-2 up: use the optional character generator', 'off', { hardware }),
  localEcho: toggle('S2-3 down: half duplex, which shows what is typed', 'off'),
  refreshRate: choice('S2-4: frames a second', [50, 60], 60, { hardware }),
  parity: choice(
    'S2-5 and S2-9: parity; S2-6 and S2-7 give mark and space, for 7 data bits',
    ['none', 'even', 'odd', 'mark', 'space'],
    'even',
    {
      ready: 'none',
    },
  ),
  stopBits: choice('S2-6: stop bits; at 110 baud two are always sent', [1, 2], 1),
  dataBits: choice('S2-7: data bits', [7, 8], 7, { ready: 8 }),
  cursorBlink: toggle('S2-10 down: blink the cursor', 'on'),
  printerBaud: choice('S3: speed of the printer port', BAUD_RATES, 9600),
  dataSetReady: toggle('S5-1 closed: heed DSR and CTS', 'off'),
  carrierDetect: toggle('S5-2 closed: heed DCD', 'off'),
  dataTerminalReady: choice('S5-3 and S5-4: what drives DTR', ['none', 'power', 'rts'], 'power'),
  port: choice('S5-6 and S5-7: host port; the self-test needs RS-232', ['data-leads', '20ma'], 'data-leads'),
  autoLineFeed: toggle('W31 fitted: CR also feeds a line', 'off'),
  sendTerminator: choice('W32: what ends a send; EOT if fitted', ['cr', 'eot'], 'cr'),
  autoWrap: toggle('W33 not fitted: start a new line after column 80', 'on'),
  printMode: choice(
    'W34: page print (normal) if fitted, else extension print (copy)',
    ['normal', 'copy'],
    'copy',
    { ready: 'normal' },
  ),
};

export type Tvi912Switches = ValuesOf<typeof tvi912Switches>;
