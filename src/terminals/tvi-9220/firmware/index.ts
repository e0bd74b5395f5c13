import { ansiReader, vt52Reader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { DIM } from '../../../core/screen/cell.js';
import { vt52Language } from '../../../core/xterm/language.js';
import { decRepertoire } from '../../dec/firmware/character-sets.js';
import { LK201_AS_PC_KEYS } from '../../dec/firmware/key-codes.js';
import { decLanguage } from '../../dec/firmware/language.js';
import { spec } from '../spec.js';
import type { Tvi9220Switches } from '../switches.js';
import { tvi9220Tables } from './controls.js';
import { tvi9220Firmware } from './firmware.js';
import { tvi9220Keys } from './keyboard.js';
import { fitTvi9220 } from './machine.js';
import { keepsKeys } from './programmed-keys.js';

// The declarations of a package's user must reach the kinds of report that this file adds.
export type {} from './graphics/tektronix.js';

/** What a 9220 can do besides what every terminal can. */
export interface Methods {
  /** Moves the graphics board's crosshair, while it shows. The field is 1024 by 780, from the bottom left. */
  moveCrosshair(point: { x: number; y: number }): void;
}

const language = { ...decLanguage, renditions: decLanguage.renditions | DIM };

export const model: Model<Tvi9220Switches> = {
  ...spec,
  keys: tvi9220Keys,
  modes: tvi9220Tables,
  readers: { tvs9220: ansiReader, vt220: ansiReader, vt100: ansiReader, vt52: vt52Reader },
  // 9220 chapter 5, Visual Attributes. The manual has no mnemonics, so those of the VT220 stay.
  terms: {
    renditions: () => ({
      0: 'normal intensity',
      1: 'full intensity',
      2: 'half intensity',
      3: 'blank (invisible)',
      4: 'underlined',
      6: 'double width',
      7: 'reverse video',
      23: 'cancel invisible',
      24: 'cancel underlined',
      25: 'cancel blinking',
      26: 'cancel double width',
      27: 'cancel reverse video',
    }),
  },
  languages: { tvs9220: language, vt220: language, vt100: language, vt52: vt52Language },
  pcKeys: LK201_AS_PC_KEYS,
  repertoire: decRepertoire,
  keepsKeys,
  boot: (machine) => tvi9220Firmware(fitTvi9220(machine)),
};
