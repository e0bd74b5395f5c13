import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { cabinet } from './cabinet.js';
import { keyMap } from './key-map.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The TeleVideo 920 of 1979: a 912 with function, editing and send keys.
 *
 * @tag tvi-920
 */
export class Tvi920 extends TerminalElement<Switches> {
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

export interface Tvi920 extends Switches {}
