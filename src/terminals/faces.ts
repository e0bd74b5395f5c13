// Written by `npm run generate`, from the folders beside this file.
import { face as decVt220 } from './dec-vt220/worker.js';
import { face as tdv2230 } from './tdv-2230/worker.js';
import { face as ti924 } from './ti-924/worker.js';
import { face as tvi912 } from './tvi-912/worker.js';
import { face as tvi920 } from './tvi-920/worker.js';
import { face as tvi9220 } from './tvi-9220/worker.js';

export const faces = {
  'dec-vt220': decVt220,
  'tdv-2230': tdv2230,
  'ti-924': ti924,
  'tvi-912': tvi912,
  'tvi-920': tvi920,
  'tvi-9220': tvi9220,
};
