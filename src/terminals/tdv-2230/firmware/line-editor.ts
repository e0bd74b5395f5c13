import { ringBell } from '../../../core/ansi/controls/basic.js';
import { bytesOf, SPACE } from '../../../core/codes.js';
import { encodeCharacter } from '../../../core/keyboard/characters.js';
import { textOf } from '../../../core/screen/cell.js';
import { codeOfShown } from './character-sets.js';
import { ownSet } from './generators.js';
import type { Tdv } from './machine.js';

const LONGEST_LINE = 80;

export const EDITING_KEYS = ['InsertLine', 'DeleteLine', 'InsertCharacter', 'DeleteCharacter'];

const utf8 = new TextDecoder();

/** The character that a key's bytes stand for, if it is a graphic one that the terminal can show. */
function graphicOf({ switches, repertoire }: Tdv, bytes: string): string | undefined {
  if (/^[ -~]$/.test(bytes)) return String.fromCharCode(ownSet(switches)[bytes.charCodeAt(0)]);
  const character = bytes > '\x7f' ? utf8.decode(bytesOf(bytes)) : '';
  return character.length === 1 && repertoire.has(character.charCodeAt(0)) ? character : undefined;
}

/** What the keyboard would send for a character on the screen; a space if it has no key. */
function bytesFor(machine: Tdv, character: string): string {
  const code = codeOfShown(machine, character.charCodeAt(0));
  if (machine.switches.encoding === 'utf-8' && machine.repertoire.has(character.charCodeAt(0)))
    return encodeCharacter(machine, { lower: ownSet(machine.switches) }, character) ?? ' ';
  return String.fromCharCode(Math.max(SPACE, code));
}

/** TDV 2230 8.2: remembers what a key has sent, for INS LINE to bring back. */
export function noteTyped(machine: Tdv, bytes: string, key?: string): void {
  const line = machine.typedLine ?? '';
  if (bytes.startsWith('\r')) {
    machine.lastLine = line;
    machine.typedLine = undefined;
  } else if (bytes === '\b' || key === 'Left') {
    machine.typedLine = line.slice(0, -1);
  } else {
    machine.typedLine = (line + (graphicOf(machine, bytes) ?? '')).slice(0, LONGEST_LINE);
  }
}

/** Overwrites the character at the cursor. The edited line never wraps. */
function overwrite({ screen }: Tdv, character: string): void {
  screen.line.cells[screen.column] = character.charCodeAt(0) | screen.pen;
  screen.moveColumns(1);
}

function eraseLine({ screen }: Tdv): void {
  screen.line.erase();
  screen.moveTo(screen.row, 0);
}

function recall(machine: Tdv): void {
  eraseLine(machine);
  for (const character of machine.typedLine ?? machine.lastLine) overwrite(machine, character);
}

/** INS LINE outside the edit mode: shows the last line typed, below the cursor. */
export function startEditing(machine: Tdv): void {
  machine.screen.index();
  machine.screen.line.clear();
  machine.editing = true;
  recall(machine);
}

/** CR in the edit mode. Returns the line as it is shown; its echo will fall on it. */
export function finishEditing(machine: Tdv): string {
  const { screen } = machine;
  machine.editing = false;
  machine.typedLine = Array.from(screen.line.cells.subarray(0, screen.width), textOf).join('').trimEnd();
  screen.moveTo(screen.row, 0);
  return Array.from(machine.typedLine, (character) => bytesFor(machine, character)).join('');
}

/** Returns whether the key means anything in the edit mode. Wide lines cannot be edited. */
function obey(machine: Tdv, bytes: string, key?: string): boolean {
  const { screen } = machine;
  if (screen.line.size !== 'single') return false;
  const character = graphicOf(machine, bytes);
  if (character) overwrite(machine, character);
  else if (key === 'Left' || bytes === '\b') screen.moveColumns(-1);
  else if (key === 'Right') screen.moveColumns(1);
  else if (key === 'InsertCharacter') screen.insertCells(1);
  else if (key === 'DeleteCharacter') screen.deleteCells(1);
  else if (key === 'DeleteLine') eraseLine(machine);
  else if (key === 'InsertLine') recall(machine);
  else if (key === 'Up') return climb(machine);
  else return false;
  return true;
}

/** Cursor up gives up the edited line, and takes the one above instead. */
function climb(machine: Tdv): boolean {
  const { screen } = machine;
  const above = screen.row - 1;
  if (above < (screen.originMode ? screen.top : 0) || screen.rows[above].size !== 'single') return false;
  screen.line.erase();
  screen.moveTo(above, screen.column);
  return true;
}

/** A key in the edit mode, by the bytes that it would send and by its name. */
export function edit(machine: Tdv, bytes: string, key?: string): void {
  if (!obey(machine, bytes, key)) ringBell(machine);
}
