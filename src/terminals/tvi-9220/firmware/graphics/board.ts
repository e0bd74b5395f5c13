import { CAN, DEL, ESC, FF, SPACE, type Codes } from '../../../../core/codes.js';
import type { GraphicsCommand, GraphicsOption } from '../../../../core/graphics-option.js';
import type { Receiver } from '../../../../core/machine.js';
import type { Dec } from '../../../dec/firmware/machine.js';
import type { Tvi9220Switches } from '../../switches.js';
import { AnsiWatch } from './ansi-watch.js';
import { DRAWN, ENTER, LEAVE, type Command } from './commands.js';
import { Interpreter } from './interpreter.js';
import { LastPlot } from './last-plot.js';
import { Plane } from './plane.js';
import { Tektronix } from './tektronix.js';

const [FS, GS, SET_MODE] = [0x1c, 0x1d, 0x68];
const CANCEL = Uint16Array.of(CAN);

/** Text is searched for a way in this far ahead, since the terminal may take only a little of it at a time. */
const LOOK_AHEAD = 256;

/** ASCII text and the controls below ESC begin no sequence, so they need not be followed. */
function endOfPlainText(codes: Codes, at: number, end: number): number {
  while (at < end && codes[at] < DEL && (codes[at] >= SPACE || codes[at] < ESC)) at++;
  return at;
}

/** The graphics board. It stands in front of the terminal, and takes the host's data while in graphics mode. */
export class GraphicsBoard implements GraphicsOption, Receiver {
  /** Made on the first entry into graphics mode. */
  terminal: Tektronix | undefined = undefined;
  active = false;
  /** There while the plot stays on show after graphics mode. */
  lastPlot: LastPlot | undefined = undefined;
  private interpreter: Interpreter | undefined = undefined;
  private text: Receiver | undefined = undefined;
  private readonly watch = new AnsiWatch();
  private last: Command | undefined = undefined;

  constructor(private readonly machine: Dec<Tvi9220Switches>) {}

  get receiving(): boolean {
    return this.active && !this.diverted;
  }

  get takesKeys(): boolean {
    return this.active && this.terminal?.aiming === true;
  }

  get command(): GraphicsCommand | undefined {
    const { last, terminal } = this;
    const addressed = last === DRAWN.move || last === DRAWN.vector || last === DRAWN.point;
    if (!terminal || !addressed) return last;
    const { x, y } = terminal.plot.beam;
    return { name: last.name, text: `${last.text} ${x}, ${y}` };
  }

  receiver(text: Receiver): Receiver {
    if (this.machine.switches.graphicsBoard === 'off' || this.diverted) return text;
    this.text = text;
    return this;
  }

  receive(codes: Codes, at: number, end: number): number {
    const { interpreter, text, machine } = this;
    if (!this.active || !interpreter) return text ? this.receiveText(text, codes, at, end) : end;
    while (at < end && !machine.interrupted) {
      const aiming = this.takesKeys;
      this.last = interpreter.take(codes[at++]);
      if (aiming !== this.takesKeys) machine.updateIndicators();
      if (this.last !== LEAVE) continue;
      this.leave();
      this.lastPlot = new LastPlot(machine);
      machine.updateIndicators();
      break;
    }
    return at;
  }

  /** Goes back to text, and takes the plot off the tube. It stays in memory. */
  leave(): void {
    this.active = false;
    this.lastPlot = this.interpreter = undefined;
    if (this.terminal) this.terminal.aiming = this.terminal.bypass = false;
  }

  /** Forgets the plot, and all that the host has selected. */
  reset(): void {
    this.leave();
    this.terminal = undefined;
    this.watch.state = 'ground';
  }

  /** The plane has the raster's dots, so a change of width erases it, as it does the text. */
  fitWidth(): void {
    const plot = this.terminal?.plot;
    if (!plot) return;
    plot.plane = new Plane(this.machine.screen.columns);
    plot.erase();
    this.lastPlot = undefined;
  }

  /** Takes the bytes of a key, and returns those that are for the host as they stand. */
  keyed(bytes: string): string {
    if (!bytes) return bytes;
    this.lastPlot = undefined;
    if (!this.takesKeys) return bytes;
    // A report has room for one byte, so a function key cannot end it.
    const isSequence = bytes.length > 1 && bytes.charCodeAt(0) === ESC;
    if (isSequence || bytes.charCodeAt(0) > DEL) return '';
    this.terminal?.reportCrosshair(bytes[0]);
    return bytes.slice(1);
  }

  /** Codes that are shown or printed are not obeyed, here as in text. */
  private get diverted(): boolean {
    const { displayControls, printMode } = this.machine.switches;
    return displayControls === 'on' || printMode === 'controller' || printMode === 'bidirectional';
  }

  /** Gives the terminal the text up to the next code that may lead into graphics mode. */
  private receiveText(text: Receiver, codes: Codes, at: number, end: number): number {
    const { watch, machine } = this;
    const mask = machine.eightBit ? 0xffff : 0xff7f;
    const first = codes[at] & mask;
    const escaped = watch.state === 'escape';
    this.last = undefined;
    if (watch.state !== 'string' && (first === GS || first === FS || (first === FF && escaped))) {
      if (watch.state !== 'ground') text.receive(CANCEL, 0, 1);
      const interpreter = this.enter();
      if (escaped) interpreter.take(ESC);
      this.last = interpreter.take(first);
      return at + 1;
    }
    const most = Math.min(end, at + LOOK_AHEAD);
    if (watch.state === 'ground' && !this.lastPlot) {
      const plain = endOfPlainText(codes, at, most);
      if (plain > at) return text.receive(codes, at, plain);
    }
    let stop = at + 1;
    for (; stop < most; stop++) {
      const code = codes[stop] & mask;
      if (code === GS || code === FS || code === FF || (codes[stop - 1] & mask) === SET_MODE) break;
    }
    const next = text.receive(codes, at, stop);
    for (; at < next; at++) this.follow(codes[at] & mask);
    return next;
  }

  private follow(code: number): void {
    const effect = this.watch.take(code);
    if (effect === 'enter') this.enter();
    if (!this.lastPlot?.outlasts(code, effect)) this.lastPlot = undefined;
  }

  private enter(): Interpreter {
    const terminal = (this.terminal ??= new Tektronix(this.machine));
    terminal.plot.select('alpha');
    this.active = true;
    this.lastPlot = undefined;
    this.watch.state = 'ground';
    this.last = ENTER;
    this.machine.updateIndicators();
    return (this.interpreter = new Interpreter(this.machine, terminal));
  }
}
