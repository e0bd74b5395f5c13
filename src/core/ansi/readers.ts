import type { ControlTable } from './control-table.js';
import { AnsiParser } from './parser.js';
import { feeding, NO_MACHINE, type SequenceReader } from './sequence-reader.js';
import { Vt52Parser } from './vt52-parser.js';

export function ansiReader(table: ControlTable<unknown>): SequenceReader {
  const parser = new AnsiParser(NO_MACHINE, table);
  const opens = (data: string, finals: string) =>
    finals.includes(data[0] === '\x1b' ? data[1] : String.fromCharCode(data.charCodeAt(0) - 0x40));
  return {
    take: feeding(parser),
    inSequence: () => parser.inSequence,
    escapeCancels: (data) => !opens(data, 'PX]^_'),
    escapeCloses: (data) => opens(data, 'P]^_'),
  };
}

export function vt52Reader(table: ControlTable<unknown>): SequenceReader {
  const parser = new Vt52Parser(NO_MACHINE, table);
  return { take: feeding(parser), inSequence: () => parser.inSequence, escapeCancels: () => true };
}
