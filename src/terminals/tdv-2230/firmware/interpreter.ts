import { masked } from '../../../core/ansi/ansi-machine.js';
import { AnsiParser } from '../../../core/ansi/parser.js';
import { Vt52Parser } from '../../../core/ansi/vt52-parser.js';
import { SPACE, type Codes } from '../../../core/codes.js';
import type { Receiver } from '../../../core/machine.js';
import { Row } from '../../../core/screen/row.js';
import { tdvTables } from './controls.js';
import type { Tdv } from './machine.js';
import { print, printable } from './printing.js';
import { endPaddedText } from './wide-lines.js';

const BS = 0x08;

/** TDV 2230 4.1.7: the 72nd position. */
const BELL_COLUMN = 71;

/** The margin bell is silent once this many codes have come without a pause or a key. */
const LONGEST_BURST = 10;
const PAUSE_MILLISECONDS = 30;

/**
 * Runs the parser of the present mode. The margin bell, log mode and the lower line of a double
 * height depend on what each code does, so while one of them applies the codes go in one by one.
 */
export class Interpreter implements Receiver {
  private readonly parsers;
  private burst = 0;
  private lastHeard = -Infinity;
  /** The cursor's row as it was before the present code. */
  private readonly before = new Row();

  constructor(private readonly machine: Tdv) {
    this.parsers = {
      ansi: new AnsiParser(machine, tdvTables.ansi),
      vt52: new Vt52Parser(machine, tdvTables.vt52),
    };
  }

  reset(): void {
    this.parsers.ansi.reset();
    this.parsers.vt52.reset();
  }

  /** What comes next may be the echo of a key. */
  endBurst(): void {
    this.burst = 0;
  }

  receive(codes: Codes, at: number, end: number): number {
    const { switches, padding, clock } = this.machine;
    const mayRing = switches.marginBell === 'on' && switches.warningBell === 'on';
    if (mayRing) {
      const now = clock.now();
      if (now - this.lastHeard >= PAUSE_MILLISECONDS) this.endBurst();
      this.lastHeard = now;
    }
    const rings = mayRing && this.burst < LONGEST_BURST;
    const next =
      rings || padding || switches.printMode === 'auto'
        ? this.step(codes, at, rings)
        : this.parsers[switches.mode].receive(codes, at, end);
    this.burst += next - at;
    return next;
  }

  private step(codes: Codes, at: number, rings: boolean): number {
    const { machine } = this;
    const { screen, switches } = machine;
    const parser = this.parsers[switches.mode];
    const code = masked(machine, codes[at]);
    const writes = code >= SPACE && !parser.inSequence;
    const { column } = screen;
    if (code < SPACE) endPaddedText(machine);
    if (switches.printMode === 'auto') this.log(() => parser.receive(codes, at, at + 1));
    else parser.receive(codes, at, at + 1);
    if (rings && column === BELL_COLUMN && screen.column !== column && (writes || code === BS))
      machine.events.emit('bell', { kind: 'margin' });
    return at + 1;
  }

  /** TDV 2230 7.4.3: prints the line that `action` leaves or rolls. After a wrap it has no CR LF. */
  private log(action: () => void): void {
    const { machine, before } = this;
    const { screen, switches } = machine;
    const { row, line, beforeScroll } = screen;
    const seen = { roll: false, wrap: false };
    before.cells.set(line.cells);
    before.size = line.size;
    const noteRoll: typeof beforeScroll = (direction) => {
      seen.roll = true;
      beforeScroll?.(direction);
    };
    screen.beforeScroll = noteRoll;
    screen.beforeWrap = () => (seen.wrap = true);
    action();
    screen.beforeWrap = undefined;
    // The action may have changed the roll type, and with it this hook.
    if (screen.beforeScroll === noteRoll) screen.beforeScroll = beforeScroll;
    if (switches.printMode === 'auto' && (seen.roll || screen.row !== row))
      print(machine, printable(machine, before) + (seen.wrap ? '' : '\r\n'));
  }
}
