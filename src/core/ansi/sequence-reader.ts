/** Parsers without a terminal, which say where each sequence begins and ends. */
import type { Receiver } from '../machine.js';
import type { ControlTable } from './control-table.js';

export interface SequenceReader {
  /** Takes a control code, or any code of a sequence. */
  take(code: number): void;
  inSequence(): boolean;
  /** Whether ESC abandons the sequence that starts with `data`. */
  escapeCancels(data: string): boolean;
  /** Whether that sequence is a string that any escape sequence ends. */
  escapeCloses?(data: string): boolean;
}

/** Makes the reader of one syntax. It calls the table's functions with `NO_MACHINE`. */
export type ReaderMaker = (table: ControlTable<unknown>) => SequenceReader;

const nothing = () => undefined;

/** A machine with no screen: a character that breaks off a sequence goes nowhere. */
export const NO_MACHINE = {
  eightBit: true,
  screen: { put: nothing },
  sets: { translate: nothing, gr: [] },
  repertoire: new Set(),
} as never;

/** Gives a parser one code at a time. */
export function feeding(parser: Receiver): (code: number) => void {
  const codes = new Uint16Array(1);
  return (code) => {
    codes[0] = code;
    parser.receive(codes, 0, 1);
  };
}
