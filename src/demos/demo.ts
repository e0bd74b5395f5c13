import type { TerminalElement } from '../components/terminal/terminal-element.js';
import type { PageHost } from '../connect/index.js';

/** A terminal's own demo, which shows what sets it apart. */
export interface Demo {
  /** The name of the program's function. */
  name: string;
  about: string;
  /** For `pageLink`. */
  program: (host: PageHost) => Promise<void>;
  /** The values that the program relies on. */
  switches?: Record<string, string>;
  prints?: boolean;
  /** Helps the program from the page's side, until the function that it gives is called. */
  prepare?: (terminal: TerminalElement<unknown>) => () => void;
  /** A button that stands for a part of the terminal which is not on its keyboard. */
  action?: { label: string; run: (terminal: TerminalElement<unknown>) => void };
  /** The terminal's sets besides ASCII, with these `switches`: how each is shown, and its first code. */
  characterSets?: readonly CharacterSet[];
  /** The demo of its graphics option, if it has one. */
  graphics?: Demo;
}

export interface CharacterSet {
  name: string;
  first: number;
  /** What comes before its codes, and after them. */
  select: readonly [string, string];
}

/** The special graphics, which replace the codes from 0x5F up. */
export const LINE_DRAWING: CharacterSet = { name: 'Line drawing', first: 0x5f, select: ['\x1b(0', '\x1b(B'] };

/** The set that `designation` makes G1. */
export const multinational = (designation: string): CharacterSet => ({
  name: 'Other languages',
  first: 0x21,
  select: [`${designation}\x0e`, '\x0f'],
});
