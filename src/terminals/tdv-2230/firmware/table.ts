import { ControlTable, sequenceKey } from '../../../core/ansi/control-table.js';
import type { Control, Handler } from '../../../core/ansi/control.js';
import { Parameters } from '../../../core/ansi/parameters.js';
import type { Tdv } from './machine.js';

const LARGEST_PARAMETER = 255;
const MOST_PARAMETERS = 15;

/** The sequences whose selective parameters each act alone: these finals, and `CSI ? i`. */
const SELECTIVE = new Set([
  ...Array.from('JKginq', (final) => final.charCodeAt(0)),
  sequenceKey(0x3f, 0, 0x69),
]);

const part = new Parameters();

function slice(parameters: Parameters, start: number, end: number): Parameters {
  part.clear();
  for (let index = start; index < end; index++) {
    if (index > start) part.next();
    part.assign(parameters.at(index));
  }
  return part;
}

const withRules =
  (handler: Handler<Tdv>, selective: boolean): Handler<Tdv> =>
  (machine, parameters) => {
    const { count } = parameters;
    for (let index = 0; index <= count; index++) if (parameters.at(index) > LARGEST_PARAMETER) return;
    if (selective && count > 1) {
      for (let index = 0; index < Math.min(count, MOST_PARAMETERS); index++)
        handler(machine, slice(parameters, index, index + 1));
    } else {
      handler(machine, count > MOST_PARAMETERS ? slice(parameters, 0, MOST_PARAMETERS) : parameters);
    }
  };

/**
 * A table whose control sequences follow TDV 2230 9.6.1: one with a parameter over 255 is ignored
 * whole, and several selective parameters are as many sequences. Only 15 parameters count (9.6.2).
 */
export function tableOf(...groups: (readonly Control<Tdv>[])[]): ControlTable<Tdv> {
  const table = new ControlTable(...groups);
  // The rules change nothing for the short sequences that the parser obeys in passing, so those keep their `penChanges`.
  for (const [key, handler] of table.csi)
    table.csi.set(key, Object.assign(withRules(handler, SELECTIVE.has(key)), handler));
  return table;
}
