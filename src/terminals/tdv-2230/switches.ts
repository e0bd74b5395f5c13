import { pageSwitches } from '../../core/setup/common-switches.js';
import { choice, columnList, message, toggle, type Switch, type ValuesOf } from '../../core/setup/switch.js';
import { displaySwitches, generalSwitches, keyboardSwitches, lineSwitch } from '../dec/switches.js';

export const BAUD_RATES = [50, 75, 110, 134.5, 200, 300, 600, 1200, 2400, 4800, 9600, 19200] as const;
export const PUSH_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16] as const;
export type PushNumber = (typeof PUSH_NUMBERS)[number];

/** TDV 2230 7.5: how many codes a PUSH key holds, and which it cannot. */
export const pushCapacity = (key: number): number => (key <= 8 ? 12 : key <= 12 ? 32 : 48);
export const UNSTORABLE = /[\0\xa0-\xaf\xf8-\xff]/;

/** A switch that the host can set. RM gives it the first of `steps`, and each SM the next (TDV 2230 9.6.2). */
export interface SteppedSwitch extends Switch {
  stepping?: { mnemonic: string; number: string; steps: readonly Switch['factory'][] };
}

/** `steps` is needed only where the host's order is not that of the values. */
function stepped<V extends string | number>(
  mnemonic: string,
  number: string,
  declared: Switch<V>,
  steps: readonly NoInfer<V>[] = declared.values ?? [],
): Switch<V> & Pick<SteppedSwitch, 'stepping'> {
  return { ...declared, hostMode: undefined, stepping: { mnemonic, number, steps } };
}

const OFF_ON = ['off', 'on'] as const;
const HANDSHAKES = ['none', 'xon-xoff'] as const;

const HIGH_INTENSITIES = [
  'normal',
  'inverse',
  'low',
  'inverse-low',
  'underline',
  'inverse-underline',
  'underline-low',
  'inverse-low-underline',
  'blink',
  'inverse-blink',
  'low-blink',
  'inverse-low-blink',
  'underline-blink',
  'inverse-underline-blink',
] as const;

/** TDV 2230 4.1. The three groups are in the order of their menus. */
export const convenienceSwitches = {
  cursorStyle: stepped(
    'CT',
    '68',
    choice('Cursor Type: a blinking underline or a steady block', ['underline', 'block'], 'underline'),
  ),
  scrolling: stepped('RT', '? 4', choice('Roll Type; jump is STEP', ['jump', 'smooth', 'creep'], 'jump')),
  keyClick: stepped('KC', '53', keyboardSwitches.keyClick),
  keyRollover: toggle('Key Rollover', 'on', { hardware: true }),
  capsAtPowerUp: toggle('Start with the CAPS key on', 'off'),
  autoRepeat: stepped('AR', '? 8', keyboardSwitches.autoRepeat, OFF_ON),
  marginBell: stepped('MB', '54', keyboardSwitches.marginBell),
  statusLine: toggle('Show messages in the 25th line', 'on'),
};

/** TDV 2230 4.2. */
export const functionSwitches = {
  screenSaver: toggle('Time-out: go dark after ten idle minutes', 'on', { ready: 'off' }),
  warningBell: toggle('Bell: ring for BEL, the margin and wrong keys', 'on'),
  highIntensity: stepped('HIR', '56', choice('What SGR 1 shows as', HIGH_INTENSITIES, 'inverse-low')),
  inverseIntensity: choice('Inverse Representation: how bright SGR 7 is', ['normal', 'low'], 'normal'),
  characterSetSelection: choice(
    'How the two character generators are used',
    ['standard', 'improved'],
    'standard',
  ),
  newLine: stepped('NL', '20', generalSwitches.newLine, OFF_ON),
  autoWrap: stepped('WR', '? 7', displaySwitches.autoWrap, OFF_ON),
  pushKeyProgramming: toggle('Let the operator program the PUSH keys', 'on'),
  mode: stepped('VT52', '? 2', choice('Operating mode', ['vt52', 'ansi'], 'vt52', { ready: 'ansi' })),
  printMode: stepped(
    'PM',
    '69',
    choice('Printer Mode; normal is LOCAL/REM, and auto is LOG', ['normal', 'remote', 'auto'], 'normal'),
  ),
  printExtent: stepped('PEM', '19', choice('What a hard copy prints', ['region', 'screen'], 'region')),
  printerFormFeed: stepped(
    'PFF',
    '18',
    choice('Form feeds round a hard copy', ['none', 'before', 'after', 'both'], 'none'),
  ),
  answerbackKey: choice(
    'The PUSH key that holds the answerback',
    ['none', ...PUSH_NUMBERS.map((key) => `p${key}` as const)],
    'none',
  ),
};

