import type { Emulator } from '../../core/emulator.js';
import type { CheckpointRequest } from '../messages.js';

/** The states of one terminal that a player may go back to. */
export class Checkpoints {
  private readonly kept = new Map<number, (() => boolean) | undefined>();

  /** Returns whether a state could be kept, or returned to. */
  serve(emulator: Emulator, { action, key }: CheckpointRequest): boolean {
    const { kept } = this;
    if (action === 'return') return kept.get(key)?.() ?? false;
    if (action === 'keep') kept.set(key, emulator.checkpoint());
    else kept.clear();
    return kept.get(key) !== undefined;
  }
}
