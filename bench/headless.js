/** The headless core beside three other emulators, on the same bytes. */
import { ours, rivals, timed } from './emulators.js';
import { interleave, mapValues } from './measure.js';
import { megabytes, printTable, times, verdict } from './report.js';
import { vimOutput } from './vim.js';
import { chunksOf, PLAIN, workload, WORKLOADS } from './workloads.js';

export async function headless(plan) {
  const others = await rivals();
  const makers = { ours: () => ours('dec-vt220'), ...others };
  const inputs = WORKLOADS.map((name) => [name, workload(name, plan.bytes)]);
  inputs.push(['captured vim output', await vimOutput(plan.bytes)]);
  const rows = [['workload', 'vdt-elements', ...Object.keys(others), 'target']];
  for (const [name, bytes] of inputs) {
    const results = await interleave(
      mapValues(makers, (make) => timed(make, chunksOf(bytes))),
      plan,
    );
    const speed = (side) => `${(bytes.length / 1e3 / results[side].time).toFixed(0)} MB/s`;
    const lead = mapValues(others, (_, side) => results[side].time / results.ours.time);
    const target = name === PLAIN ? 5 : 4;
    rows.push([
      name,
      speed('ours'),
      ...Object.keys(others).map((side) => `${speed(side)} (${times(lead[side])})`),
      `${verdict(`${target}× xterm.js`, lead['@xterm/headless'] >= target)}; ${verdict('fastest', Math.min(...Object.values(lead)) > 1)}`,
    ]);
  }
  printTable(`Headless, ${megabytes(plan.bytes)} (in brackets, their time over ours)`, rows);
}
