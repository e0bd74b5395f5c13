import type { Machine } from '../../../core/machine.js';

/** Table 5-8: neither the host nor the keyboard changes the screen until a page print has gone out. */
export class PagePrint {
  private underWay = false;
  /** What the keys have asked of the screen meanwhile. */
  private deferred: (() => void)[] = [];

  constructor(private readonly machine: Machine) {}

  /** Under instant timing, a printer that is ready takes the page in no time. */
  get haltsScreen(): boolean {
    const { printer, switches } = this.machine;
    return (
      this.underWay && (printer.busy || (switches.timing === 'authentic' && switches.printer === 'ready'))
    );
  }

  /** Call once a page has been given to the printer port. */
  start(): void {
    this.underWay = this.machine.printer.waiting > 0;
  }

  /** Lets a key act on the screen now, or once the page has gone. */
  whenDone(action: () => void): void {
    if (this.haltsScreen) this.deferred.push(action);
    else action();
  }

  /** Call when the printer has taken bytes, or has been taken away. */
  update(): void {
    const { printer } = this.machine;
    if (printer.waiting === 0) this.underWay = false;
    if (this.haltsScreen || this.deferred.length === 0) return;
    for (const action of this.deferred.splice(0)) this.whenDone(action);
    printer.flush();
  }

  cancel(): void {
    this.underWay = false;
    this.deferred = [];
  }
}
