import { optionsOf, type Option } from '../../../core/setup/fields.js';
import type { Values } from '../../../core/setup/settings.js';
import { softReset } from '../../dec/firmware/resets.js';
import { SCREENS, type Design, type StatusWords, type Words } from '../../dec/firmware/setup/design.js';
import { printerState } from '../../dec/firmware/setup/status.js';
import { startFromDefaults } from '../../dec/firmware/setup/with-setup.js';
import { WORD_FORMATS } from '../../dec/firmware/setup/word-formats.js';
import { vt220Switches } from '../switches.js';
import { offersNationalMode } from './character-sets.js';
import type { Vt220 } from './machine.js';
import { WORDS } from './setup-words.js';

/** UG table 4-6. */
const MODES: Values[] = [
  { mode: 'vt220', controlBits: 7 },
  { mode: 'vt220', controlBits: 8 },
  { mode: 'vt52' },
  { mode: 'vt100' },
];

/** The fields that set several switches, or whose settings come in an order of their own. */
function compounds({ switches }: Vt220, words: Words): Record<string, Option[]> {
  const options = (name: keyof typeof vt220Switches) => optionsOf(name, vt220Switches[name], words[name]);
  const wordFor = (name: keyof typeof vt220Switches, value: unknown) =>
    options(name).find(([, values]) => values[name] === value)?.[0] ?? '';
  const format = (bits: unknown, parity: unknown, check?: unknown) =>
    `${wordFor('dataBits', bits)}, ${wordFor('parity', parity)}${wordFor('parityCheck', check)}`;
  const [dataLeads, modem, loop] = options('port');
  const { format: host, printerFormat: printer } = WORD_FORMATS;
  return {
    mode: words.mode
      .slice(1, -1)
      .split('|')
      .map((text, at) => [text, MODES[at]]),
    characterSet: offersNationalMode(switches)
      ? options('characterSet')
      : [[wordFor('characterSet', 'multinational'), {}]],
    // UG table 4-7.
    port: [dataLeads, loop, modem],
    format: host.map(([, values]) => [format(values.dataBits, values.parity, values.parityCheck), values]),
    printerFormat: printer.map(([, values]) => [
      format(values.printerDataBits, values.printerParity),
      values,
    ]),
  };
}

/** UG table 4-1. */
function statusWords(machine: Vt220, words: Words): StatusWords {
  const printer: Words = {
    ready: words.printerReady,
    'not-ready': words.printerNotReady,
    none: words.printerNone,
    auto: words.printerAuto,
    controller: words.printerController,
  };
  return {
    mode: machine.screen.insertMode ? words.insertMode : words.replaceMode,
    printer: printer[printerState(machine)],
    modem: machine.modem.inputs.dsr ? words.dsr : words.noDsr,
    done: words.done,
  };
}

/** UG 4. */
export function vt220SetUp(machine: Vt220): Design {
  const { switches } = machine;
  const words = () => WORDS[switches.setupLanguage];
  return {
    identifier: 'VT220 V1.0',
    titleSize: 'double-width',
    switches: vt220Switches,
    screens: {
      directory: SCREENS.directory.replace('keyboardLanguage', 'setupLanguage keyboardLanguage'),
      display: 'columns displayControls/autoWrap scrolling reverseScreen/cursor cursorStyle',
      general:
        'mode terminalId/userKeysLock userFeaturesLock characterSet/keypad cursorKeys newLine vt100Charset',
      comm: SCREENS.comm,
      printer: SCREENS.printer,
      keyboard: SCREENS.keyboard,
      tab: SCREENS.tab,
    },
    words,
    compounds: () => compounds(machine, words()),
    statusWords: () => statusWords(machine, words()),
    hides: (name) =>
      (name === 'terminalId' && switches.mode !== 'vt100') ||
      (name === 'vt100Charset' && switches.mode === 'vt220'),
    softReset: () => softReset(machine),
    afterDefault: (portBefore) => startFromDefaults(machine, portBefore),
    // 4.18.2, appendix A, and table 4-10.
    recallIsRis: true,
    unsaved: ['keypad', 'cursorKeys'],
  };
}
