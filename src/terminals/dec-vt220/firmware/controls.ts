import { ControlTable } from '../../../core/ansi/control-table.js';
import { control, type Control } from '../../../core/ansi/control.js';
import { skippedStrings } from '../../../core/ansi/controls/basic.js';
import { editControls } from '../../../core/ansi/controls/edit.js';
import { columnControls, switchModes } from '../../../core/ansi/controls/modes.js';
import { DEC_RENDITIONS, graphicRendition } from '../../../core/ansi/controls/rendition.js';
import {
  answer,
  deviceAttributes,
  secondaryAttributes,
  statusControls,
} from '../../../core/ansi/controls/reports.js';
import { softFontControls } from '../../../core/ansi/controls/soft-font.js';
import {
  decVt52Controls,
  level1Controls,
  level2Controls,
  levelSelection,
  selfTests,
} from '../../dec/firmware/controls.js';
import { KEYBOARD_LANGUAGES } from '../../dec/switches.js';
import { vt220Switches } from '../switches.js';
import { offersNationalMode } from './character-sets.js';
import { SELF_TEST_MESSAGE, type Vt220 } from './machine.js';

const IDENTITIES = { vt220: [62, 1, 2, 6, 7, 8, 9], vt100: [1, 2], vt101: [1, 0], vt102: [6] };

// VT220 4.17.1.1: the identity chosen in set-up applies in VT100 mode alone.
const identity = ({ switches }: Vt220) =>
  IDENTITIES[switches.mode === 'vt220' ? 'vt220' : switches.terminalId];

const level1: Control<Vt220>[] = [
  ...level1Controls,
  ...editControls,
  ...graphicRendition(DEC_RENDITIONS),
  ...columnControls,
  ...switchModes(vt220Switches),
  control('DECNRCM', 'CSI ? 42 h', 'character-set: national', ({ switches, settings }) => {
    if (offersNationalMode(switches)) settings.set('characterSet', 'national');
  }),
  control('DECANM', 'CSI ? 2 l', 'mode: vt52', ({ settings }) => settings.set('mode', 'vt52')),
  ...deviceAttributes(identity),
  ...secondaryAttributes(1, 10),
  ...statusControls,
  control('DSR', 'CSI ? 26 n', 'Report the keyboard language', (machine) => {
    const language = machine.switches.keyboardLanguage;
    answer(
      machine,
      { kind: 'keyboard-language', language },
      `?27;${KEYBOARD_LANGUAGES.indexOf(language) + 1}n`,
    );
  }),
  ...levelSelection('vt220'),
  ...selfTests(SELF_TEST_MESSAGE),
  ...skippedStrings,
];

/** What the terminal obeys in each value of `mode`. */
export const vt220Tables = {
  vt220: new ControlTable<Vt220>(level1, level2Controls, softFontControls),
  vt100: new ControlTable(level1),
  vt52: new ControlTable<Vt220>(decVt52Controls, [
    control('DECANM', 'ESC <', 'mode: vt100', ({ settings }) => settings.set('mode', 'vt100')),
  ]),
};
