import type { AnyTerminal } from '../companion/companion-element.js';

/** A player's part in the visits of a terminal that has `idle-reset`. */
export class VisitPart {
  /** The recording has given way to a visitor, until the reset. */
  aside = false;
  /** A visitor has used the controls since the last reset. */
  private touched = false;
  private attracting: AnyTerminal | undefined;

  /** `stop` takes the recording off the terminal. */
  constructor(
    private readonly player: HTMLElement & { readonly terminal: AnyTerminal | undefined },
    private readonly stop: () => void,
  ) {
    for (const type of ['keydown', 'pointerdown', 'click'])
      player.addEventListener(type, () => {
        this.touched = true;
        this.stay();
      });
  }

  /** Makes the recording the attract recording of this terminal, or of none. */
  attractOn(terminal: AnyTerminal | undefined): void {
    const earlier = this.attracting?.visit;
    if (earlier?.stopPlayer === this.giveWay) earlier.stopPlayer = undefined;
    this.attracting = terminal;
    if (terminal) terminal.visit.stopPlayer = this.giveWay;
  }

  /** Puts the reset off, for a visitor who has used the controls. */
  stay(): void {
    if (this.touched) this.player.terminal?.visit.wait();
  }

  reset(): void {
    this.aside = this.touched = false;
  }

  private readonly giveWay = (): void => {
    this.aside = true;
    this.stop();
  };
}
