import { applyTabStops } from '../../../core/ansi/controls/tabs.js';
import type { Firmware } from '../../../core/firmware.js';
import type { Modifiers, Receiver } from '../../../core/machine.js';
import type { Picture } from '../../../core/screen/picture.js';
import { Row } from '../../../core/screen/row.js';
import { ROWS } from '../spec.js';
import { COLUMNS } from '../switches.js';
import { resolveAttributes } from './attributes.js';
import { settle } from './cursor.js';
import { SETS, Tvi912Keyboard } from './keyboard.js';
import type { Keys } from './keys.js';
import { portTime, printerLine, wiring } from './line.js';
import { powerOn, showPage, type Tvi912 } from './machine.js';
import { Tvi912Parser } from './parser.js';

/** The firmware of both models, which differ in their keys alone. */
export class Tvi912Firmware implements Firmware {
  private readonly keyboard: Tvi912Keyboard;
  private readonly parser: Tvi912Parser;
  private readonly shown = Array.from({ length: ROWS }, () => new Row());

  constructor(
    private readonly machine: Tvi912,
    keys: Keys,
  ) {
    this.keyboard = new Tvi912Keyboard(machine, keys);
    this.parser = new Tvi912Parser(machine, 'host');
    machine.modem.wiring = () => wiring(machine);
    machine.printer.line = () => printerLine(machine);
    machine.printer.delivered = () => (machine.printsPage &&= machine.printer.waiting > 0);
    for (const name in machine.switches) this.switchChanged(name);
    if (machine.switches.timing === 'authentic') machine.clock.after(0, () => this.beep());
  }

  receiver(): Receiver {
    return this.parser;
  }

  line() {
    return { receiveBaud: this.machine.switches.baud, xoffAt: Infinity, xonAt: 0 };
  }

  flow(): void {
    // The terminal knows neither XON nor XOFF.
  }

  connected(): void {
    this.machine.transmitter.cancel();
  }

  reset(): void {
    const { machine } = this;
    this.parser.reset();
    this.keyboard.reset();
    // 912/920 7.4: it is switched off and on, which ends a send or a print.
    machine.transmitter.cancel();
    machine.printer.discard();
    machine.settings.recall();
    powerOn(machine);
    this.beep();
  }

  switchChanged(name: string): void {
    const { machine } = this;
    const { switches, screen, transmitter } = machine;
    transmitter.minimumTime = portTime(switches, switches.baud);
    machine.modem.update();
    if (name === 'tabStops') applyTabStops(screen, switches.tabStops);
    if (name === 'secondPage' && switches.secondPage === 'off') {
      showPage(machine, 0);
      settle(machine);
    }
  }

  press(key: string, modifiers: Modifiers): void {
    this.keyboard.press(key, modifiers);
  }

  type(text: string): void {
    this.keyboard.type(text);
  }

  keyboardSets() {
    return SETS;
  }

  sendKeys(bytes: string): void {
    this.keyboard.send(bytes);
  }

  forgetSequences(): void {
    this.parser.reset();
  }

  picture(): Picture {
    const { screen, switches } = this.machine;
    const { row, column } = screen;
    resolveAttributes(screen.rows, this.shown);
    return {
      columns: COLUMNS,
      rows: this.shown,
      cursor: { row, column, visible: true, style: 'block', blinks: switches.cursorBlink === 'on' },
      reverse: false,
      dotStretch: false,
    };
  }

  indicators() {
    const { alphaLock, funct, locked } = this.keyboard;
    return { lock: alphaLock, funct, wait: locked };
  }

  /** 912/920 5.3: it beeps as it is switched on. */
  private beep(): void {
    this.machine.events.emit('bell', { kind: 'warning' });
  }
}
