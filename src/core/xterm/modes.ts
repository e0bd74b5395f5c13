import { control, mode, only, type Control } from '../ansi/control.js';
import { restoreCursor, saveCursor } from '../ansi/controls/cursor.js';
import { modeControls } from '../ansi/controls/modes.js';
import { Row } from '../screen/row.js';
import { resize, type HiddenTerminal, type ModeName } from './hidden-terminal.js';

export const WIDE = 132;

/** Programs use the alternate screen for a whole page, so it is blank each time that it comes. */
function useAlternate(hidden: HiddenTerminal, on: boolean): void {
  const { screen, normal, savedCursor } = hidden;
  if (on === (normal !== undefined)) return;
  const next = normal?.rows ?? screen.rows.map(() => new Row(screen.columns));
  const rows = screen.rows.splice(0, next.length, ...next);
  if (on) for (const row of next) screen.erase(row);
  hidden.normal = on ? { rows, savedCursor } : undefined;
  hidden.savedCursor = normal?.savedCursor;
}

/** An xterm's set-up strings end 132 columns whether or not it has them, so that does nothing but undo the change. */
function useWide(hidden: HiddenTerminal, on: boolean): void {
  if (!on && hidden.size?.columns !== WIDE) return;
  const { rows, columns } = hidden.geometry;
  hidden.size = on ? { rows, columns: WIDE } : undefined;
  resize(hidden, hidden.size ?? { rows, columns });
  hidden.screen.clear();
}

function useSideMargins(hidden: HiddenTerminal, on: boolean): void {
  const { screen } = hidden;
  hidden.sideMargins = on;
  if (!on) [screen.left, screen.right] = [0, screen.columns - 1];
}

type Change = (hidden: HiddenTerminal, on: boolean) => void;
type Mode = [mnemonic: string, title: string, isSet: (hidden: HiddenTerminal) => boolean, change: Change];

const flag = (mnemonic: string, title: string, name: ModeName, change?: Change): Mode => [
  mnemonic,
  title,
  (hidden) => hidden[name],
  change ?? ((hidden, on) => (hidden[name] = on)),
];

const alternate = (change: Change): Mode => ['ALTBUF', 'Alternate screen', ({ normal }) => !!normal, change];

/** By their numbers, as in the sequences. */
const MODES: Readonly<Record<string, Mode>> = {
  20: flag('LNM', 'New line', 'newLine'),
  '? 1': flag('DECCKM', 'Application cursor keys', 'applicationCursorKeys'),
  '? 3': ['DECCOLM', '132 columns', ({ screen }) => screen.columns === WIDE, useWide],
  '? 5': flag('DECSCNM', 'Reverse screen', 'reverseScreen'),
  '? 7': ['DECAWM', 'Auto wrap', ({ screen }) => screen.autoWrap, ({ screen }, on) => (screen.autoWrap = on)],
  '? 25': flag('DECTCEM', 'Show the cursor', 'cursorVisible'),
  '? 47': alternate(useAlternate),
  '? 66': flag('DECNKM', 'Application keypad', 'applicationKeypad'),
  '? 69': flag('DECLRMM', 'Side margins', 'sideMargins', useSideMargins),
  '? 1047': alternate(useAlternate),
  '? 1049': alternate((hidden, on) => {
    if (on) saveCursor(hidden);
    useAlternate(hidden, on);
    if (!on) restoreCursor(hidden);
  }),
  '? 2004': flag('XTPASTE', 'Bracketed paste', 'bracketedPaste'),
};

/** Whether a mode is set. Undefined for one that there is not. */
export function modeIsSet(hidden: HiddenTerminal, number: string): boolean | undefined {
  if (number === '4') return hidden.screen.insertMode;
  if (number === '? 6') return hidden.screen.originMode;
  return number in MODES ? MODES[number][2](hidden) : undefined;
}

export const xtermModeControls: Control<HiddenTerminal>[] = [
  ...only(modeControls, 'IRM DECOM'),
  ...Object.entries(MODES).flatMap(([number, [mnemonic, title, , change]]) =>
    mode(mnemonic, number, [`${title}: on`, `${title}: off`], change),
  ),
  control('DECSC', 'CSI ? 1048 h', 'Save the cursor', saveCursor),
  control('DECRC', 'CSI ? 1048 l', 'Restore the cursor', restoreCursor),
  control('DECKPAM', 'ESC =', 'Application keypad: on', (hidden) => (hidden.applicationKeypad = true)),
  control('DECKPNM', 'ESC >', 'Application keypad: off', (hidden) => (hidden.applicationKeypad = false)),
];
