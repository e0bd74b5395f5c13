import { BEL, CAN, CR, DEL, ESC, isFlowCode, LF, NUL, SPACE, ST, SUB, type Codes } from '../codes.js';
import type { Receiver } from '../machine.js';
import { masked, show, type Ansi } from './ansi-machine.js';
import type { StringSink } from './control.js';
import { ANY_SET, sequenceKey, type ControlTable } from './control-table.js';
import { DIGIT_0, DIGIT_9, Parameters, SEMICOLON } from './parameters.js';
import { CSI_FINAL, putStyledText, SGR_FINAL } from './styled-text.js';

const GROUND = 0;
const ESCAPE = 1;
/** After CSI or DCS, before anything else. */
const ENTRY = 2;
const PARAMETER = 3;
const STRING = 4;
/** After ESC in a string: the next code says whether the string is complete. */
const STRING_ESCAPE = 5;

const COLON = 0x3a;
const FIRST_FINAL = 0x40;
const DCS_FINAL = 0x50;
const SOS_FINAL = 0x58;
const ST_FINAL = 0x5c;
const OSC_FINAL = 0x5d;
/** Unlike the other C1 controls, this is not the same as its escape sequence, the private ESC Z. */
const SCI = 0x9a;

/** The ECMA-48 parser. It keeps nothing but one sequence's parameters, and allocates nothing. */
export class AnsiParser<M extends Ansi> implements Receiver {
  private state = GROUND;
  private readonly parameters: Parameters;
  private marker = 0;
  /** A byte each, the first in the highest place. */
  private intermediates = 0;
  private malformed = false;
  /** The byte after ESC that opened the sequence or string. */
  private introducer = 0;
  private sink: StringSink | undefined;

  /** With `colours` it takes what today's colours need: colons, and twice as many parameters. */
  constructor(
    private readonly machine: M,
    public table: ControlTable<M>,
    private readonly colours = false,
  ) {
    this.parameters = new Parameters(colours ? 32 : undefined);
  }

  get inSequence(): boolean {
    return this.state !== GROUND;
  }

  /** Forgets a sequence that is under way. */
  reset(): void {
    this.state = GROUND;
    this.sink = undefined;
  }

  receive(codes: Codes, at: number, end: number): number {
    const { machine, parameters } = this;
    const { screen, sets } = machine;
    // Each model's machine has another shape, which makes it slow to read: here, once for each control.
    while (at < end && !machine.interrupted) {
      if (codes[at] >= SPACE && this.state === GROUND && sets.singleShift === 0) {
        at = screen.putText(codes, at, end, sets.gl);
        if (at === end) break;
      }
      const code = codes[at++];
      const next = at < end ? codes[at] : NUL;
      if (this.state !== GROUND || code >= SPACE) {
        this.step(code > DEL ? masked(machine, code) : code);
      } else if (code === ESC && next === CSI_FINAL) {
        // Most sequences are just parameters and a final. `step` goes on with any other.
        const start = at + 1;
        at = parameters.read(codes, start, end);
        const final = at < end ? codes[at] : NUL;
        if (final < FIRST_FINAL || final >= DEL) {
          this.enter(at === start ? ENTRY : PARAMETER);
          this.introducer = CSI_FINAL;
          continue;
        }
        const handler = this.table.plainSequence(final);
        handler?.(machine, parameters);
        at++;
        if (final === SGR_FINAL && handler?.penChanges)
          at = putStyledText(machine, handler.penChanges, codes, at, end);
      } else if (code === ESC) {
        this.beginEscape();
      } else if (code === CR && next === LF && this.table.plainNewLine && !screen.beforeLineFeed) {
        screen.carriageReturn();
        screen.index();
        at++;
      } else {
        this.table.c0[code]?.(machine, parameters);
      }
    }
    return at;
  }

  private step(code: number): void {
    if (this.state >= STRING && this.inString(code)) return;
    if (code < SPACE) {
      if (code === ESC) this.beginEscape();
      else if (code === CAN || code === SUB) this.state = GROUND;
      this.table.c0[code]?.(this.machine, this.parameters);
    } else if (code > DEL && code < 0xa0) {
      this.beginEscape();
      if (code === SCI) this.state = GROUND;
      else this.inEscape(code - 0x40);
    } else if (this.state === GROUND || code > 0xff) {
      this.state = GROUND;
      show(this.machine, code);
    } else if ((code & 0x7f) !== DEL) {
      if (this.state === ESCAPE) this.inEscape(code & 0x7f);
      else this.inControl(code & 0x7f);
    }
  }

