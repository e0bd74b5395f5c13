import { ansiReader, vt52Reader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { BOLD } from '../../../core/screen/cell.js';
import { vt100Language, vt52Language } from '../../../core/xterm/language.js';
import { PF_AS_PC_KEYS } from '../../dec/firmware/key-codes.js';
import { spec } from '../spec.js';
import type { TdvSwitches } from '../switches.js';
import type { Card } from './card-reader.js';
import { tdvTables } from './controls.js';
import { TdvFirmware } from './firmware.js';
import type { CharacterGenerator } from './generators.js';
import { tdvRepertoire } from './generators.js';
import { tdvKeys } from './keyboard.js';

export type { Card, CardError } from './card-reader.js';
export type { CharacterGenerator } from './generators.js';
// The declarations of a package's user must reach the kinds of report that this file adds.
export type {} from './reports.js';

/** What a TDV 2230 can do besides what every terminal can. */
export interface Methods {
  /** Passes a card through the magnetic card reader, or fails to. */
  swipeCard(card: Card): void;
  /** Fits the alternate character generator, or with null takes it out. */
  fitCharacterGenerator(generator: CharacterGenerator | null): void;
}

/** It has no bright text. SGR 1 gives a kind of inverse video, which would be taken for a program's bars. */
const ansiLanguage = { ...vt100Language, renditions: vt100Language.renditions & ~BOLD };

export const model: Model<TdvSwitches> = {
  ...spec,
  keys: tdvKeys,
  modes: tdvTables,
  readers: { ansi: ansiReader, vt52: vt52Reader },
  // TDV 2230 4.4, 9.4, 9.5 and 9.6.2. Its private escape sequences have names and no mnemonics.
  terms: {
    withoutDec: true,
    names: {
      DC1: 'XON',
      DC3: 'XOFF',
      LS0: 'SI',
      LS1: 'SO',
      DECDHL: 'Double height',
      DECSWL: 'Single-width line',
      DECDWL: 'Double-width line',
      DECALN: 'Fill screen',
      DECSC: 'Save cursor',
      DECRC: 'Restore cursor',
      DECID: 'Identify',
      DECKPAM: 'PAD',
      DECKPNM: 'PAD',
      DECANM: 'VT52',
    },
    renditions: ({ highIntensity }: TdvSwitches) => ({
      0: 'normal',
      1: `high intensity, shown as ${highIntensity} (HIR switch)`,
      4: 'underlined',
      7: 'inverse video',
    }),
  },
  languages: { ansi: ansiLanguage, vt52: vt52Language },
  pcKeys: {
    ...PF_AS_PC_KEYS,
    EraseLine: 'End',
    InsertCharacter: 'Insert',
    DeleteCharacter: 'ForwardDelete',
    InsertLine: 'PageUp',
    DeleteLine: 'PageDown',
  },
  repertoire: tdvRepertoire,
  boot: (machine) => new TdvFirmware(machine),
};
