import { byCode, type ControlTable } from '../../../core/ansi/control-table.js';
import { Parameters } from '../../../core/ansi/parameters.js';
import { passedOn } from '../../../core/ansi/printable.js';
import { characterOfCode, codeOfCharacter, DEL, ESC, SPACE, type Codes } from '../../../core/codes.js';
import type { Receiver } from '../../../core/machine.js';
import { ERROR_CHARACTER } from '../../../core/screen/cell.js';
import { ASCII } from '../../../core/screen/character-sets.js';
import { hostTable, localTable } from './controls.js';
import { put } from './cursor.js';
import type { Tvi912 } from './machine.js';

const GROUND = 0;
const COMMAND = 1;
const ARGUMENTS = 2;

/** ESC A. */
const PAGE_PRINT_MODE = 0x41;

/**
 * Parses ESC, a command and a byte for each of its arguments. Unlike in DEC's syntaxes, nothing
 * interrupts a sequence: whatever follows ESC is the command (912/920 7.1.1).
 */
export class Tvi912Parser implements Receiver {
  private state = GROUND;
  private command = 0;
  private missing = 0;
  private readonly parameters = new Parameters();
  private readonly table: ControlTable<Tvi912>;
  private readonly commands;
  private readonly argumentCounts;

  constructor(
    private readonly machine: Tvi912,
    private readonly source: 'host' | 'local',
  ) {
    this.table = source === 'host' ? hostTable : localTable;
    this.commands = byCode(this.table.escape);
    this.argumentCounts = byCode(this.table.argumentCounts);
  }

  /** Forgets a sequence that is under way. */
  reset(): void {
    this.state = GROUND;
  }

  receive(codes: Codes, at: number, end: number): number {
    const { machine } = this;
    const { screen, switches } = machine;
    const fromHost = this.source === 'host';
    while (at < end && !machine.interrupted) {
      const copied = fromHost && switches.printMode === 'copy';
      if (this.state === GROUND && !machine.protectMode) {
        const start = at;
        at = screen.putText(codes, at, end, ASCII);
        if (copied && at > start) machine.printer.print(textOf(codes, start, at));
      }
      // The commonest sequence is ESC and a command alone.
      if (at + 1 < end && codes[at] === ESC && this.state === GROUND && !copied) {
        const command = codes[at + 1];
        if (command < DEL && !this.argumentCounts[command]) {
          this.commands[command]?.(machine, this.parameters);
          at += 2;
          continue;
        }
      }
      // One code, or a whole sequence.
      while (at < end) {
        const code = codes[at++];
        if (copied) this.copy(code);
        this.step(sevenBit(code));
        if (this.state === GROUND) break;
      }
    }
    return at;
  }

  /** Takes characters that start inside the terminal. */
  take(text: string): void {
    for (const character of text) {
      const point = character.codePointAt(0) ?? 0;
      this.step(point <= DEL ? point : point > 0xffff ? ERROR_CHARACTER : codeOfCharacter(point));
    }
  }

  /** Runs the command of a key, whatever sequence is under way. */
  obey(command: string): void {
    this.commands[command.charCodeAt(0)]?.(this.machine, this.parameters);
  }

  private step(code: number): void {
    const { machine, table, parameters } = this;
    if (this.state === GROUND) {
      if (code === ESC) this.state = COMMAND;
      else if (code < SPACE) table.c0[code]?.(machine, parameters);
      else if (code !== DEL)
        put(machine, characterOfCode(code) < DEL ? characterOfCode(code) : ERROR_CHARACTER);
      return;
    }
    if (this.state === COMMAND) {
      this.command = code;
      this.missing = this.argumentCounts[code] ?? 0;
      parameters.clear();
    } else {
      parameters.push(code);
      this.missing--;
    }
    this.state = this.missing > 0 ? ARGUMENTS : GROUND;
    if (this.state === GROUND) this.commands[this.command]?.(machine, parameters);
  }

  /** 912/920 7.1.1: the printer gets everything but ESC A, so an ESC waits for its command. */
  private copy(code: number): void {
    const { printer } = this.machine;
    if (this.state === GROUND && sevenBit(code) === ESC) return;
    if (this.state === COMMAND) {
      if (sevenBit(code) === PAGE_PRINT_MODE) return;
      printer.print('\x1b');
    }
    printer.print(passedOn(this.machine, code));
  }
}

/** 912/920 9.0: the eighth bit of a byte is never read. */
const sevenBit = (code: number): number => (code > 0xff ? code : code & 0x7f);

function textOf(codes: Codes, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(codes[at]);
  return text;
}
