import { LF } from '../../../../core/codes.js';
import type { Machine } from '../../../../core/machine.js';
import type { Effect } from './ansi-watch.js';

/** A prompt may take this many new lines. With more, the host is taken to have gone on to something else. */
const PROMPT_LINES = 2;

/** vttest draws its menu straight after a plot. What a live host writes so soon goes over the plot. */
const GRACE_MILLISECONDS = 1000;

/** Keeps a plot on show after graphics mode, which most programs leave as soon as they have drawn. */
export class LastPlot {
  private newLines = 0;
  private redrawn = false;
  private readonly since: number;

  constructor(private readonly machine: Machine) {
    this.since = machine.clock.now();
  }

  /** Whether a row of text is seen over the plot. Those from before it are not. */
  showsRow(row: number, cursorRow: number): boolean {
    return this.redrawn || (row <= cursorRow && row >= cursorRow - this.newLines);
  }

  /** Takes a code of the host's text, and the effect of the sequence that it ends. Returns whether the plot stays. */
  outlasts(code: number, effect: Effect | undefined): boolean {
    const { events, clock } = this.machine;
    if (effect === 'redraw') this.redrawn = true;
    else if (code !== LF || ++this.newLines <= PROMPT_LINES) return true;
    return events.origin === 'host' && clock.now() - this.since < GRACE_MILLISECONDS;
  }
}
