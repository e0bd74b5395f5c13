import { masked } from '../../../core/ansi/ansi-machine.js';
import { characterOfCode, DEL, ESC, isFlowCode, SPACE, type Codes } from '../../../core/codes.js';
import type { Receiver } from '../../../core/machine.js';
import { codeOfShown } from './character-sets.js';
import { obeyFlow } from './flow.js';
import type { Tdv } from './machine.js';
import { setRelay } from './printing.js';

const STOP = { ansi: '\x1b[4i', vt52: '\x1bX' };

/** TDV 2230 7.4.2: passes the host's data to the printer. Unlike DEC's, it lets NUL and `CSI 5 i` by. */
export class Relay implements Receiver {
  /** What may be the start of the sequence that stops it. */
  private held = '';

  constructor(private readonly machine: Tdv) {}

  reset(): void {
    this.held = '';
  }

  receive(codes: Codes, at: number, end: number): number {
    const { machine } = this;
    while (at < end && !machine.interrupted) {
      const code = masked(machine, codes[at++]);
      if (isFlowCode(code)) obeyFlow(machine, code);
      else if (code > DEL) this.take(Math.max(SPACE, codeOfShown(machine, characterOfCode(code))));
      else if (code !== DEL) this.take(code);
    }
    return at;
  }

  private take(code: number): void {
    const { machine } = this;
    const stop = STOP[machine.switches.mode];
    if (code === ESC) this.release();
    this.held += String.fromCharCode(code);
    // TDV 2230 9.6.1: leading zeroes do not count.
    const held = this.held.replace(/\[0{1,8}/, '[');
    if (held === stop) {
      this.reset();
      setRelay(machine, false);
    } else if (!stop.startsWith(held)) {
      this.release();
    }
  }

  private release(): void {
    this.machine.printer.print(this.held);
    this.reset();
  }
}
