import { ControlTable } from '../ansi/control-table.js';
import type { Control, ControlLabel } from '../ansi/control.js';
import type { Parameters } from '../ansi/parameters.js';
import { ansiReader } from '../ansi/readers.js';
import type { ReaderMaker, SequenceReader } from '../ansi/sequence-reader.js';
import type { Model } from '../model.js';
import { xtermTable } from '../xterm/controls.js';

export interface Call {
  control: ControlLabel;
  values: number[];
  /** For each value, whether a colon joins it to the one before. */
  colons: boolean[];
}

interface Syntax {
  controls: readonly ControlLabel[];
  reader: ReaderMaker;
}

/** The syntax of one of a model's modes, or of the dialect named `xterm`. */
export const syntaxOf = ({ modes, readers }: Model, mode: string): Syntax =>
  mode === 'xterm'
    ? { controls: xtermTable.controls, reader: (table) => ansiReader(table, true) }
    : { controls: modes[mode].controls, reader: readers[mode] };

/** A syntax's reader, on a table whose functions only say that they were called. */
export function readerOf({ controls, reader }: Syntax, hear: (call: Call) => void): SequenceReader {
  const spies = controls.map((control): Control<unknown> => {
    const run = (_: unknown, p: Parameters) => {
      const values = Array.from({ length: p.count }, (_, index) => p.at(index));
      hear({ control, values, colons: values.map((_, index) => p.followsColon(index)) });
    };
    if (!('open' in control)) return { ...control, run };
    return {
      ...control,
      open(machine, p) {
        run(machine, p);
        // A string's end counts too, for a syntax in which a command's data is a sequence of its own.
        return { put: () => true, end: () => hear({ control, values: [], colons: [] }) };
      },
    };
  });
  return reader(new ControlTable(spies));
}
