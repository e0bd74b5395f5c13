import type { ControlTable } from '../../../core/ansi/control-table.js';
import { Parameters } from '../../../core/ansi/parameters.js';
import { NO_MACHINE, type SequenceReader } from '../../../core/ansi/sequence-reader.js';
import { ESC, SPACE } from '../../../core/codes.js';

/** 912/920 7.1.1: whatever follows ESC is the command. The terminal's own parser takes no other table. */
export function tvi912Reader(table: ControlTable<unknown>): SequenceReader {
  const parameters = new Parameters();
  let codes: number[] = [];
  return {
    take(code) {
      if (codes.length === 0 && code !== ESC) {
        if (code < SPACE) table.c0[code]?.(NO_MACHINE, parameters);
        return;
      }
      codes.push(code);
      const [, command, ...values] = codes;
      if (codes.length < 2 + (table.argumentCounts.get(command) ?? 0)) return;
      codes = [];
      parameters.clear();
      for (const value of values) parameters.push(value);
      table.escape.get(command)?.(NO_MACHINE, parameters);
    },
    inSequence: () => codes.length > 0,
    escapeCancels: () => false,
  };
}