  private beginEscape(): void {
    this.enter(ESCAPE);
    this.parameters.clear();
  }

  private enter(state: number): void {
    this.state = state;
    this.marker = this.intermediates = 0;
    this.malformed = false;
  }

  private collect(intermediate: number): void {
    // Three are enough: the slot, and two in the name of a soft set.
    if (this.intermediates > 0xffff) this.malformed = true;
    else this.intermediates = (this.intermediates << 8) | intermediate;
  }

  private inEscape(code: number): void {
    const { intermediates, table, parameters } = this;
    if (code < DIGIT_0) {
      this.collect(code);
      return;
    }
    this.introducer = code;
    // A table that has `ESC P` reads its device control strings itself, from their first code.
    if (intermediates === 0 && (code === CSI_FINAL || (code === DCS_FINAL && !table.strings.has(code)))) {
      this.state = ENTRY;
      return;
    }
    this.state = GROUND;
    if (this.malformed) return;
    const key = (intermediates << 8) | code;
    const handler = table.escape.get(key);
    if (handler) {
      handler(this.machine, parameters);
    } else if (intermediates === 0) {
      const open = table.strings.get(code);
      if (open) this.openString(open(this.machine, parameters));
    } else {
      const nameBits = intermediates > 0xffff ? 24 : intermediates > 0xff ? 16 : 8;
      parameters.setName = key & ((1 << nameBits) - 1);
      table.escape.get(((key >> nameBits) << 8) | ANY_SET)?.(this.machine, parameters);
    }
  }

  private inControl(code: number): void {
    const first = this.state === ENTRY;
    this.state = PARAMETER;
    if (code >= FIRST_FINAL) this.dispatch(code);
    else if (code < DIGIT_0) this.collect(code);
    else if (this.intermediates !== 0 || (code === COLON && !this.colours)) this.malformed = true;
    else if (code === COLON) this.parameters.nextAfterColon();
    else if (code <= DIGIT_9) this.parameters.addDigit(code - DIGIT_0);
    else if (code === SEMICOLON) this.parameters.next();
    else if (first) this.marker = code;
    else this.malformed = true;
  }

  private dispatch(final: number): void {
    const key =
      this.malformed || this.intermediates > 0xff ? 0 : sequenceKey(this.marker, this.intermediates, final);
    if (this.introducer === DCS_FINAL) {
      this.openString(this.table.dcs.get(key)?.(this.machine, this.parameters));
    } else {
      this.state = GROUND;
      this.table.csi.get(key)?.(this.machine, this.parameters);
    }
  }

  private openString(sink: StringSink | undefined): void {
    this.state = STRING;
    this.sink = sink;
  }

  /** Returns false if the code is not the string's, and remains to be interpreted. */
  private inString(code: number): boolean {
    if (isFlowCode(code)) return false;
    // TI 924 table 7-13: a character string may hold any control, though CAN and SUB still cancel it.
    if (this.introducer === SOS_FINAL && code !== CAN && code !== SUB) {
      if (code === ST || (code === ST_FINAL && this.state === STRING_ESCAPE)) this.closeString(true);
      else this.state = code === ESC ? STRING_ESCAPE : STRING;
      return true;
    }
    if (this.state === STRING_ESCAPE) {
      this.closeString(code === ST_FINAL);
      this.beginEscape();
      return false;
    }
    if (code === ESC) {
      this.state = STRING_ESCAPE;
      return true;
    }
    // Present-day hosts end an operating system command with BEL.
    if (code === ST || (code === BEL && this.introducer === OSC_FINAL)) {
      this.closeString(true);
      return true;
    }
    if (code === CAN || code === SUB || (code > DEL && code < 0xa0) || this.sink?.put(code) === false) {
      this.closeString(false);
      return false;
    }
    return true;
  }

  private closeString(complete: boolean): void {
    this.sink?.end(complete);
    this.reset();
  }
}
