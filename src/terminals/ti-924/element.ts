import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { ti924Cabinet } from './cabinet.js';
import { keyMap } from './key-map.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The Texas Instruments Model 924.
 *
 * @tag ti-924
 */
export class Ti924 extends TerminalElement<Switches> {
  static {
    this.describe({
      ...spec,
      code,
      keys: keyMap,
      cabinet: ti924Cabinet,
    });
  }
}

export interface Ti924 extends Switches {}
