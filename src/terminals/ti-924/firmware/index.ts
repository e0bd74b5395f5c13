import { ansiReader } from '../../../core/ansi/readers.js';
import type { Model } from '../../../core/model.js';
import { decLanguage } from '../../dec/firmware/language.js';
import { spec } from '../spec.js';
import type { Ti924Switches } from '../switches.js';
import { ti924Repertoire } from './character-sets.js';
import { ti924Tables } from './controls.js';
import { ti924Firmware } from './firmware.js';
import { fitTi924 } from './fit.js';
import { ti924Keys } from './keyboard.js';
import { language931 } from './language-931.js';
import { reader931 } from './reader-931.js';

export const model: Model<Ti924Switches> = {
  ...spec,
  keys: ti924Keys,
  modes: ti924Tables,
  readers: { ti924: ansiReader, ti931: reader931, vt100: ansiReader },
  // Tables C-2 to C-6.
  terms: {
    withoutDec: true,
    names: { 'ESC # 3': 'DHTR', 'ESC # 4': 'DHBR', DECSWL: 'SWR', DECDWL: 'DWR', DECID: 'ENQID' },
  },
  languages: { ti924: decLanguage, ti931: language931, vt100: decLanguage },
  pcKeys: { Ins: 'Insert', Del: 'ForwardDelete', Send: 'End', Cmd: 'PageUp', Attn: 'PageDown' },
  repertoire: ti924Repertoire,
  boot: (machine) => ti924Firmware(fitTi924(machine)),
};
