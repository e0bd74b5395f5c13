import { ansiReader, vt52Reader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { decRepertoire } from '../../dec/firmware/character-sets.js';
import { spec } from '../spec.js';
import type { Tvi9220Switches } from '../switches.js';
import { tvi9220Tables } from './controls.js';
import { tvi9220Firmware } from './firmware.js';
import { tvi9220Keys } from './keyboard.js';
import { fitTvi9220 } from './machine.js';
import { keepsKeys } from './programmed-keys.js';

export const model: Model<Tvi9220Switches> = {
  ...spec,
  keys: tvi9220Keys,
  modes: tvi9220Tables,
  readers: { tvs9220: ansiReader, vt220: ansiReader, vt100: ansiReader, vt52: vt52Reader },
  repertoire: decRepertoire,
  keepsKeys,
  boot: (machine) => tvi9220Firmware(fitTvi9220(machine)),
};