/** TDV 2230 4.3. */
export const communicationSwitches = {
  displayControls: toggle('Transparent mode: show codes instead of obeying them', 'off'),
  lineKey: toggle('Online: the LINE key toggles between online and local', 'off'),
  lineInterface: choice('Line Interface; V.11 has no modem control', ['v24', 'v11'], 'v24'),
  modem: choice('Modem control; without it nothing can hang up', ['leased', 'dialled', 'inhibit'], 'inhibit'),
  handshake: stepped('TRH', '67', choice('Flow control towards the host', HANDSHAKES, 'none')),
  dataBits: choice('Data bits', [7, 8], 7, { ready: 8 }),
  parity: choice('Parity', ['none', 'even', 'odd'], 'even', { ready: 'none' }),
  stopBits: choice('Stop bits', [1, 2], 1),
  baud: choice('Speed of the line', BAUD_RATES, 9600),
  transmitDelay: stepped('TD', '79', choice('Least milliseconds between codes sent', [0, 20, 40, 60], 0)),
  printerHandshake: stepped('PH', '43', choice('Flow control by the printer', HANDSHAKES, 'none')),
  printerFormat: stepped(
    'PCF',
    '40',
    choice('Printer data bits and parity', ['7-even', '7-odd', '8-none', '8-even', '8-odd'], '7-even'),
  ),
  printerBaud: stepped('PS', '42', choice('Printer speed', BAUD_RATES, 1200)),
};

function pushKey(key: PushNumber): Switch<string> {
  const plain = message(`What P${key} sends`, pushCapacity(key));
  return {
    ...plain,
    allowed: `up to ${pushCapacity(key)} codes, from 01-9F and B0-F7`,
    parse: (text) => (UNSTORABLE.test(text) ? undefined : plain.parse(text)),
  };
}

type PushKeys = Record<`push${PushNumber}`, Switch<string>>;

export const tdvSwitches = {
  ...pageSwitches,
  ...convenienceSwitches,
  ...functionSwitches,
  ...communicationSwitches,
  line: lineSwitch,
  cursorKeys: stepped('CURS', '? 1', generalSwitches.cursorKeys),
  keypad: generalSwitches.keypad,
  tabStops: columnList('Tabulation rack', 80, [9, 17, 25, 33, 41, 49, 57, 65, 73]),
  keyboardLanguage: choice(
    'National version, of keyboard and screen',
    ['international', 'norwegian', 'swedish', 'german'],
    'international',
  ),
  cardReader: toggle('The magnetic card reader is fitted', 'off', { ready: 'on' }),
  printBuffer: toggle('The 2K print buffer is fitted', 'off'),
  setupLock: toggle('Lock 1: bar the function and communication menus', 'off'),
  terminalLock: toggle('Lock 2: go dark, and take nothing from keyboard or host', 'off'),
  ...(Object.fromEntries(PUSH_NUMBERS.map((key) => [`push${key}`, pushKey(key)])) as PushKeys),
};

export type TdvSwitches = ValuesOf<typeof tdvSwitches>;
