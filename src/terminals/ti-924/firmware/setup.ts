import type { Option } from '../../../core/setup/fields.js';
import { ENGLISH, SCREENS, type Design } from '../../dec/firmware/setup/design.js';
import { startFromDefaults } from '../../dec/firmware/setup/with-setup.js';
import { WORD_FORMATS } from '../../dec/firmware/setup/word-formats.js';
import { ti924Switches } from '../switches.js';
import { resetTerminal } from './controls.js';
import type { Ti924 } from './machine.js';

const WORDS = {
  ...ENGLISH,
  keyboardLanguage:
    '{#|U.K.|Norwegian/Danish|German/Austrian|Swiss (Roman)|Swiss (German)|#|French} Keyboard',
  keyboardProtection: '{No|CTRL|ALT|CTRL and ALT} Keyboard Protection',
  calculatorKeypad: '{Multiply/Divide|Numeric} Keypad',
  printMode: '{Normal Printer|Auto Printer|#} Mode',
};

const COMPOUNDS: Record<string, Option[]> = {
  ...WORD_FORMATS,
  mode: [
    ['924 Mode, 8 Bit Controls', { mode: 'ti924', controlBits: 8 }],
    ['924 Mode, 7 Bit Controls', { mode: 'ti924', controlBits: 7 }],
    ['931 Mode', { mode: 'ti931' }],
    ['VT100 Mode', { mode: 'vt100' }],
  ],
  printedCharacters: [
    ['ASCII/U.K.', { printedCharacters: 'national', printControls: 'off' }],
    ['Extended Data', { printedCharacters: 'all', printControls: 'off' }],
    ['Extended Controls', { printedCharacters: 'all', printControls: 'on' }],
  ],
};

/** 5.4 to 5.7: the fields that each mode lacks. */
const HIDDEN = {
  ti924: 'vt100Charset keyboardProtection cursorKeys',
  ti931: 'columns vt100Charset userKeysLock calculatorKeypad cursorKeys localEcho printedCharacters',
  vt100: 'keyboardProtection calculatorKeypad printedCharacters',
};

/** Chapter 5. */
export const ti924SetUp = (machine: Ti924): Design => ({
  identifier: 'Model 924 V1.0',
  switches: ti924Switches,
  screens: {
    directory: SCREENS.directory.replace('keyboard tab', 'tab keyboard'),
    display: 'displayControls columns/autoWrap scrolling reverseScreen/cursor cursorStyle cursorBlink',
    general:
      'mode vt100Charset/userFeaturesLock userKeysLock keyboardProtection/newLine calculatorKeypad cursorKeys',
    comm: SCREENS.comm,
    printer: SCREENS.printer,
    keyboard:
      'breakKey/autoRepeat keyClick marginBell warningBell/autoAnswerback answerback answerbackConcealed',
    tab: SCREENS.tab,
  },
  words: () => WORDS,
  compounds: () => COMPOUNDS,
  hides: (name) => HIDDEN[machine.switches.mode].split(' ').includes(name),
  isKey: (key, { alt = false, shift = false }) => key === 'Backspace' && alt && shift,
  // 7.6.17.2: unlike the host's soft reset, those of set-up erase the defined keys.
  softReset() {
    machine.userKeys.clear();
    resetTerminal(machine);
  },
  afterDefault(portBefore) {
    machine.userKeys.clear();
    startFromDefaults(machine, portBefore);
  },
  // 7.6.16.1 and table 7-20.
  recallIsRis: true,
  unsaved: ['keypad', 'cursorKeys'],
});
