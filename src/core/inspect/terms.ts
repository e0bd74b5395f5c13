/** What a model's own manual calls things. */
import type { ControlLabel } from '../ansi/control.js';
import type { Model } from '../model.js';

/** The words of the VT220's manual (4.9.1), which serve where a model has no others. */
const RENDITIONS: Partial<Record<number, string>> = {
  0: 'all attributes off',
  1: 'bold',
  4: 'underscored',
  5: 'blinking',
  7: 'negative (reverse) image',
  22: 'normal intensity',
  24: 'not underlined',
  25: 'not blinking',
  27: 'positive image',
};

/** The name of a function. The shared groups declare theirs by DEC's. */
export function mnemonicOf({ terms }: Pick<Model, 'terms'>, { mnemonic, sequence }: ControlLabel): string {
  const own = terms?.names?.[sequence] ?? terms?.names?.[mnemonic];
  if (own) return own;
  // A mode without a name goes by the function that sets or resets it.
  if (mnemonic === 'SM' && sequence.endsWith('l')) return 'RM';
  return terms?.withoutDec ? mnemonic.replace(/^DEC/, '') : mnemonic;
}

/** The name of a parameter of SGR. */
export const renditionName = (
  { terms }: Pick<Model, 'terms'>,
  value: number,
  switches: object,
): string | undefined => terms?.renditions?.(switches)[value] ?? RENDITIONS[value];
