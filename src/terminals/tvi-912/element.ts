import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { cabinet } from './cabinet.js';
import { keyMap } from './key-map.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The TeleVideo 912 of 1979.
 *
 * @tag tvi-912
 */
export class Tvi912 extends TerminalElement<Switches> {
  static {
    this.describe({
      ...spec,
      code,
      bellHertz: 1200,
      keys: keyMap,
      cabinet,
    });
  }
}

export interface Tvi912 extends Switches {}
