// Written by `npm run generate`, from the folders beside this file.
import { model as decVt220 } from './dec-vt220/firmware/index.js';
import type { Switches as DecVt220Switches } from './dec-vt220/spec.js';
import { model as tvi9220, type Methods as Tvi9220Methods } from './tvi-9220/firmware/index.js';
import type { Switches as Tvi9220Switches } from './tvi-9220/spec.js';
import { model as ti924 } from './ti-924/firmware/index.js';
import type { Switches as Ti924Switches } from './ti-924/spec.js';
import { model as tdv2230, type Methods as Tdv2230Methods } from './tdv-2230/firmware/index.js';
import type { Switches as Tdv2230Switches } from './tdv-2230/spec.js';
import { model as tvi912 } from './tvi-912/firmware/index.js';
import type { Switches as Tvi912Switches } from './tvi-912/spec.js';
import { model as tvi920 } from './tvi-920/firmware/index.js';
import type { Switches as Tvi920Switches } from './tvi-920/spec.js';

/** Each model's name, and the values of its switches. */
export interface ModelSwitches {
  'dec-vt220': DecVt220Switches;
  'tvi-9220': Tvi9220Switches;
  'ti-924': Ti924Switches;
  'tdv-2230': Tdv2230Switches;
  'tvi-912': Tvi912Switches;
  'tvi-920': Tvi920Switches;
}

export type ModelName = keyof ModelSwitches;

/** The methods that only some models have. */
export interface ModelMethods {
  'dec-vt220': unknown;
  'tvi-9220': Tvi9220Methods;
  'ti-924': unknown;
  'tdv-2230': Tdv2230Methods;
  'tvi-912': unknown;
  'tvi-920': unknown;
}

export const models = {
  'dec-vt220': decVt220,
  'tvi-9220': tvi9220,
  'ti-924': ti924,
  'tdv-2230': tdv2230,
  'tvi-912': tvi912,
  'tvi-920': tvi920,
};
