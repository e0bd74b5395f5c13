import type { AnyTerminal } from '../companion/companion-element.js';

/** For each terminal with printers: what its `printer` switch was before them, and their cables. */
const ports = new WeakMap<AnyTerminal, { before: unknown; cables: Set<PrinterCable> }>();

/** Tells a terminal whether its printer is ready, and leaves it as it was found. */
export class PrinterCable {
  private terminal: AnyTerminal | undefined;
  private offline = false;

  /** Moves the cable to a terminal, or without one takes it out. */
  plug(terminal: AnyTerminal | undefined, offline: boolean): void {
    const last = this.terminal;
    if (terminal === last && offline === this.offline) return;
    this.terminal = terminal;
    this.offline = offline;
    if (last && last !== terminal) {
      ports.get(last)?.cables.delete(this);
      PrinterCable.tell(last);
    }
    if (!terminal) return;
    const port = ports.get(terminal) ?? { before: Reflect.get(terminal, 'printer'), cables: new Set() };
    ports.set(terminal, port);
    port.cables.add(this);
    PrinterCable.tell(terminal);
  }

  private static tell(terminal: AnyTerminal): void {
    const { before, cables = [] } = ports.get(terminal) ?? {};
    const states = Array.from(cables, ({ offline }) => offline);
    if (states.length === 0) ports.delete(terminal);
    const printer = states.length === 0 ? String(before) : states.includes(true) ? 'not-ready' : 'ready';
    terminal.configure({ printer });
  }
}
