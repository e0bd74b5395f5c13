import { AnsiParser } from '../../../core/ansi/parser.js';
import { ansiReader, vt52Reader } from '../../../core/ansi/readers.js';
import { Vt52Parser } from '../../../core/ansi/vt52-parser.js';
import type { Model } from '../../../core/model.js';
import { vt52Language } from '../../../core/xterm/language.js';
import { decRepertoire } from '../../dec/firmware/character-sets.js';
import { decFirmware, powerOn } from '../../dec/firmware/firmware.js';
import { LK201_AS_PC_KEYS } from '../../dec/firmware/key-codes.js';
import { decLanguage } from '../../dec/firmware/language.js';
import { withSetUp } from '../../dec/firmware/setup/with-setup.js';
import { spec } from '../spec.js';
import type { Vt220Switches } from '../switches.js';
import { vt220Tables } from './controls.js';
import { vt220Keyboard, vt220Keys } from './keyboard.js';
import { fitVt220 } from './machine.js';
import { vt220SetUp } from './setup.js';

export const model: Model<Vt220Switches> = {
  ...spec,
  keys: vt220Keys,
  modes: vt220Tables,
  readers: { vt220: ansiReader, vt100: ansiReader, vt52: vt52Reader },
  languages: { vt220: decLanguage, vt100: decLanguage, vt52: vt52Language },
  pcKeys: LK201_AS_PC_KEYS,
  repertoire: decRepertoire,
  boot(services) {
    const machine = fitVt220(services);
    const parsers = {
      vt220: new AnsiParser(machine, vt220Tables.vt220),
      vt100: new AnsiParser(machine, vt220Tables.vt100),
      vt52: new Vt52Parser(machine, vt220Tables.vt52),
    };
    const firmware = decFirmware(machine, {
      parsers,
      eightBitModes: ['vt220'],
      keyboard: vt220Keyboard(machine),
    });
    return powerOn(machine, withSetUp(machine, vt220SetUp(machine), firmware));
  },
};
