import { ControlTable } from '../../../core/ansi/control-table.js';
import { control, type Control } from '../../../core/ansi/control.js';
import { NUL, SPACE } from '../../../core/codes.js';
import { attributeControls } from './attributes.js';
import * as cursor from './cursor.js';
import * as edit from './editing.js';
import { showPage, WRITE_PROTECT, type Tvi912 } from './machine.js';
import { printPage, readCursor, readPageAndCursor, send } from './output.js';

// The manual has no mnemonics, so the names are those of its quick reference.
type Group = Control<Tvi912>[];

const motion: Group = [
  control('Beep', 'BEL', 'Ring the bell', ({ events }) => events.emit('bell', { kind: 'warning' })),
  control('Cursor Left', 'BS', 'Go left; from column 1, to the end of the row above', cursor.left),
  control('Tab', 'HT', 'Go to the next tab stop; in protect mode, to the next field', cursor.tab),
  control('Cursor Down', 'LF', 'Go down, or scroll', cursor.down),
  control('Cursor Up', 'VT', 'Go up; from the top row, to the bottom one', cursor.up),
  control('Cursor Right', 'FF', 'Go right; from column 80, to the next row', cursor.right),
  control('Return', 'CR', 'Go to the start of the row', cursor.carriageReturn),
  control('Home', 'RS', 'Go to the start of the page', cursor.home),
  control('New Line', 'US', 'Go to the start of the next row', cursor.newLine),
  control('Tab', 'ESC i', 'The same as HT', cursor.tab),
  control('Back Tab', 'ESC I', 'In protect mode, go back to the start of a field', cursor.backTab),
  control('Load Cursor', 'ESC = Pl Pc', 'Go to a row and column, each plus 0x1F', (machine, p) =>
    cursor.address(machine, p.at(0), p.at(1)),
  ),
  control('Set Column Tab', 'ESC 1', 'Set a tab stop; in protect mode, protect a column', edit.setColumnTab),
  control('Clear Tab', 'ESC 2', 'Clear the tab stop at the cursor', edit.clearTab),
  control('Clear All Tab', 'ESC 3', 'Clear all tab stops', ({ settings }) => settings.set('tabStops', '')),
];

const editing: Group = [
  control('Char Insert', 'ESC Q', 'Insert a space in the row or field', edit.insertCharacter),
  control('Char Delete', 'ESC W', 'Delete a character from the row or field', edit.deleteCharacter),
  control('Line Insert', 'ESC E', 'Insert a row of nulls; not in protect mode', edit.insertLine),
  control('Line Delete', 'ESC R', 'Delete the row; not in protect mode', edit.deleteLine),
  control('Line Erase', 'ESC T', 'Erase the rest of the row or field to spaces', edit.eraseLine(SPACE)),
  control('Line Erase', 'ESC t', 'Erase the rest of the row or field to nulls', edit.eraseLine(NUL)),
  control('Page Erase', 'ESC Y', 'Erase the rest of the page to spaces', edit.erasePage(SPACE)),
  control('Page Erase', 'ESC y', 'Erase the rest of the page to nulls', edit.erasePage(NUL)),
  control(
    'Clear FG',
    'ESC ;',
    'Clear unprotected cells to spaces, and go home',
    edit.clearUnprotected(SPACE),
  ),
  control('Clear FG', 'SUB', 'The same as ESC ;', edit.clearUnprotected(SPACE)),
  control('Clear FG', 'ESC :', 'Clear unprotected cells to nulls, and go home', edit.clearUnprotected(NUL)),
  control('Clear All', 'ESC +', 'Clear the page to spaces, and go home', edit.clearAll(SPACE)),
  control('Clear All', 'ESC Z', 'The same as ESC +', edit.clearAll(SPACE)),
  control('Clear All', 'ESC *', 'Clear the page to nulls, and go home', edit.clearAll(NUL)),
];

const protection: Group = [
  control('Write Protect On', 'ESC )', 'Write at half intensity', ({ screen }) => {
    screen.pen = WRITE_PROTECT;
  }),
  control('Write Protect Off', 'ESC (', 'Write at full intensity', ({ screen }) => (screen.pen = 0)),
  control('Protect Mode On', 'ESC &', 'Protect the cells at half intensity', (machine) => {
    machine.protectMode = true;
    cursor.settle(machine);
  }),
  control('Protect Mode Off', "ESC '", 'Protect nothing', (machine) => (machine.protectMode = false)),
];

const output: Group = [
  control('Block Mode', 'ESC B', 'line: block', ({ settings }) => settings.set('line', 'block')),
  control('Conversation Mode', 'ESC C', 'line: online', ({ settings }) => settings.set('line', 'online')),
  control('Send Line', 'ESC 4', 'Send the unprotected cells of the row', send('line', 'unprotected')),
  control('Send Page', 'ESC 5', 'Send the unprotected cells of the page', send('page', 'unprotected')),
  control('Send Line All', 'ESC 6', 'Send all cells of the row', send('line', 'all')),
  control('Send Page All', 'ESC 7', 'Send all cells of the page', send('page', 'all')),
  control('Read Cursor', 'ESC ?', 'Report the row and column, then CR', readCursor),
  control('Print Page', 'ESC P', 'Print from home to the cursor', printPage),
  control('Extension Port On', 'ESC @', 'print-mode: copy', ({ settings }) =>
    settings.set('printMode', 'copy'),
  ),
  control('Page Print Mode', 'ESC A', 'print-mode: normal', ({ settings }) =>
    settings.set('printMode', 'normal'),
  ),
];

const pages: Group = [
  control('Toggle Page', 'ESC K', 'Show the other page', (machine) => {
    showPage(machine, 1 - machine.page);
    cursor.settle(machine);
  }),
  control(
    'Auto Flip On',
    'ESC v',
    'Change pages instead of scrolling',
    (machine) => (machine.autoFlip = true),
  ),
  control('Auto Flip Off', 'ESC w', 'Stay on the page', (machine) => (machine.autoFlip = false)),
  // These two came with later firmware than the manual's.
  control('Load Page', 'ESC - Pp Pl Pc', 'Go to page 0 or 1, a row and a column', (machine, p) => {
    showPage(machine, p.at(0) & 1);
    cursor.address(machine, p.at(1), p.at(2));
  }),
  control('Read Page', 'ESC /', 'Report the page, row and column, then CR', readPageAndCursor),
];

const lock = (locked: boolean) => (machine: Tvi912) => {
  machine.keyboardLocked = locked;
  machine.updateIndicators();
};

const keyboardLock: Group = [
  control('Keyboard Disable', 'ESC #', 'Lock the keyboard; from the host only', lock(true)),
  control('Keyboard Enable', 'ESC "', 'Unlock the keyboard; from the host only', lock(false)),
];

/** 912/920 8.3: the keyboard can give every command but the two that lock and unlock it. */
export const localTable = new ControlTable(motion, editing, attributeControls, protection, output, pages);
export const hostTable = new ControlTable(localTable.controls, keyboardLock);
