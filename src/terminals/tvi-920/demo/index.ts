import type { Demo } from '../../../demos/demo.js';
import { addRubOut } from '../../televideo-900/demo/rub-out.js';
import { orderDesk } from './order-desk.js';

export const demo: Demo = {
  name: 'orderDesk',
  about: 'Fill in an order form in block mode.',
  program: orderDesk,
  prepare: addRubOut,
};
