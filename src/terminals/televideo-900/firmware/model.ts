import type { Model } from '../../../core/model.js';
import { ASCII, repertoireOf } from '../../../core/screen/character-sets.js';
import type { Spec } from '../../../core/spec.js';
import type { Tvi912Switches } from '../switches.js';
import { hostTable } from './controls.js';
import { Tvi912Firmware } from './firmware.js';
import type { Keys } from './keys.js';
import { tvi912Language } from './language.js';
import { fitTvi912 } from './machine.js';
import { tvi912Reader } from './reader.js';

/** The terminal with a set of keys. */
export const withKeys = (spec: Spec, keys: Keys): Model<Tvi912Switches> => ({
  ...spec,
  keys: Object.keys(keys),
  modes: { tvi912: hostTable },
  readers: { tvi912: tvi912Reader },
  languages: { tvi912: tvi912Language },
  repertoire: repertoireOf([ASCII]),
  boot: (machine) => new Tvi912Firmware(fitTvi912(machine), keys),
});
