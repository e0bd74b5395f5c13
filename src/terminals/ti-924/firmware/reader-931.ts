import type { ControlTable } from '../../../core/ansi/control-table.js';
import { feeding, NO_MACHINE, type SequenceReader } from '../../../core/ansi/sequence-reader.js';
import { Parser931 } from './parser-931.js';

export function reader931(table: ControlTable<unknown>): SequenceReader {
  const parser = new Parser931(NO_MACHINE, table);
  return {
    take: feeding(parser),
    inSequence: () => parser.inSequence,
    escapeCancels: (data) => !data.startsWith('\x1b('),
  };
}
