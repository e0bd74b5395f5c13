import {
  control,
  controlString,
  only,
  type Control,
  type Handler,
  type StringSink,
} from '../../../core/ansi/control.js';
import { basicControls } from '../../../core/ansi/controls/basic.js';
import { lockKeyboard } from '../../../core/ansi/controls/modes.js';
import { shiftControls } from '../../../core/ansi/controls/shifts.js';
import type { Parameters } from '../../../core/ansi/parameters.js';
import { bytesOf, SPACE } from '../../../core/codes.js';
import { report } from '../../../core/machine.js';
import { BLINK, BOLD, INVISIBLE, RENDITION, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import { flowControls } from '../../dec/firmware/controls.js';
import { sourceOf } from '../../dec/firmware/source-of.js';
import { ROWS } from '../spec.js';
import { GRAPHICS_931 } from './character-sets.js';
import type { Ti924 } from './machine.js';
import {
  cellsThrough,
  changeThrough,
  cursorPlace,
  endOfRow,
  eraseThrough,
  LAST_CELL,
  moveBox,
  placeOf,
  shiftCells,
  shiftRows,
} from './page-931.js';
import { put931 } from './parser-931.js';

const ANSWERBACK_LENGTH = 30;

/** By bit of an attribute byte, lowest first. The source is terminfo's ti931. */
export const ATTRIBUTES = [BOLD, REVERSE, UNDERLINE, INVISIBLE, BLINK];

const flagsOf = (byte: number) =>
  ATTRIBUTES.reduce((flags, flag, bit) => ((byte >> bit) & 1 ? flags | flag : flags), 0);

/** Counts and addresses are sent plus 0x20. */
const numberAt = (p: Parameters, index: number) => p.at(index) - SPACE;
const placeAt = (p: Parameters, index: number) => placeOf(numberAt(p, index), numberAt(p, index + 1));

/** The 931 has no mnemonics of its own. */
const command = (sequence: string, title: string, run: Handler<Ti924>) =>
  control('931', `ESC ${sequence}`, title, run);
const withData = (sequence: string, title: string, open: (machine: Ti924) => StringSink | undefined) =>
  controlString('931', `ESC ${sequence}`, title, open);

const drop = () => undefined;

const passTo = (take: (byte: string) => void): StringSink => ({
  put(code) {
    take(code > 0xff ? '?' : String.fromCharCode(code));
    return true;
  },
  end: drop,
});

function defineAnswerback({ settings }: Ti924): StringSink {
  let text = '';
  return {
    ...passTo((byte) => (text = (text + byte).slice(0, ANSWERBACK_LENGTH))),
    end: () => settings.set('answerback', text),
  };
}

function repeat(machine: Ti924, code: number, count: number): void {
  for (let left = count; left > 0; left--) put931(machine, code);
}

const paint = ({ screen }: Ti924, attribute: number, last: number) =>
  changeThrough(screen, last, (cell) => (cell & ~RENDITION) | flagsOf(attribute));

const readToAddress: Handler<Ti924> = (machine, p) => {
  const sources = [
    { set: machine.keyboardSets().lower, shift: '\x0f' },
    { set: GRAPHICS_931, shift: '\x0e' },
  ];
  let [current] = sources;
  let text = '';
  for (const cell of cellsThrough(machine.screen, placeAt(p, 0))) {
    const [source, code] = sourceOf(cell, sources);
    text += (source === current ? '' : source.shift) + String.fromCharCode(code);
    current = source;
  }
  machine.transmitter.send(bytesOf(current === sources[0] ? text : text + sources[0].shift), 'block');
};

/** Table G-3 names the thirteen bytes. The bits within them are our choice. */
function readStatus(machine: Ti924): void {
  const { switches, printer, sets, ti931 } = machine;
  const byte = (...bits: boolean[]) =>
    String.fromCharCode(bits.reduce((code, bit, at) => code | (Number(bit) << at), 0x40));
  const video = byte(switches.cursor === 'on', switches.cursorBlink === 'on', !ti931.videoOff);
  const device = byte(switches.printer !== 'none', printer.busy);
  const text = `@@@B${video}${byte(ti931.parityError)}${device}@${byte(sets.gl === GRAPHICS_931)}${byte(machine.keyboardLocked)}@@@`;
  ti931.parityError = false;
  report(machine, { kind: 'device-status', ok: true }, text);
}

/** Table C-7, and the commands of tables G-3 and G-4 that are parsed and dropped. */
export const controls931: Control<Ti924>[] = [
  ...only(basicControls, 'ENQ BEL BS LF CR'),
  ...flowControls,
  ...only(shiftControls, 'LS0 LS1'),

  command('A', 'Cursor up', ({ screen }) => screen.moveRows(-1)),
  command('B', 'Cursor down', ({ screen }) => screen.moveRows(1)),
  command('C', 'Cursor right', ({ screen }) => screen.moveColumns(1)),
  command('D', 'Cursor left', ({ screen }) => screen.moveColumns(-1)),
  command('H', 'Cursor home', ({ screen }) => screen.moveTo(0, 0)),
  command('Y Pr Pc', 'Cursor address', ({ screen }, p) => screen.moveTo(numberAt(p, 0), numberAt(p, 1))),
  command('M', 'cursor: on', ({ settings }) => settings.set('cursor', 'on')),
  command('R', 'cursor: off', ({ settings }) => settings.set('cursor', 'off')),
  command('V 1', 'cursor-blink: on', ({ settings }) => settings.set('cursorBlink', 'on')),
  command('V 0', 'cursor-blink: off', ({ settings }) => settings.set('cursorBlink', 'off')),

  command('a', 'Scroll up', (machine) => shiftRows(machine, 0, ROWS - 1, -1)),
  command('b', 'Scroll down', (machine) => shiftRows(machine, 0, ROWS - 1, 1)),
  command('N', 'Insert a line', (machine) =>
    shiftRows(machine, machine.screen.row, machine.ti931.lineBoundary, 1),
  ),
  command('O', 'Delete a line', (machine) =>
    shiftRows(machine, machine.screen.row, machine.ti931.lineBoundary, -1),
  ),
  command('P', 'Insert a character', (machine) => shiftCells(machine, 1)),
  command('Q', 'Delete a character', (machine) => shiftCells(machine, -1)),
  command('x Prows Pcolumns Pr Pc', 'Move the box at the cursor to an address', (machine, p) =>
    moveBox(machine, numberAt(p, 0), numberAt(p, 1), numberAt(p, 2), numberAt(p, 3)),
  ),
  command('! Pchar Pattr', 'Select the fill character and attribute', ({ ti931, sets }, p) => {
    ti931.fill = sets.gl[Math.min(p.at(0), 0x7e)] | flagsOf(p.at(1));
  }),
  command(
    '" Pr Pc',
    'Select the character edit boundary',
    ({ ti931 }, p) => (ti931.characterBoundary = placeAt(p, 0)),
  ),
  command(
    '# Pr',
    'Select the line edit boundary',
    ({ ti931 }, p) => (ti931.lineBoundary = Math.min(numberAt(p, 0), ROWS - 1)),
  ),
  command('$ 1', 'Edit characters as far as their boundary', ({ ti931 }) => (ti931.characterExtent = true)),
  command('$ 0', 'Edit characters within the row', ({ ti931 }) => (ti931.characterExtent = false)),

  command('L', 'Erase all, and go home', (machine) => {
    machine.screen.moveTo(0, 0);
    eraseThrough(machine, LAST_CELL);
  }),
  command('I', 'Erase to the end of the line', (machine) => eraseThrough(machine, endOfRow(machine.screen))),
  command('J', 'Erase to the end of the screen', (machine) => eraseThrough(machine, LAST_CELL)),
  command('> Pr Pc', 'Erase to an address', (machine, p) => eraseThrough(machine, placeAt(p, 0))),

  command('4 Pattr', 'Set the attribute', ({ screen }, p) => (screen.pen = flagsOf(p.at(0)))),
  command('} Pattr', 'AND into the attribute', ({ screen }, p) => (screen.pen &= flagsOf(p.at(0)))),
  command('{ Pattr', 'OR into the attribute', ({ screen }, p) => (screen.pen |= flagsOf(p.at(0)))),
  command('% Pattr Pr Pc', 'Repeat an attribute to an address', (machine, p) =>
    paint(machine, p.at(0), placeAt(p, 1)),
  ),
  command('j Pattr Pn', 'Repeat an attribute', (machine, p) =>
    paint(machine, p.at(0), cursorPlace(machine.screen) + numberAt(p, 1) - 1),
  ),
  command('? Pchar Pr Pc', 'Repeat a character to an address', (machine, p) =>
    repeat(machine, p.at(0), placeAt(p, 1) + 1 - cursorPlace(machine.screen)),
  ),
  command('k Pchar Pn', 'Repeat a character', (machine, p) => repeat(machine, p.at(0), numberAt(p, 1))),
  // G.2.2: line drawing is the only alternate set.
  command('y 1', 'Enter the line-drawing set', ({ sets }) => sets.invokeLeft(1)),
  command('y 2', 'Enter the line-drawing set', ({ sets }) => sets.invokeLeft(1)),
  command('~', 'Video off', ({ ti931 }) => (ti931.videoOff = true)),
  command('|', 'Video on', ({ ti931 }) => (ti931.videoOff = false)),
  command(':', 'Lock the keyboard', (machine) => lockKeyboard(machine, true)),
  command(';', 'Unlock the keyboard', (machine) => lockKeyboard(machine, false)),

  command('@ Pr Pc', 'Read from the cursor to an address', readToAddress),
  command('5', 'Read the cursor position', (machine) => {
    const { row, column } = machine.screen;
    report(
      machine,
      { kind: 'cursor-position', row, column },
      `\x1bY${String.fromCharCode(SPACE + row, SPACE + column)}`,
    );
  }),
  command('6', 'Read the status', readStatus),
  command('S', 'Cancel output that has yet to go', ({ transmitter }) => transmitter.cancel()),

  withData('F', 'Print the data', ({ printer }) => passTo((byte) => printer.print(byte))),
  withData('G E', 'Send the data back', ({ transmitter }) =>
    passTo((byte) => transmitter.send(bytesOf(byte), 'report')),
  ),
  withData('G J', 'answerback: the data', defineAnswerback),
  withData('G I', 'Report the terminal ID; data is dropped', (machine) => {
    report(machine, { kind: 'identify' }, '931');
    return undefined;
  }),
  withData('G Pc', 'Dropped with its data: status line, message and parameters', drop),
  command('<', 'Dropped: erase the message', drop),
  command('w Pc', 'Dropped: personality mode', drop),
];
