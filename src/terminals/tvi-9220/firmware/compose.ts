import { accented, compose, inOrder } from '../../dec/firmware/compose.js';

const RINGS = '*°';

/** The fractions, the ligatures, ß, ø and µ. */
const OTHER_PAIRS = /^(1[24]|AE|ae|OE|oe|ss|[Oo]\/|\/[Uu])$/;

/** Table 3-4, and the note before it: the two keys are pressed in the order shown. */
export function composeInOrder(first: string, second: string): string | undefined {
  // A space follows each mark but the ring.
  if (first === ' ') return RINGS.includes(second) ? '°' : undefined;
  if (second === ' ') return RINGS.includes(first) ? undefined : accented(second, first);
  return OTHER_PAIRS.test(first + second) ? compose(first, second) : inOrder(first, second);
}
