import { characterTime } from '../line/pacer.js';
import type { Machine } from '../machine.js';
import { TYPING_STEP } from './typist.js';

/** So many characters are sent between two chances to hear an XOFF. */
const FEW = 8;

/** Each piece costs a trip to the page. So for a host that keeps up, a piece is this share of what it has taken. */
const GROWTH = 1 / 1024;

/** At the line's speed, a piece lasts no more than this many milliseconds, or is one character. */
const PIECE_TIME = 4;

export interface PastePace {
  /** The milliseconds after each character, and after each line. */
  delays?: number[];
  /**
   * The paste keeps to the line's speed, since a buffer on the way to the host would not heed its XOFF. A host that
   * echoes it sooner shows that no buffer holds any, and gets the next piece at once.
   */
  atLineSpeed?: boolean;
}

/** Decides how long each piece of a paste is, and how long to pause after it. */
export class PastePacer {
  /** How much the host has taken since the last paste began, or since its last XOFF. */
  taken = 0;
  /** The printable ASCII that has been sent at the line's speed, and has not come back. */
  unechoed = '';
  /** Whether the host has echoed the last piece sooner than the line could have carried it. */
  #echoedEarly = false;
  #endPause: (() => void) | undefined;

  constructor(private readonly machine: Machine) {}

  get pausing(): boolean {
    return this.#endPause !== undefined;
  }

  /** Takes a code from the host, which may be an echo. */
  hear(code: number): void {
    if (code !== this.unechoed.charCodeAt(0)) return;
    this.unechoed = this.unechoed.slice(1);
    if (this.unechoed || !this.pausing) return;
    this.#echoedEarly = true;
    this.stopPausing();
  }

  /** The length of the next piece. It `grows` where each piece costs a trip to the page. */
  lengthFor(pace: PastePace, grows: boolean): number {
    if (pace.delays?.[0]) return 1;
    const byTime = this.#echoedEarly && this.taken ? Infinity : PIECE_TIME / this.#timeEach(pace);
    return Math.min(TYPING_STEP, byTime, Math.max(FEW, grows ? this.taken * GROWTH : 0));
  }

  /** Pauses after a piece, which has become so many `bytes`. */
  pauseAfter(piece: string, bytes: number, pace: PastePace): void {
    const { switches, clock } = this.machine;
    const { atLineSpeed, delays: [afterCharacter = 0, afterLine = 0] = [] } = pace;
    let pause = afterCharacter + (piece.endsWith('\r') ? afterLine : 0);
    this.taken += piece.length;
    this.#echoedEarly = false;
    // No echo cuts short a wait that the page has asked for.
    if (pause || switches.timing === 'authentic') this.unechoed = '';
    else if (atLineSpeed) this.unechoed += piece.replace(/[^ -~]/g, '');
    // A delay begins once the piece has crossed the line.
    if (pause || atLineSpeed) pause += this.#timeEach(pace) * bytes;
    // A timer drops a fraction of a millisecond, and would run ahead of the line.
    if (pause) this.#endPause = clock.after(Math.ceil(pause), () => (this.#endPause = undefined));
  }

  stopPausing(): void {
    this.#endPause?.();
    this.#endPause = undefined;
  }

  #timeEach({ atLineSpeed }: PastePace): number {
    const { switches } = this.machine;
    return atLineSpeed || switches.timing === 'authentic' ? characterTime(switches, switches.baud) : 0;
  }
}
