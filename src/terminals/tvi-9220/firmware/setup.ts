import { optionsOf, type Option } from '../../../core/setup/fields.js';
import { softReset } from '../../dec/firmware/resets.js';
import { SCREENS, type Design } from '../../dec/firmware/setup/design.js';
import { SCREEN_SAVER_TIMES, setupSwitches } from '../switches.js';
import type { Tvi9220 } from './machine.js';
import { WORDS } from './setup-words.js';
import { statusLine } from './status-line.js';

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
    compounds: () => ({ screenSaver: screenSaverOptions(words().screenSaver) }),
    hides: (name) => name === (switches.mode.endsWith('220') ? 'vt100Charset' : 'controlBits'),
    bars: (name) => switches.setupLock === 'on' || (name === 'autoRepeat' && switches.keyControl === 'off'),
    placeholders: { terminalIdMessage: '9B?62;1;2;6;7;8c' },
    status: (done) => statusLine(machine, { bufferFull: machine.hostPaused, composing: false, done }),
    savesByKey: true,
    softReset: () => softReset(machine),
  };
}
