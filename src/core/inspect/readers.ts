import { ControlTable } from '../ansi/control-table.js';
import type { Control, ControlLabel } from '../ansi/control.js';
import type { Parameters } from '../ansi/parameters.js';
import type { SequenceReader } from '../ansi/sequence-reader.js';
import type { Model } from '../model.js';

export interface Call {
  control: ControlLabel;
  values: number[];
}

/** A mode's reader, on a table whose functions only say that they were called. */
export function readerOf(
  { modes, readers }: Model,
  mode: string,
  hear: (call: Call) => void,
): SequenceReader {
  const spies = modes[mode].controls.map((control): Control<unknown> => {
    const run = (_: unknown, p: Parameters) =>
      hear({ control, values: Array.from({ length: p.count }, (_, index) => p.at(index)) });
    if (!('open' in control)) return { ...control, run };
    return {
      ...control,
      open(machine, p) {
        run(machine, p);
        // A string's end counts too, for a syntax in which a command's data is a sequence of its own.
        return { put: () => true, end: () => hear({ control, values: [] }) };
      },
    };
  });
  return readers[mode](new ControlTable(spies));
}
