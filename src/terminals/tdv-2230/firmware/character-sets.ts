import { control, type Control } from '../../../core/ansi/control.js';
import { codeIn, setName, type CharacterSet } from '../../../core/screen/character-sets.js';
import type { ShiftState } from '../../../core/screen/graphic-sets.js';
import { ownSet, VERSIONS } from './generators.js';
import type { Tdv } from './machine.js';

const [UK, TEXT, GRAPHICS, ALTERNATE_TEXT, ALTERNATE_GRAPHICS] = ['A', 'B', '0', '1', '2'].map(setName);
const isAlternate = (name: number) => name === ALTERNATE_TEXT || name === ALTERNATE_GRAPHICS;
const isImproved = ({ switches }: Tdv) => switches.characterSetSelection === 'improved';

/** TDV 2230 4.2.5: without an alternate generator, the standard one serves as both. */
export function setNamed({ switches, alternate }: Tdv, name: number): CharacterSet {
  const generator = (isAlternate(name) ? alternate : undefined) ?? VERSIONS[switches.keyboardLanguage];
  return name === GRAPHICS || name === ALTERNATE_GRAPHICS ? generator.graphics : generator.text;
}

/** TDV 2230 9.5.1: `A` is the standard set too, and has no pound sign. */
export const knowsSet = (machine: Tdv, name: number): boolean =>
  isAlternate(name)
    ? machine.alternate !== undefined || isImproved(machine)
    : name === UK || name === TEXT || name === GRAPHICS;

export const defaultShifts = (machine: Tdv): ShiftState => ({
  designated: [TEXT, isImproved(machine) ? ALTERNATE_TEXT : TEXT, TEXT, TEXT],
  left: 0,
  right: 0,
});

/** The code that stands for a character outside the terminal; -1 for a special graphic. */
export function codeOfShown({ switches, alternate }: Tdv, character: number): number {
  const code = codeIn(ownSet(switches), character);
  if (code >= 0) return code;
  return character < 0x80 ? character : alternate ? codeIn(alternate.text, character) : -1;
}

/** TDV 2230 4.2.5: `ESC F` and `ESC G` choose a part of the generator that is in use. */
const choosePart = (standard: number, alternate: number) => (machine: Tdv) => {
  const { designated, left } = machine.sets.save();
  machine.sets.designate(left, isAlternate(designated[left]) ? alternate : standard);
};

const shift = (slot: number) => (machine: Tdv) => {
  if (isImproved(machine)) machine.sets.invokeLeft(slot);
};

export const vt52SetControls: Control<Tdv>[] = [
  control('SCS', 'ESC F', 'Enter graphics mode', choosePart(GRAPHICS, ALTERNATE_GRAPHICS)),
  control('SCS', 'ESC G', 'Leave graphics mode', choosePart(TEXT, ALTERNATE_TEXT)),
  control('LS0', 'SI', 'Invoke G0, if character-set-selection is improved', shift(0)),
  control('LS1', 'SO', 'Invoke G1, if character-set-selection is improved', shift(1)),
];
