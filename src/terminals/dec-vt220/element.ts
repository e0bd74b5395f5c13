import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { vt220Cabinet } from './cabinet.js';
import { keyMap } from './key-map.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The DEC VT220 of 1983.
 *
 * @tag dec-vt220
 */
export class DecVt220 extends TerminalElement<Switches> {
  static {
    this.describe({
      ...spec,
      code,
      keys: keyMap,
      cabinet: vt220Cabinet,
    });
  }
}

export interface DecVt220 extends Switches {}
