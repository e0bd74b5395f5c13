import { pageSwitches } from '../../core/setup/common-switches.js';
import { choice, toggle, type Switch, type SwitchValue, type ValuesOf } from '../../core/setup/switch.js';
import {
  communicationSwitches,
  displaySwitches,
  generalSwitches,
  keyboardSwitches,
  lineSwitch,
  printerSwitches,
} from '../dec/switches.js';

/** A switch of the family, with the 924's own values in the two presets (4.1.1). */
const preset = <V extends SwitchValue>(
  shared: Switch<V>,
  factory: NoInfer<V>,
  ready?: NoInfer<V>,
): Switch<V> => ({ ...shared, factory, ready });

/** 3.2 does not say how many steps there are. */
export const CONTRASTS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

const display = displaySwitches;
const comm = communicationSwitches;
const printer = printerSwitches;
const keyboard = keyboardSwitches;

export const ti924Switches = {
  ...pageSwitches,
  line: lineSwitch,
  mode: choice('Operating mode', ['ti924', 'ti931', 'vt100'], 'ti924'),
  keyboardLanguage: choice(
    'Keyboard language; british gives 931 mode the U.K. set',
    [
      'north-american',
      'british',
      'norwegian',
      'german',
      'swiss-french',
      'swiss-german',
      'swedish',
      'french-belgian',
      'spanish',
    ],
    'north-american',
  ),

  columns: choice('Characters in a line; 931 mode always has 80', [80, 132], 80, {
    hostMode: { mnemonic: 'COLM', number: '? 3', set: 132, reset: 80 },
  }),
  displayControls: display.displayControls,
  autoWrap: preset(display.autoWrap, 'on'),
  scrolling: display.scrolling,
  reverseScreen: display.reverseScreen,
  cursor: display.cursor,
  cursorStyle: display.cursorStyle,
  cursorBlink: toggle(display.cursorBlink.label, 'off', {
    hostMode: { mnemonic: 'CURM', number: '33', set: 'off', reset: 'on' },
  }),
  videoContrast: choice('Contrast; Shift-Up and Shift-Down change it in set-up', CONTRASTS, 5),
  tabStops: display.tabStops,
  screenSaver: toggle('Go dark after 30 idle minutes', 'on', { ready: 'off' }),

  ...generalSwitches,
  vt100Charset: { ...generalSwitches.vt100Charset, label: 'Default set in VT100 mode' },
  keypad: { ...generalSwitches.keypad, label: 'What the keypad sends in VT100 mode' },
  cursorKeys: { ...generalSwitches.cursorKeys, label: 'What the cursor keys send in VT100 mode' },
  calculatorKeypad: toggle('The keypad’s Space and Tab send × and ÷ in 924 mode', 'off'),
  keyboardProtection: choice('Protected keyboard in 931 mode', ['none', 'ctrl', 'alt', 'ctrl-alt'], 'none'),

  ...comm,
  baud: preset(comm.baud, 19200),
  handshake: preset(comm.handshake, 'xoff-128'),
  dataBits: preset(comm.dataBits, 7, 8),
  parity: preset(comm.parity, 'odd', 'none'),
  port: choice(comm.port.label, ['data-leads', 'modem'], 'modem', { ready: 'data-leads' }),
  limitedTransmit: preset(comm.limitedTransmit, 'off'),

  ...printer,
  printedCharacters: choice(
    'Print ASCII or U.K. alone, or the extended data too',
    ['national', 'all'],
    'national',
  ),
  printControls: toggle('Send the printer designations and shifts', 'off', {
    hostMode: { mnemonic: 'MCXPC', number: '? 51', set: 'on', reset: 'off' },
  }),
  printerBaud: preset(printer.printerBaud, 9600),
  printerDataBits: preset(printer.printerDataBits, 7),
  printerParity: preset(printer.printerParity, 'odd'),

  breakKey: keyboard.breakKey,
  autoRepeat: keyboard.autoRepeat,
  keyClick: preset(keyboard.keyClick, 'off'),
  marginBell: preset(keyboard.marginBell, 'off'),
  warningBell: keyboard.warningBell,
  autoAnswerback: keyboard.autoAnswerback,
  answerback: keyboard.answerback,
  answerbackConcealed: keyboard.answerbackConcealed,
};

export type Ti924Switches = ValuesOf<typeof ti924Switches>;

/** 4.1.2 and 4.1.3. The factory's values are those for a System 1500. */
export const ti924Presets = {
  'ti-990': { mode: 'ti931', scrolling: 'jump', parityCheck: 'off' },
  'business-pro': { mode: 'ti931', baud: 9600 },
} satisfies Record<string, Partial<Ti924Switches>>;
