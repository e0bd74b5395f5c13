import { ansiReader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { spec } from '../spec.js';
import type { Ti924Switches } from '../switches.js';
import { ti924Repertoire } from './character-sets.js';
import { ti924Tables } from './controls.js';
import { ti924Firmware } from './firmware.js';
import { fitTi924 } from './fit.js';
import { ti924Keys } from './keyboard.js';
import { reader931 } from './reader-931.js';

export const model: Model<Ti924Switches> = {
  ...spec,
  keys: ti924Keys,
  modes: ti924Tables,
  readers: { ti924: ansiReader, ti931: reader931, vt100: ansiReader },
  repertoire: ti924Repertoire,
  boot: (machine) => ti924Firmware(fitTi924(machine)),
};
