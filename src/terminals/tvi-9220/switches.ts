import { pageSwitches } from '../../core/setup/common-switches.js';
import { choice, message, toggle, type ValuesOf } from '../../core/setup/switch.js';
import {
  communicationSwitches,
  displaySwitches,
  generalSwitches,
  KEYBOARD_LANGUAGES,
  keyboardSwitches,
  printerSwitches,
} from '../dec/switches.js';

export const SCREEN_SAVER_TIMES = [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60] as const;

/** The switches whose mode sequences work in 9220 mode alone. */
export const nativeSwitches = {
  line: choice(
    'Keys go to the host; to the screen until Send; or to the screen while the host waits',
    ['online', 'block', 'local'],
    'online',
    {
      hostMode: { mnemonic: 'SM', number: '? 10', set: 'block', reset: 'online' },
    },
  ),
  keyClick: toggle(keyboardSwitches.keyClick.label, 'on', {
    ready: 'off',
    hostMode: { mnemonic: 'SM', number: '? 22', set: 'on', reset: 'off' },
  }),
  printCopy: toggle('Show on the screen what passes to the printer', 'off', {
    hostMode: { mnemonic: 'SM', number: '? 26', set: 'off', reset: 'on' },
  }),
  normalIntensity: choice('Brightness of plain text', ['half', 'full'], 'half', {
    hostMode: { mnemonic: 'SM', number: '? 27', set: 'full', reset: 'half' },
  }),
};

/** The fields of the set-up screens, tables 2-2 to 2-9. */
export const setupSwitches = {
  mode: choice('Operating mode', ['tvs9220', 'vt220', 'vt100', 'vt52'], 'vt220'),
  ...displaySwitches,
  columns: choice(displaySwitches.columns.label, [80, 132], 80, {
    hostMode: { mnemonic: 'DECCOLM', number: '? 3', set: 132, reset: 80 },
  }),
  ...generalSwitches,
  ...communicationSwitches,
  handshake: choice(
    'Flow control; XOFF is sent with room for 64 or 128 more characters, and DTR falls with room for 64',
    ['xoff-64', 'xoff-128', 'none', 'dtr'],
    'xoff-64',
  ),
  ...printerSwitches,
  printMode: choice(
    'Print mode; controller is the manual’s buffered print',
    ['normal', 'auto', 'controller', 'bidirectional'],
    'normal',
  ),
  ...keyboardSwitches,
  keyboardLanguage: choice(
    'Keyboard language, and the national set that goes with it',
    [...KEYBOARD_LANGUAGES, 'british-vt100'],
    'north-american',
  ),
  setupLanguage: choice('Language of the set-up screens', ['english', 'german', 'french'], 'english'),
  setupLock: toggle('Keep the operator from changing set-up', 'off'),
  refreshRate: choice('Frames a second', [50, 60], 60, { hardware: true }),
  backspaceKey: choice('What the Back Space key sends', ['backspace', 'delete'], 'backspace'),
  screenSaver: toggle('Go dark when idle', 'on', { ready: 'off' }),
  screenSaverTime: choice('Idle minutes before the screen goes dark', SCREEN_SAVER_TIMES, 20),
  statusLine: toggle('Show the 25th line', 'off'),
  transmitControl: toggle('Obey XON and XOFF from the host', 'on'),
  keyControl: toggle('Let the host change auto repeat', 'on'),
  terminalIdMessage: message('Sent in place of the device attributes in 9220 and VT220 modes', 30),
  composeKey: toggle('The Compose Character key works', 'on'),
  ...nativeSwitches,
};

export const tvi9220Switches = {
  ...pageSwitches,
  ...setupSwitches,
  graphicsBoard: toggle('The graphics board is fitted, and draws Tektronix 4010 and 4014 plots', 'off'),
  graphicsTerminator: choice('What ends a report in graphics mode', ['none', 'cr', 'cr-eot'], 'none'),
};

export type Tvi9220Switches = ValuesOf<typeof tvi9220Switches>;
