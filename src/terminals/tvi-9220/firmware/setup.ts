import { optionsOf, type Option } from '../../../core/setup/fields.js';
import type { SwitchTable } from '../../../core/setup/switch.js';
import { softReset } from '../../dec/firmware/resets.js';
import { SCREENS, WORDED_AS, type Design, type Words } from '../../dec/firmware/setup/design.js';
import { SCREEN_SAVER_TIMES, setupSwitches } from '../switches.js';
import type { Tvi9220 } from './machine.js';
import { savingSoftReset } from './resets.js';
import { WORDS } from './setup-words.js';
import { statusLine } from './status-line.js';

/** Tables 2-4 to 2-6: the order in which Enter steps through these fields. */
const ORDERS: Readonly<Record<string, readonly string[]>> = {
  mode: ['vt220', 'vt52', 'vt100', 'tvs9220'],
  printMode: ['normal', 'controller', 'auto', 'bidirectional'],
  parity: ['none', 'even', 'odd', 'space', 'mark'],
  printerParity: ['none', 'even', 'odd', 'space', 'mark'],
};

/** Chapter 5, Disabling Set Up. */
const ALLOWED_WHILE_LOCKED = ['clearDisplay', 'clearComm', 'reset'];

function orderedOptions(name: string, words: Words): Option[] {
  const options = optionsOf(name, (setupSwitches as SwitchTable)[name], words[WORDED_AS[name] ?? name]);
  return ORDERS[name].flatMap((value) => options.filter(([, values]) => values[name] === value));
}

/** Table 2-9: one field goes from Off through the times. */
function screenSaverOptions(wording: string): Option[] {
  const [, off] = optionsOf('screenSaver', setupSwitches.screenSaver, wording);
  const times = SCREEN_SAVER_TIMES.map((time): Option => [
    wording.replace(/\{.*/, String(time)),
    { screenSaver: 'on', screenSaverTime: time },
  ]);
  return [off, ...times];
}

/** Chapter 2. */
export function tvi9220SetUp(machine: Tvi9220): Design {
  const { switches } = machine;
  const words = () => WORDS[switches.setupLanguage];
  return {
    identifier: 'TVS9220 R.A.',
    switches: setupSwitches,
    screens: {
      directory:
        'display general comm printer keyboard tab own/line clearDisplay clearComm reset recall save/setupLanguage keyboardLanguage default exit',
      display:
        'columns displayControls/autoWrap scrolling reverseScreen/cursor cursorBlink cursorStyle dotStretch',
      general: 'mode controlBits vt100Charset/userKeysLock userFeaturesLock/keypad cursorKeys newLine',
      comm: SCREENS.comm.replace('format', 'dataBits parity parityCheck'),
      printer: SCREENS.printer.replace('printerFormat', 'printerDataBits printerParity'),
      keyboard: SCREENS.keyboard,
      tab: SCREENS.tab,
      own: 'normalIntensity refreshRate backspaceKey/screenSaver statusLine transmitControl keyControl/printCopy terminalIdMessage composeKey',
    },
    words,
    compounds: () => ({
      ...Object.fromEntries(Object.keys(ORDERS).map((name) => [name, orderedOptions(name, words())])),
      screenSaver: screenSaverOptions(words().screenSaver),
    }),
    hides: (name) => name === (switches.mode.endsWith('220') ? 'vt100Charset' : 'controlBits'),
    bars: (name) =>
      (switches.setupLock === 'on' && !ALLOWED_WHILE_LOCKED.includes(name)) ||
      (name === 'autoRepeat' && switches.keyControl === 'off'),
    placeholders: { terminalIdMessage: '9B?62;1;2;6;7;8c' },
    status: (done) => statusLine(machine, { bufferFull: machine.hostPaused, composing: false, done }),
    savesByKey: true,
    softReset() {
      machine.graphics.leave();
      savingSoftReset(machine);
    },
    // Chapter 5, Terminal Programming Modes.
    afterChange(name) {
      if (name === 'mode') savingSoftReset(machine);
    },
    // Table 2-2: it is the factory default reset of chapter 5, and so saves nothing.
    afterDefault: () => softReset(machine),
    afterClear: () => machine.graphics.terminal?.plot.erase(),
  };
}
