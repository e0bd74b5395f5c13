import { graphicRendition } from '../../../core/ansi/controls/rendition.js';
import { BLINK, BOLD, DIM, INVISIBLE, RENDITION, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import { tdvSwitches, type TdvSwitches } from '../switches.js';
import type { Tdv } from './machine.js';

const WORDS: Readonly<Record<string, number>> = {
  normal: 0,
  inverse: REVERSE,
  low: DIM,
  underline: UNDERLINE,
  blink: BLINK,
};

const HIGH_INTENSITY = Object.fromEntries(
  (tdvSwitches.highIntensity.values ?? []).map((value) => [
    value,
    value.split('-').reduce((flags, word) => flags | WORDS[word], 0),
  ]),
);

// A blinking cell also holds, in flags of this model's own, which of DIM and UNDERLINE its dark
// phase has, and whether its lit phase goes without them.
const DARK_SHIFT = 11;
const DARK_FLAGS = (DIM | UNDERLINE) << DARK_SHIFT;
const DARK_ONLY = 1 << 30;

/** TDV 2230 9.6.2 (SGR): the flags of a cell that is written with a rendition. There is no bold. */
function penFor(switches: TdvSwitches, rendition: number): number {
  // The switches speak only of these two, and most text has neither.
  if (!(rendition & (BOLD | REVERSE))) return rendition;
  const { highIntensity, inverseIntensity } = switches;
  const high = rendition & BOLD ? HIGH_INTENSITY[highIntensity] : 0;
  let pen = (rendition & ~BOLD) | high;
  if (rendition & REVERSE && inverseIntensity === 'low') pen |= DIM;
  if (!(pen & BLINK)) return pen;
  // Note 1: of all four together, the underline is dropped.
  if (pen === (REVERSE | DIM | UNDERLINE | BLINK)) return pen & ~UNDERLINE;
  if (rendition === (BOLD | BLINK | REVERSE) && (high === DIM || high === UNDERLINE))
    return pen | (high << DARK_SHIFT) | (inverseIntensity === 'low' ? 0 : DARK_ONLY);
  return pen & REVERSE && rendition & UNDERLINE ? pen | (UNDERLINE << DARK_SHIFT) : pen;
}

/** The switches act as text is written: what is on the screen keeps its look. */
export function useRendition(machine: Tdv, rendition = machine.rendition): void {
  machine.rendition = rendition;
  machine.screen.pen = penFor(machine.switches, rendition);
}

/** Blinking alternates between two renditions. Text that has no other one comes and goes. */
export function blinkPhase(cell: number, lit: boolean): number {
  const dark = (cell & DARK_FLAGS) >> DARK_SHIFT;
  if (lit) return cell & ~BLINK & ~(cell & DARK_ONLY ? dark : 0);
  return (cell & ~RENDITION) | ((cell & RENDITION) === BLINK ? INVISIBLE : dark);
}

/** Only SGR 0 turns anything off. */
export const renditionControls = graphicRendition<Tdv>(
  { 0: [RENDITION, 0], 1: [0, BOLD], 4: [0, UNDERLINE], 5: [0, BLINK], 7: [0, REVERSE] },
  {
    selected: (machine) => machine.rendition,
    select: (machine, rendition) => penFor(machine.switches, (machine.rendition = rendition)),
  },
);
