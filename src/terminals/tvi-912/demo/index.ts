import type { Demo } from '../../../demos/demo.js';
import { addRubOut } from '../../televideo-900/demo/rub-out.js';
import { telegram } from './telegram.js';

export const demo: Demo = {
  name: 'telegram',
  about: 'Write a telegram in block mode.',
  program: telegram,
  prepare: addRubOut,
};
