import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { tdv2230Cabinet } from './cabinet.js';
import type { Card, CharacterGenerator } from './firmware/index.js';
import { keyMap } from './key-map.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The Tandberg TDV 2230 of 1982.
 *
 * @tag tdv-2230
 */
export class Tdv2230 extends TerminalElement<Switches> {
  static {
    this.describe({
      ...spec,
      code,
      keys: keyMap,
      cabinet: tdv2230Cabinet,
    });
  }

  /** Passes a card through the magnetic card reader: its bytes, or a failure such as `{ error: 'too-fast' }`. */
  swipeCard(card: Card): Promise<void> {
    return this.callModel('swipeCard', card);
  }

  /** Fits the alternate character generator, or with null takes it out. */
  fitCharacterGenerator(generator: CharacterGenerator | null): Promise<void> {
    return this.callModel('fitCharacterGenerator', generator, true);
  }
}

export interface Tdv2230 extends Switches {}
