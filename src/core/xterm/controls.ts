import { ControlTable } from '../ansi/control-table.js';
import { control, controlString, type Control, type Handler } from '../ansi/control.js';
import { carriageControls, ringBell, skippedStrings } from '../ansi/controls/basic.js';
import { cursorControls, lineAndColumnControls, restoreCursor, saveCursor } from '../ansi/controls/cursor.js';
import { editControls, level2EditControls } from '../ansi/controls/edit.js';
import { ALL, FROM_START, TO_END } from '../ansi/controls/erase.js';
import { alignmentControls, lineSizeControls } from '../ansi/controls/rendition.js';
import { level2ShiftControls, shiftControls } from '../ansi/controls/shifts.js';
import { tabMotionControls } from '../ansi/controls/tabs.js';
import { CHARACTER } from '../screen/cell.js';
import type { Direction } from '../screen/screen.js';
import { fullReset, logRow, printRows, resize, softReset, type HiddenTerminal } from './hidden-terminal.js';
import { xtermModeControls } from './modes.js';
import { renditionControls } from './renditions.js';
import { xtermReportControls } from './reports.js';

type Group = Control<HiddenTerminal>[];
type Run = Handler<HiddenTerminal>;

/** The most that a recording may ask for. */
const LARGEST = { rows: 256, columns: 512 };

function lineFeed(hidden: HiddenTerminal): void {
  logRow(hidden);
  hidden.screen.index();
  if (hidden.newLine) hidden.screen.carriageReturn();
}

/** After a character in the last column the cursor counts as past it, so that erasing to the end spares it. */
const eraseInLine: Run = ({ screen }, p) => {
  const part = p.at(0);
  if (part === TO_END) screen.erase(screen.line, screen.previous + 1);
  else if (part <= ALL) screen.erase(screen.line, 0, part === FROM_START ? screen.column + 1 : undefined);
};

const eraseInDisplay: Run = (hidden, p) => {
  const { screen } = hidden;
  const part = p.at(0);
  if (part > ALL) return;
  const whole = part === ALL || (part === TO_END && screen.previous < 0);
  const first = part === TO_END ? screen.row + Number(!whole) : 0;
  for (const row of screen.rows.slice(first, part === FROM_START ? screen.row : undefined)) {
    screen.erase(row);
    row.size = 'single';
  }
  eraseInLine(hidden, p);
};

const scroll =
  (direction: Direction): Run =>
  ({ screen }, p) => {
    for (let left = Math.min(p.positive(0), screen.rows.length); left > 0; left--) screen.scroll(direction);
  };

const repeat: Run = ({ screen }, p) => {
  const character = screen.line.cells[screen.previous] & CHARACTER;
  if (character) for (let left = p.positive(0); left > 0; left--) screen.put(character);
};

/** One sequence saves the cursor, or sets the side margins while those are allowed. */
const saveOrSetMargins: Run = (hidden, p) => {
  const { screen } = hidden;
  const [left, right] = [p.positive(0) - 1, Math.min(p.at(1) || Infinity, screen.columns) - 1];
  if (!hidden.sideMargins) saveCursor(hidden);
  else if (left < right) Object.assign(screen, { left, right }).address(0, 0);
};

/** A live host cannot resize, as its idea of the size comes from the link. */
const setSize: Run = (hidden, p) => {
  const { screen, events } = hidden;
  if (events.origin === 'host') return;
  const within = (given: number, most: number) => Math.max(2, Math.min(given, most));
  hidden.size = {
    rows: within(p.at(1) || screen.rows.length, LARGEST.rows),
    columns: within(p.at(2) || screen.columns, LARGEST.columns),
  };
  resize(hidden, hidden.size);
};

const skip = () => undefined;

const motion: Group = [
  ...carriageControls,
  ...['LF', 'VT', 'FF'].map((name) => control(name, name, 'Line feed', lineFeed)),
  ...cursorControls,
  ...lineAndColumnControls,
  ...tabMotionControls,
  control('HPR', 'CSI Pn a', 'Cursor forward', ({ screen }, p) => screen.moveColumns(p.positive(0))),
  control('VPR', 'CSI Pn e', 'Cursor down', ({ screen }, p) =>
    screen.moveTo(screen.row + p.positive(0), screen.column),
  ),
  control('VPA', 'CSI Pn d', 'Cursor to a line', ({ screen }, p) =>
    screen.address(p.positive(0) - 1, screen.column - (screen.originMode ? screen.left : 0)),
  ),
  control('SCOSC', 'CSI Pl ; Pr s', 'Save the cursor, or set the side margins', saveOrSetMargins),
  control('SCORC', 'CSI u', 'Restore the cursor', restoreCursor),
  control('HTS', 'ESC H', 'Set a tab stop', ({ screen }) => (screen.tabs[screen.column] = 1)),
  control('TBC', 'CSI 0 g', 'Clear the tab stop at the cursor', ({ screen }) => {
    screen.tabs[screen.column] = 0;
  }),
  control('TBC', 'CSI 3 g', 'Clear all tab stops', ({ screen }) => screen.tabs.fill(0)),
  control('HPML', 'ESC l', 'Lock the lines above the cursor', ({ screen }) => {
    if (screen.row < screen.bottom) screen.top = screen.row;
  }),
  control('HPMU', 'ESC m', 'Unlock them', ({ screen }) => (screen.top = 0)),
];

const editing: Group = [
  ...editControls,
  ...level2EditControls,
  control('ECH', 'CSI Pn X', 'Erase characters', ({ screen }, p) => {
    screen.erase(screen.line, screen.column, screen.column + p.positive(0));
    screen.pendingWrap = false;
  }),
  ...['', '? '].flatMap((marker) => [
    control('EL', `CSI ${marker}Ps K`, 'Erase in line', eraseInLine),
    control('ED', `CSI ${marker}Ps J`, 'Erase in display', eraseInDisplay),
  ]),
  control('SU', 'CSI Pn S', 'Scroll up', scroll(1)),
  control('SD', 'CSI Pn T', 'Scroll down', scroll(-1)),
  control('REP', 'CSI Pn b', 'Repeat the last character', repeat),
];

const others: Group = [
  control('BEL', 'BEL', 'Ring the bell', ringBell),
  control('RIS', 'ESC c', 'Hard reset', fullReset),
  control('DECSTR', 'CSI ! p', 'Soft reset', softReset),
  control('XTWINOPS', 'CSI 8 ; Pl ; Pc t', 'Resize, unless a live host asks', setSize),
  control('MC', 'CSI 0 i', 'Print the screen', (hidden) => printRows(hidden, hidden.screen.rows)),
  control('MC', 'CSI 5 i', 'Printer controller on', (hidden) => {
    hidden.printerController = hidden.interrupted = true;
  }),
  control('MC', 'CSI 4 i', 'Printer controller off', skip),
  ...skippedStrings,
  controlString('SOS', 'ESC X', 'Skipped, up to ST', skip),
  controlString('TITLE', 'ESC k', 'Skipped, up to ST', skip),
];

/** What programs send under `xterm-256color`, `screen` and `tmux-256color`. */
export const xtermTable = new ControlTable<HiddenTerminal>(
  motion,
  editing,
  others,
  renditionControls,
  lineSizeControls,
  alignmentControls,
  shiftControls,
  level2ShiftControls,
  xtermModeControls,
  xtermReportControls,
);
