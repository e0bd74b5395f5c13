import { CSI, isFlowCode, NUL, SPACE, type Codes } from '../codes.js';
import type { Receiver } from '../machine.js';
import { masked, type Ansi } from './ansi-machine.js';
import { passedOn } from './printable.js';

/** The sequences that the terminal keeps for itself in printer controller mode. Each starts with a control. */
interface ControllerSequences {
  enter: readonly string[];
  leave: readonly string[];
}

export const ANSI_CONTROLLER = { enter: ['\x1b[5i', '\x9b5i'], leave: ['\x1b[4i', '\x9b4i'] };
export const VT52_CONTROLLER = { enter: ['\x1bW'], leave: ['\x1bX'] };

/** VT220 4.14: sends the host's data to the printer, but for NUL, XON, XOFF and its own sequences. */
export class PrinterController implements Receiver {
  sequences: ControllerSequences = ANSI_CONTROLLER;
  /** Passes the eighth bit on even in a mode that does not read it. */
  keepsEighthBit = false;
  /** What may be the start of one of the sequences. */
  private held = '';

  constructor(
    private readonly machine: Ansi,
    private readonly flow: (code: number) => void,
    private readonly leave: () => void,
    /** Where the data goes, if not to the printer. */
    private readonly output = (bytes: string) => machine.printer.print(bytes),
  ) {}

  reset(): void {
    this.held = '';
  }

  receive(codes: Codes, at: number, end: number): number {
    while (at < end && !this.machine.interrupted) this.take(codes[at++]);
    return at;
  }

  take(received: number): void {
    const code = this.keepsEighthBit ? received : masked(this.machine, received);
    if (isFlowCode(code)) this.flow(code);
    else if (code !== NUL && !this.hold(code)) this.print(code);
  }

  /** Returns whether the code starts or continues one of the sequences. */
  private hold(code: number): boolean {
    if (code < SPACE || code === CSI) this.release();
    else if (this.held === '') return false;
    const { enter, leave } = this.sequences;
    const text = this.held + String.fromCharCode(code);
    const sequence = [...enter, ...leave].find((each) => each.startsWith(text));
    if (sequence === undefined) {
      this.release();
      return false;
    }
    this.held = sequence === text ? '' : text;
    if (leave.includes(text)) this.leave();
    return true;
  }

  private release(): void {
    for (let at = 0; at < this.held.length; at++) this.print(this.held.charCodeAt(at));
    this.held = '';
  }

  private print(code: number): void {
    this.output(passedOn(this.machine, code));
  }
}
