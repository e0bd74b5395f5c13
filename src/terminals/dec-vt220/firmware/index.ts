import { ansiReader, vt52Reader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { vt52Language } from '../../../core/xterm/language.js';
import { decRepertoire } from '../../dec/firmware/character-sets.js';
import { LK201_AS_PC_KEYS } from '../../dec/firmware/key-codes.js';
import { decLanguage } from '../../dec/firmware/language.js';
import { spec } from '../spec.js';
import type { Vt220Switches } from '../switches.js';
import { vt220Tables } from './controls.js';
import { vt220Firmware } from './firmware.js';
import { vt220Keys } from './keyboard.js';
import { fitVt220 } from './machine.js';

export const model: Model<Vt220Switches> = {
  ...spec,
  keys: vt220Keys,
  modes: vt220Tables,
  readers: { vt220: ansiReader, vt100: ansiReader, vt52: vt52Reader },
  languages: { vt220: decLanguage, vt100: decLanguage, vt52: vt52Language },
  pcKeys: LK201_AS_PC_KEYS,
  repertoire: decRepertoire,
  boot: (services) => vt220Firmware(fitVt220(services)),
};
