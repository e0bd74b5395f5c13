import { DEL, ESC, isPrintable, type Codes } from '../codes.js';
import { LEFT_HALF } from '../screen/cell.js';
import { ASCII } from '../screen/character-sets.js';
import type { Ansi } from './ansi-machine.js';
import { DIGIT_0, SEMICOLON, USUAL_LIMIT } from './parameters.js';

export const CSI_FINAL = 0x5b;
export const SGR_FINAL = 0x6d;

/** In `PenChanges`, marks a parameter that only the SGR function itself can deal with. */
export const NOT_SIMPLE = LEFT_HALF;

/** For a model whose pen is not simply what SGR selects. */
export interface PenRules<M> {
  /** The rendition that SGR starts from. */
  selected?: (machine: M) => number;
  /** Takes the rendition that SGR has selected, and gives the pen for it. */
  select?: (machine: M, rendition: number) => number;
}

/** For each SGR parameter, the flags of the rendition that it keeps, and those that it then turns on. */
export interface PenChanges<M> extends PenRules<M> {
  readonly keep: Int32Array;
  readonly on: Int32Array;
}

/**
 * The fast path for highlighted text, where the rendition changes with each word: writes ASCII text short of
 * the last column, and obeys the SGR sequences in it. Returns the index of the first code that it left.
 */
export function putStyledText<M extends Ansi>(
  machine: M,
  { keep, on, selected, select }: PenChanges<M>,
  codes: Codes,
  at: number,
  end: number,
): number {
  const { screen, sets } = machine;
  let { column, pen } = screen;
  if (sets.gl !== ASCII || sets.singleShift !== 0) return at;
  if (screen.insertMode || screen.pendingWrap || pen & LEFT_HALF) return at;
  const { cells } = screen.line;
  const lastColumn = screen.width - 1;
  while (at < end) {
    let code = codes[at];
    if (isPrintable(code) && column < lastColumn) {
      cells[column++] = code | pen;
      at++;
      continue;
    }
    // So short a sequence cannot have too many parameters.
    if (code !== ESC || at + USUAL_LIMIT > end || codes[at + 1] !== CSI_FINAL) break;
    let next = at + 2;
    let changed = selected ? selected(machine) : pen;
    let value = 0;
    while (next < at + USUAL_LIMIT) {
      code = codes[next++];
      if ((code - DIGIT_0) >>> 0 <= 9) {
        value = value * 10 + code - DIGIT_0;
        if (value > DEL) break;
      } else {
        changed = (changed & keep[value]) | on[value];
        if (code !== SEMICOLON || changed & NOT_SIMPLE) break;
        value = 0;
      }
    }
    if (code !== SGR_FINAL || changed & NOT_SIMPLE) break;
    pen = select ? select(machine, changed) : changed;
    at = next;
  }
  screen.column = column;
  screen.pen = pen;
  return at;
}
