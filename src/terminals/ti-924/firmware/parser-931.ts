import { masked, show, showRun } from '../../../core/ansi/ansi-machine.js';
import type { ControlTable } from '../../../core/ansi/control-table.js';
import type { StringSink } from '../../../core/ansi/control.js';
import { Parameters } from '../../../core/ansi/parameters.js';
import { DEL, ESC, isFlowCode, NUL, SOH, SPACE, type Codes } from '../../../core/codes.js';
import type { Parser } from '../../dec/firmware/firmware.js';
import type { Ti924 } from './machine.js';

const CONTROL_START = 0x28;
const CONTROL_STOP = 0x29;

type State = 'ground' | 'escape' | 'second' | 'arguments' | 'pacing' | 'data' | 'data-escape';

/** Terminfo's ti931 has `am` without `xenl`: the cursor leaves the last column at once. */
function wrapAtOnce({ screen }: Ti924): void {
  if (screen.pendingWrap) screen.wrap();
}

export function put931(machine: Ti924, code: number): void {
  show(machine, code);
  wrapAtOnce(machine);
}

/**
 * Parses ESC, one or two letters, and a byte for each parameter. A command that opens a string may
 * be followed by data between `ESC (` and `ESC )`, which never reaches the screen.
 */
export class Parser931 implements Parser {
  private state: State = 'ground';
  /** The letters of the command, a byte each. */
  private key = 0;
  private missing = 0;
  /** Whether the last command may still be followed by data. */
  private takesData = false;
  private sink: StringSink | undefined;
  private readonly parameters = new Parameters();
  /** The first letters of the commands that have two. */
  private readonly prefixes: ReadonlySet<number>;

  constructor(
    private readonly machine: Ti924,
    private readonly table: ControlTable<Ti924>,
  ) {
    this.prefixes = new Set([...table.escape.keys(), ...table.strings.keys()].map((key) => key >> 8));
  }

  get inSequence(): boolean {
    return this.state !== 'ground';
  }

  reset(): void {
    this.state = 'ground';
    this.takesData = false;
    this.sink = undefined;
  }

  receive(codes: Codes, at: number, end: number): number {
    const { machine } = this;
    while (at < end && !machine.interrupted) {
      const code = codes[at];
      if (this.state === 'ground' && code >= SPACE && code < DEL) {
        this.takesData = false;
        at = showRun(machine, codes, at, end);
        wrapAtOnce(machine);
      } else {
        this.step(masked(machine, code));
        at++;
      }
    }
    return at;
  }

  private step(code: number): void {
    const { machine, state } = this;
    if ((state === 'data' || state === 'data-escape') && !isFlowCode(code)) {
      this.inData(code);
    } else if (code === ESC) {
      this.state = 'escape';
    } else if (code < SPACE) {
      // Table C-7: SOH and a digit after the print command ask for buffer pacing, which needs no help here.
      if (code === SOH && state === 'ground' && this.takesData) this.state = 'pacing';
      this.table.c0[code]?.(machine, this.parameters);
    } else if (state === 'ground' || code > DEL) {
      if (code === DEL) return;
      this.reset();
      put931(machine, code);
    } else if (state === 'pacing') {
      this.state = 'ground';
    } else if (state === 'escape') {
      if (code !== DEL) this.begin(code);
    } else if (state === 'second') {
      const pair = (this.key << 8) | code;
      if (this.table.escape.has(pair) || this.table.strings.has(pair)) this.key = pair;
      this.dispatch();
    } else {
      this.parameters.push(code);
      if (--this.missing === 0) this.dispatch();
    }
  }

  private begin(letter: number): void {
    if (letter === CONTROL_START && this.takesData) {
      this.state = 'data';
      return;
    }
    this.reset();
    this.key = letter;
    this.parameters.clear();
    this.missing = this.table.argumentCounts.get(letter) ?? 0;
    if (this.prefixes.has(letter)) this.state = 'second';
    else if (this.missing > 0) this.state = 'arguments';
    else this.dispatch();
  }

  private dispatch(): void {
    const { machine, table, key, parameters } = this;
    const open = table.strings.get(key);
    this.state = 'ground';
    this.takesData = open !== undefined;
    this.sink = open?.(machine, parameters);
    table.escape.get(key)?.(machine, parameters);
  }

  private inData(code: number): void {
    if (this.state === 'data-escape') {
      if (code === CONTROL_STOP) {
        this.sink?.end(true);
        this.reset();
        return;
      }
      this.sink?.put(ESC);
    }
    this.state = code === ESC ? 'data-escape' : 'data';
    if (code !== ESC && code !== NUL) this.sink?.put(code);
  }
}
