import { utf8BytesOf } from '../../bytes.js';
import type { Ansi } from '../ansi/ansi-machine.js';
import type { Machine } from '../machine.js';
import { RIGHT_HALF, textOf } from '../screen/cell.js';
import { ASCII, NATIONAL, setName, SPECIAL_GRAPHICS } from '../screen/character-sets.js';
import { GraphicSets } from '../screen/graphic-sets.js';
import type { Row } from '../screen/row.js';
import type { Geometry } from '../spec.js';
import { HiddenScreen } from './hidden-screen.js';

/** The switches that the dialect looks at, where a model has them. */
export interface OptionalSwitches {
  columns?: number;
  cursor?: string;
  displayControls?: string;
  printMode?: string;
  warningBell?: string;
}

const SETS = new Map([
  [setName('0'), SPECIAL_GRAPHICS],
  [setName('A'), NATIONAL.british],
]);

const DEFAULT_SHIFTS = { designated: [0, 0, 0, 0], left: 0, right: 0 };

/** The modes that a soft reset puts back. */
const SOFT_MODES = {
  cursorVisible: true,
  applicationCursorKeys: false,
  applicationKeypad: false,
  bracketedPaste: false,
  sideMargins: false,
};

const OTHER_MODES = { newLine: false, reverseScreen: false, printerController: false };

type Modes = typeof SOFT_MODES & typeof OTHER_MODES;
export type ModeName = keyof Modes;

/** The xterm that a host talks to. It has its own screen and modes, and the real terminal's line and printer. */
export interface HiddenTerminal extends Ansi<OptionalSwitches>, Modes {
  screen: HiddenScreen;
  /** The normal screen, while the alternate one is in use. */
  normal: { rows: Row[]; savedCursor: Ansi['savedCursor'] } | undefined;
  /** The size that has been asked for, if it is not the real terminal's. */
  size: Geometry | undefined;
}

/** Every character has a place on the hidden screen. */
const EVERY_CHARACTER = { has: () => true } as unknown as ReadonlySet<number>;

export const createHiddenTerminal = (machine: Machine): HiddenTerminal => ({
  ...machine,
  ...SOFT_MODES,
  ...OTHER_MODES,
  screen: new HiddenScreen({ rows: machine.screen.rows.length, columns: machine.screen.columns }),
  normal: undefined,
  size: undefined,
  repertoire: EVERY_CHARACTER,
  sets: new GraphicSets((name) => SETS.get(name) ?? ASCII),
  savedCursor: undefined,
  keyboardLocked: false,
  eightBit: true,
  eightBitControls: false,
  preferencesLocked: false,
  defaultShifts: () => DEFAULT_SHIFTS,
  knowsSet: () => true,
});

/** DECSTR. */
export function softReset(hidden: HiddenTerminal): void {
  const { screen } = hidden;
  Object.assign(hidden, SOFT_MODES);
  screen.insertMode = screen.originMode = false;
  screen.autoWrap = true;
  screen.pen = 0;
  screen.resetMargins();
  hidden.savedCursor = undefined;
  hidden.sets.restore(DEFAULT_SHIFTS);
}

function replaceScreen(hidden: HiddenTerminal, geometry: Geometry): HiddenScreen {
  const { beforeScroll, beforeWrap } = hidden.screen;
  // The parser holds on to the old screen until it returns.
  hidden.interrupted = true;
  return (hidden.screen = Object.assign(new HiddenScreen(geometry), { beforeScroll, beforeWrap }));
}

/** RIS. The size stays. */
export function fullReset(hidden: HiddenTerminal): void {
  const { rows, columns } = hidden.screen;
  replaceScreen(hidden, { rows: rows.length, columns });
  Object.assign(hidden, OTHER_MODES);
  hidden.normal = undefined;
  softReset(hidden);
}

/** Changes the size. Text that no longer fits is lost: from the top as far as the cursor needs, then from the bottom. */
export function resize(hidden: HiddenTerminal, geometry: Geometry): void {
  const { screen: old, normal } = hidden;
  if (geometry.rows === old.rows.length && geometry.columns === old.columns) return;
  const lost = Math.max(0, old.row + 1 - geometry.rows);
  const fitted = (from: Row[], first: number, to: Row[]) => {
    from.slice(first, first + to.length).forEach(({ cells, size }, at) => {
      to[at].cells.set(cells.subarray(0, geometry.columns));
      to[at].size = size;
    });
    return to;
  };
  const screen = replaceScreen(hidden, geometry);
  const { pen, autoWrap, insertMode, originMode } = old;
  Object.assign(screen, { pen, autoWrap, insertMode, originMode });
  fitted(old.rows, lost, screen.rows);
  screen.moveTo(old.row - lost, old.column);
  if (normal) normal.rows = fitted(normal.rows, 0, new HiddenScreen(geometry).rows);
}

/** Prints rows as text, each on a line. */
export function printRows(hidden: HiddenTerminal, rows: readonly Row[]): void {
  const { printer } = hidden;
  hidden.interrupted = true;
  for (const { cells } of rows) {
    const text = Array.from(cells, (cell) => (cell & RIGHT_HALF ? '' : textOf(cell))).join('');
    printer.print(`${utf8BytesOf(text.trimEnd())}\r\n`);
  }
}

/** Prints the row that the cursor is leaving, if the operator has the terminal copy to its printer. */
export function logRow(hidden: HiddenTerminal): void {
  const { printMode } = hidden.switches;
  if (printMode === 'auto' || printMode === 'copy') printRows(hidden, [hidden.screen.line]);
}
