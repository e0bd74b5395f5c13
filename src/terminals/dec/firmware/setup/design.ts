import type { Modifiers } from '../../../../core/machine.js';
import type { LineSize, Row } from '../../../../core/screen/row.js';
import type { Option } from '../../../../core/setup/fields.js';
import type { SwitchTable } from '../../../../core/setup/switch.js';

export type Words = Readonly<Record<string, string>>;

/** What the status row of set-up says. */
export interface StatusWords {
  mode: string;
  printer: string;
  modem: string;
  done: string;
}

/** How one terminal of the family fills its set-up screens. */
export interface Design {
  /** The name and firmware version, at the right of the title. */
  identifier: string;
  titleSize?: LineSize;
  switches: SwitchTable;
  /** Each screen's fields, by the names of switches, actions and screens. A slash starts a row. */
  screens: Readonly<Record<string, string>>;
  words(): Words;
  /** Fields that set several switches at once. */
  compounds?(): Readonly<Record<string, readonly Option[] | undefined>>;
  /** Whether the present mode leaves a field out. */
  hides?(name: string): boolean;
  /** Whether a field is shown but cannot be changed, or an action taken. */
  bars?(name: string): boolean;
  /** What a text field shows while it is empty. */
  placeholders?: Words;
  /** The 25th line. Without one, the status is the last row of the screen. */
  status?(done: boolean): Row;
  /** A stroke that works as the Set-Up key. */
  isKey?(key: string, modifiers: Modifiers): boolean;
  /** Ctrl-S saves from any screen. */
  savesByKey?: boolean;
  softReset(): void;
  /** What stepping a field does besides setting its switches. */
  afterChange?(name: string): void;
  /** What Clear Display erases besides the text. */
  afterClear?(): void;
  /** What Default does besides setting the switches. */
  afterDefault?(portBefore: string): void;
  /** Recall is a hard reset without the self-test, and not a power-on reset. */
  recallIsRis?: true;
  /** The switches that the non-volatile memory has no place for. */
  unsaved?: readonly string[];
  /** The words of the status row, if they are not the TI 924's. */
  statusWords?(): StatusWords;
}

/** The screens that the family has in common. */
export const SCREENS = {
  directory:
    'display general comm printer keyboard tab/line clearDisplay clearComm reset recall save/keyboardLanguage default exit',
  printer:
    'printerBaud/printMode printerFormat printerStopBits/printExtent printedCharacters printTerminator',
  comm: 'baud receiveBaud/handshake format stopBits localEcho/port disconnectDelay limitedTransmit',
  keyboard:
    'keyLegends lockKey/autoRepeat keyClick marginBell warningBell breakKey/autoAnswerback answerback answerbackConcealed',
  tab: 'clearTabs setTabs',
};

/** A switch's wording is as `optionsOf` takes it. A screen has its field, and after a colon its title. */
export const ENGLISH: Words = {
  directory: 'To Directory:Set-Up Directory',
  display: 'Display:Display Set-Up',
  general: 'General:General Set-Up',
  comm: 'Comm:Communications Set-Up',
  printer: 'Printer:Printer Set-Up',
  keyboard: 'Keyboard:Keyboard Set-Up',
  tab: 'Tab:Tab Set-Up',
  next: 'To Next Set-Up',
  clearDisplay: 'Clear Display',
  clearComm: 'Clear Comm',
  reset: 'Reset Terminal',
  recall: 'Recall',
  save: 'Save',
  default: 'Default',
  exit: 'Exit',
  clearTabs: 'Clear All Tabs',
  setTabs: 'Set 8 Column Tabs',
  prompt: 'Enter ',
  concealed: '<Concealed>',
  line: '{On Line|#}',
  keyboardLanguage:
    '{#|#|#|Canadian (French)|#|#|#|#|#|Swiss (French)|Swiss (German)|#|#|French/Belgian} Keyboard',
  columns: '{} Columns',
  displayControls: '{Display|Interpret} Controls',
  autoWrap: '{|No }Auto Wrap',
  scrolling: '{} Scroll',
  reverseScreen: '{Reverse|Normal} Video',
  cursor: '{|No }Cursor',
  cursorStyle: '{} Cursor',
  cursorBlink: '{Blinking|Steady} Cursor',
  vt100Charset: 'VT100 {ASCII|U.K.}',
  userKeysLock: 'User Defined Keys {Locked|Unlocked}',
  userFeaturesLock: 'User Features {Locked|Unlocked}',
  keypad: '{} Keypad',
  cursorKeys: '{} Cursor Keys',
  newLine: '{|No }New Line',
  baud: 'Transmit={}',
  receiveBaud: 'Receive={}',
  handshake: '{XOFF at 64|XOFF at 128|No XOFF|DTR}',
  stopBits: '{1 Stop Bit|2 Stop Bits}',
  localEcho: '{|No }Local Echo',
  port: '{EIA Port, Data Leads Only|EIA Port, Modem Control|20 mA Port}',
  disconnectDelay: 'Disconnect, {2 s|60 ms} Delay',
  limitedTransmit: '{Limited|Unlimited} Transmit',
  printerBaud: 'Speed={}',
  printMode: '{Normal Print|Auto Print|#} Mode',
  printExtent: 'Print {Full Page|Scroll Region}',
  printedCharacters: '{ASCII/U.K. Only|ASCII/U.K. And Line Drawing|All Characters}',
  printTerminator: '{No Terminator|Terminator = FF}',
  keyLegends: '{} Keys',
  lockKey: '{} Lock',
  autoRepeat: '{|No }Auto Repeat',
  keyClick: '{|No }Keyclick',
  marginBell: '{|No }Margin Bell',
  warningBell: '{|No }Warning Bell',
  breakKey: '{|No }Break',
  autoAnswerback: '{|No }Auto Answerback',
  answerback: 'Answerback=',
  answerbackConcealed: '{|Not }Concealed',
};

/** These printer fields read as the host port's do. */
export const WORDED_AS: Words = {
  printerDataBits: 'dataBits',
  printerParity: 'parity',
  printerStopBits: 'stopBits',
};
