import type { Option } from '../../../core/setup/fields.js';
import { softReset } from '../../dec/firmware/resets.js';
import { ENGLISH, SCREENS, type Design } from '../../dec/firmware/setup/design.js';
import { clearAndDisconnect } from '../../dec/firmware/setup/with-setup.js';
import { WORD_FORMATS } from '../../dec/firmware/setup/word-formats.js';
import { vt220Switches } from '../switches.js';
import { offersNationalMode } from './character-sets.js';
import type { Vt220 } from './machine.js';

const WORDS = {
  ...ENGLISH,
  reverseScreen: '{Dark Text, Light|Light Text, Dark} Screen',
  cursorStyle: '{} Cursor Style',
  terminalId: '{VT220|VT100|VT101|VT102} ID',
  characterSet: '{}',
};

const MODES: Option[] = [
  ['VT200 Mode, 7 Bit Controls', { mode: 'vt220', controlBits: 7 }],
  ['VT200 Mode, 8 Bit Controls', { mode: 'vt220', controlBits: 8 }],
  ['VT52 Mode', { mode: 'vt52' }],
  ['VT100 Mode', { mode: 'vt100' }],
];

export const vt220SetUp = (machine: Vt220): Design => ({
  identifier: 'VT220 V1.0',
  titleSize: 'double-width',
  switches: vt220Switches,
  screens: {
    directory: SCREENS.directory,
    display: 'columns displayControls/autoWrap scrolling reverseScreen/cursor cursorStyle',
    general:
      'mode terminalId/userKeysLock userFeaturesLock characterSet/keypad cursorKeys newLine vt100Charset',
    comm: SCREENS.comm,
    printer: SCREENS.printer,
    keyboard: SCREENS.keyboard,
    tab: SCREENS.tab,
  },
  words: () => WORDS,
  compounds: () => ({
    ...WORD_FORMATS,
    mode: MODES,
    characterSet: offersNationalMode(machine.switches) ? undefined : [['Multinational', {}]],
  }),
  hides: (name) =>
    (name === 'terminalId' && machine.switches.mode !== 'vt100') ||
    (name === 'vt100Charset' && machine.switches.mode === 'vt220'),
  softReset: () => softReset(machine),
  afterDefault: () => clearAndDisconnect(machine),
});
