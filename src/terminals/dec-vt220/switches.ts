import { pageSwitches } from '../../core/setup/common-switches.js';
import { choice, toggle, type ValuesOf } from '../../core/setup/switch.js';
import {
  communicationSwitches,
  displaySwitches,
  generalSwitches,
  keyboardSwitches,
  lineSwitch,
  printerSwitches,
} from '../dec/switches.js';

export const vt220Switches = {
  ...pageSwitches,
  line: lineSwitch,
  mode: choice('Operating mode', ['vt220', 'vt100', 'vt52'], 'vt220'),
  terminalId: choice('Identity reported in VT100 mode', ['vt220', 'vt100', 'vt101', 'vt102'], 'vt220'),
  characterSet: choice(
    '8-bit multinational or 7-bit national sets',
    ['multinational', 'national'],
    'multinational',
    {
      hostMode: { mnemonic: 'DECNRCM', number: '? 42', set: 'national', reset: 'multinational' },
    },
  ),
  setupLanguage: choice('Language of the set-up screens', ['english', 'french', 'german'], 'english'),
  ...displaySwitches,
  screenSaver: toggle('Go dark after 30 idle minutes', 'on', { ready: 'off' }),
  ...generalSwitches,
  ...communicationSwitches,
  ...printerSwitches,
  ...keyboardSwitches,
};

export type Vt220Switches = ValuesOf<typeof vt220Switches>;
