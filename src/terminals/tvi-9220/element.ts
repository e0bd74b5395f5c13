import { TerminalElement } from '../../components/terminal/terminal-element.js';
import { tvi9220Cabinet } from './cabinet.js';
import { keyMap } from './key-map.js';
import { followPointer } from './pointer.js';
import { spec, type Switches } from './spec.js';
import code from './worker.js?embedded';

/**
 * The TeleVideo 9220 of 1985.
 *
 * @tag tvi-9220
 */
export class Tvi9220 extends TerminalElement<Switches> {
  static {
    this.describe({
      ...spec,
      code,
      keys: keyMap,
      cabinet: tvi9220Cabinet,
    });
  }

  constructor() {
    super();
    followPointer(this, (point) => this.locate(point));
  }

  /** Moves the graphics board's crosshair, while it shows. The field is 1024 by 780, from the bottom left. */
  moveCrosshair(point: { x: number; y: number }): Promise<void> {
    return this.callModel('moveCrosshair', point);
  }
}

export interface Tvi9220 extends Switches {}
