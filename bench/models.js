/** The other models beside the first, on the same operations in their own syntax. */
import { models as kit } from '../src/terminals/index.js';
import { ours, timed } from './emulators.js';
import { interleave, mapValues } from './measure.js';
import { ms, printTable, times, verdict } from './report.js';
import { ANSI, chunksOf, TELEVIDEO, workload, WORKLOADS } from './workloads.js';

/** A terminal that knows no ANSI shows the rest of the sequence. */
function syntaxOf(model) {
  const terminal = ours(model);
  terminal.write(['\x1b[1;1H']);
  return terminal.screen()[0].trim() ? TELEVIDEO : ANSI;
}

const SYNTAX = mapValues(kit, (_, model) => syntaxOf(model));

export async function models(plan) {
  const [base, ...others] = Object.keys(SYNTAX);
  const rows = [['workload', base, ...others, 'target']];
  for (const name of WORKLOADS) {
    const inputs = new Map([ANSI, TELEVIDEO].map((syntax) => [syntax, workload(name, plan.bytes, syntax)]));
    const sides = mapValues(SYNTAX, (syntax, model) =>
      timed(() => ours(model), chunksOf(inputs.get(syntax))),
    );
    const results = await interleave(sides, plan);
    const ratios = others.map((model) => results[model].time / results[base].time);
    rows.push([
      name,
      ms(results[base].time),
      ...ratios.map(times),
      verdict('≤ 1.5×', Math.max(...ratios) <= 1.5),
    ]);
  }
  printTable(`The other models (their time over that of ${base})`, rows);
}
