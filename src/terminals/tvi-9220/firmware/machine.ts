import type { Machine } from '../../../core/machine.js';
import { ASCII, setName, SUPPLEMENTAL } from '../../../core/screen/character-sets.js';
import type { SoftFont } from '../../../core/screen/soft-font.js';
import type { ProgrammedKey } from '../../../core/setup/stored.js';
import { DEC_SETS, nationalSetName, setNamed } from '../../dec/firmware/character-sets.js';
import { KeyMemory } from '../../dec/firmware/key-memory.js';
import { fitDec, type Dec, type Traits } from '../../dec/firmware/machine.js';
import type { Tvi9220Switches } from '../switches.js';
import { GraphicsBoard } from './graphics/board.js';
import { PagePrint } from './page-print.js';
import { printedRow } from './printed-row.js';

interface Parts {
  /** The strings of the unshifted function keys. `userKeys` has the shifted ones. */
  readonly unshiftedKeys: KeyMemory;
  /** Where each key's string goes, by the key's number: the third parameter of its definition. */
  readonly destinations: Map<number, number>;
  /** The non-volatile keys, set aside outside 9220 mode. In that mode they are the working keys. */
  readonly savedKeys: { setAside: readonly ProgrammedKey[] | undefined };
  readonly pagePrint: PagePrint;
  /** The four status indicators. */
  readonly lamps: boolean[];
  /** Whether the host has turned the display off. */
  readonly display: { off: boolean };
  readonly graphics: GraphicsBoard;
}

export interface Tvi9220 extends Dec<Tvi9220Switches>, Parts {}

/** The size of each of the two memories of the function keys. */
export const KEY_BYTES = 256;

export const EIGHT_BIT_MODES = ['tvs9220', 'vt220'];

const [ASCII_NAME, UK_NAME, GRAPHICS_NAME, SUPPLEMENTAL_NAME] = ['B', 'A', '0', '<'].map(setName);

export const isLevel2 = ({ mode }: Tvi9220Switches): boolean => mode === 'tvs9220' || mode === 'vt220';

/** Appendix A: a printer says that it is busy by XOFF or by DTR. */
export const printerStatus = ({ printer, switches }: Tvi9220) =>
  printer.busy ? 'not-ready' : switches.printer;

/** The name of the 7-bit set that the keyboard sends and the screen starts with. */
export function ownSetName(switches: Tvi9220Switches): number {
  const { keyboardLanguage: language, vt100Charset } = switches;
  if (language === 'british-vt100') return UK_NAME;
  // Table 5-2: the 8-bit modes have no U.K. set, and take the pound sign from the supplemental one.
  if (isLevel2(switches)) return language === 'british' ? ASCII_NAME : nationalSetName(language);
  return vt100Charset === 'uk' ? UK_NAME : nationalSetName(language);
}

function knowsSet(switches: Tvi9220Switches, softFont: SoftFont, name: number): boolean {
  if (name === ASCII_NAME || name === GRAPHICS_NAME || name === ownSetName(switches)) return true;
  return isLevel2(switches) ? name === SUPPLEMENTAL_NAME || name === softFont.name : name === UK_NAME;
}

export function clearKeys({ userKeys, unshiftedKeys }: Pick<Tvi9220, 'userKeys' | 'unshiftedKeys'>): void {
  userKeys.clear();
  unshiftedKeys.clear();
}

export function fitTvi9220(machine: Machine<Tvi9220Switches>): Tvi9220 {
  const { switches } = machine;
  const ownSet = () => DEC_SETS.get(ownSetName(switches)) ?? ASCII;
  const keyMemory = () =>
    new KeyMemory(KEY_BYTES, KEY_BYTES - 1, () => (machine.settings.keysChanged = true));
  const parts = {
    userKeys: keyMemory(),
    unshiftedKeys: keyMemory(),
    destinations: new Map<number, number>(),
    savedKeys: { setAside: [] },
    pagePrint: new PagePrint(machine),
    lamps: [false, false, false, false],
    display: { off: false },
    graphics: new GraphicsBoard(machine as Tvi9220),
  };
  return fitDec(
    machine,
    (name, softFont) => setNamed(DEC_SETS, isLevel2(switches) && softFont, name),
    (softFont): Traits & Parts => ({
      ...parts,
      // 9220 chapter 1: the bell comes after about a second.
      powerUp: { message: [], bellAfter: 1000 },
      defaultShifts() {
        const own = ownSetName(switches);
        const upper = isLevel2(switches) ? SUPPLEMENTAL_NAME : own;
        return { designated: [own, own, upper, upper], left: 0, right: 2 };
      },
      knowsSet: (name) => knowsSet(switches, softFont, name),
      keyboardSets: () => ({ lower: ownSet(), upper: isLevel2(switches) ? SUPPLEMENTAL : undefined }),
      printable: (row) => printedRow(machine, row, ownSet(), !isLevel2(switches)),
      obeysXoff: () => switches.transmitControl === 'on',
      resetOwnParts() {
        // 9220 chapter 5 says both that a reset clears the keys and that they are nonvolatile.
        // So outside 9220 mode it clears the working keys, and leaves those that are set aside.
        if (switches.mode !== 'tvs9220') clearKeys(parts);
        parts.lamps.fill(false);
        parts.display.off = false;
        parts.graphics.reset();
      },
    }),
  );
}
