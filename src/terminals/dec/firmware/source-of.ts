import { SPACE } from '../../../core/codes.js';
import { CHARACTER } from '../../../core/screen/cell.js';
import { codeIn, type CharacterSet } from '../../../core/screen/character-sets.js';

const QUESTION_MARK = 0x3f;

/**
 * Finds a cell's character in the first of `sources` that has it, for sending the screen on. Gives
 * that source and the 7-bit code. A character that none has is a question mark from the first.
 */
export function sourceOf<S extends { set: CharacterSet }>(cell: number, sources: readonly S[]): [S, number] {
  for (const source of sources) {
    const code = codeIn(source.set, cell & CHARACTER || SPACE);
    if (code >= 0) return [source, code];
  }
  return [sources[0], QUESTION_MARK];
}
