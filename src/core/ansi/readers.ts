import type { ControlTable } from './control-table.js';
import { AnsiParser } from './parser.js';
import { feeding, NO_MACHINE, type SequenceReader } from './sequence-reader.js';
import { Vt52Parser } from './vt52-parser.js';

export function ansiReader(table: ControlTable<unknown>, colours = false): SequenceReader {
  const parser = new AnsiParser(NO_MACHINE, table, colours);
  // The title that is sent under `screen` is a string too.
  const title = table.strings.has(0x6b) ? 'k' : '';
  const opens = (data: string, finals: string) =>
    finals.includes(data[0] === '\x1b' ? data[1] : String.fromCharCode(data.charCodeAt(0) - 0x40));
  return {
    take: feeding(parser),
    inSequence: () => parser.inSequence,
    escapeCancels: (data) => !opens(data, `PX]^_${title}`),
    escapeCloses: (data) => opens(data, `P]^_${title}`),
  };
}

export function vt52Reader(table: ControlTable<unknown>): SequenceReader {
  const parser = new Vt52Parser(NO_MACHINE, table);
  return { take: feeding(parser), inSequence: () => parser.inSequence, escapeCancels: () => true };
}
