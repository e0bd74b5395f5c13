import { MAX_COLUMNS } from '../../core/screen/row.js';
import { choice, columnList, message, toggle } from '../../core/setup/switch.js';

export const BAUD_RATES = [75, 110, 150, 300, 600, 1200, 2400, 4800, 9600, 19200] as const;
const PARITIES = ['none', 'even', 'odd', 'mark', 'space'] as const;

/** In the order of their numbers in the keyboard language report. */
export const KEYBOARD_LANGUAGES = [
  'north-american',
  'british',
  'flemish',
  'french-canadian',
  'danish',
  'finnish',
  'german',
  'dutch',
  'italian',
  'swiss-french',
  'swiss-german',
  'swedish',
  'norwegian',
  'french-belgian',
  'spanish',
] as const;

const EVERY_EIGHTH = Array.from({ length: 16 }, (_, stop) => 9 + 8 * stop);

export const lineSwitch = choice(
  'In local, keys go to the screen and the host waits',
  ['online', 'local'],
  'online',
);

export const displaySwitches = {
  columns: choice('Characters in a line', [80, 132], 80),
  displayControls: toggle('Show control codes instead of obeying them', 'off'),
  autoWrap: toggle('Wrap at the right margin', 'off', {
    ready: 'on',
    hostMode: { mnemonic: 'DECAWM', number: '? 7', set: 'on', reset: 'off' },
  }),
  scrolling: choice('How the screen scrolls', ['jump', 'smooth'], 'smooth', {
    ready: 'jump',
    hostMode: { mnemonic: 'DECSCLM', number: '? 4', set: 'smooth', reset: 'jump', preference: true },
  }),
  reverseScreen: toggle('Dark text on a light screen', 'off', {
    hostMode: { mnemonic: 'DECSCNM', number: '? 5', set: 'on', reset: 'off', preference: true },
  }),
  cursor: toggle('Show the cursor', 'on', {
    hostMode: { mnemonic: 'DECTCEM', number: '? 25', set: 'on', reset: 'off' },
  }),
  cursorStyle: choice('Shape of the cursor', ['block', 'underline'], 'block'),
  cursorBlink: toggle('Blink the cursor', 'on'),
  dotStretch: toggle('Stretch each dot over the next', 'on'),
  tabStops: columnList('Tab stops', MAX_COLUMNS, EVERY_EIGHTH),
};

export const generalSwitches = {
  controlBits: choice('Send C1 controls in 7 or 8 bits', [7, 8], 7),
  vt100Charset: choice('Default set in VT100 and VT52 modes', ['ascii', 'uk'], 'ascii'),
  userKeysLock: toggle('Keep the host from defining keys', 'off'),
  userFeaturesLock: toggle(
    'Keep the host from changing repeat, scrolling, screen, tabs and keyboard lock',
    'off',
  ),
  keypad: choice('What the keypad sends', ['numeric', 'application'], 'numeric'),
  cursorKeys: choice('What the cursor keys send', ['normal', 'application'], 'normal', {
    hostMode: { mnemonic: 'DECCKM', number: '? 1', set: 'application', reset: 'normal' },
  }),
  newLine: toggle('Return sends CR LF, and LF returns the cursor', 'off', {
    hostMode: { mnemonic: 'LNM', number: '20', set: 'on', reset: 'off' },
  }),
};

export const communicationSwitches = {
  baud: choice('Transmit speed', BAUD_RATES, 4800),
  receiveBaud: choice('Receive speed', ['transmit', ...BAUD_RATES], 'transmit'),
  handshake: choice('Flow control', ['xoff-64', 'xoff-128', 'none'], 'xoff-64'),
  dataBits: choice('Data bits', [7, 8], 8),
  parity: choice('Parity', PARITIES, 'none'),
  parityCheck: toggle('Check received parity', 'on'),
  stopBits: choice('Stop bits', [1, 2], 1),
  localEcho: toggle('Show what is typed', 'off', {
    hostMode: { mnemonic: 'SRM', number: '12', set: 'off', reset: 'on' },
  }),
  port: choice(
    'Host port; only modem control heeds the modem’s lines, and can hang up',
    ['data-leads', 'modem', '20ma'],
    'data-leads',
  ),
  disconnectDelay: choice('Milliseconds without carrier before a disconnect', [2000, 60], 2000),
  limitedTransmit: toggle('Send at most 165 characters a second', 'on'),
};

export const printerSwitches = {
  printMode: choice('Print mode', ['normal', 'auto', 'controller'], 'normal'),
  printExtent: choice('What print screen prints', ['screen', 'region'], 'screen', {
    hostMode: { mnemonic: 'DECPEX', number: '? 19', set: 'screen', reset: 'region' },
  }),
  printTerminator: choice('What follows print screen', ['none', 'form-feed'], 'none', {
    hostMode: { mnemonic: 'DECPFF', number: '? 18', set: 'form-feed', reset: 'none' },
  }),
  printedCharacters: choice(
    'Character sets that the printer has',
    ['national', 'line-drawing', 'all'],
    'national',
  ),
  printerBaud: choice('Printer speed', BAUD_RATES, 4800),
  printerDataBits: choice('Printer data bits', [7, 8], 8),
  printerParity: choice('Printer parity', PARITIES, 'none'),
  printerStopBits: choice('Printer stop bits', [1, 2], 1),
};

export const keyboardSwitches = {
  keyboardLanguage: choice('Keyboard language', KEYBOARD_LANGUAGES, 'north-american'),
  keyLegends: choice('Which half of the key caps applies', ['typewriter', 'data-processing'], 'typewriter', {
    hardware: true,
  }),
  lockKey: choice('What the Lock key shifts', ['caps', 'shift'], 'caps'),
  autoRepeat: toggle('Repeat a key that is held', 'on', {
    hostMode: { mnemonic: 'DECARM', number: '? 8', set: 'on', reset: 'off', preference: true },
  }),
  keyClick: toggle('Click as keys are pressed', 'on', { ready: 'off' }),
  marginBell: toggle('Ring eight columns before the margin', 'on', { ready: 'off' }),
  warningBell: toggle('Ring for BEL and for errors', 'on'),
  breakKey: toggle('The Break key sends a break', 'on'),
  autoAnswerback: toggle('Send the answerback on connecting', 'off'),
  answerback: message('Answerback message', 30),
  answerbackConcealed: toggle('Hide the answerback message in set-up', 'off'),
};
