/** Each terminal under the xterm dialect, beside @xterm/headless on the same bytes. */
import { terminalTags } from '../scripts/folders.js';
import { ours, timed, xtermHeadless } from './emulators.js';
import { interleave, mapValues } from './measure.js';
import { megabytes, printTable, times, verdict } from './report.js';
import { vimOutput } from './vim.js';
import { chunksOf, workload, WORKLOADS } from './workloads.js';

export async function dialect(plan) {
  const makers = {
    xterm: xtermHeadless,
    ...Object.fromEntries(terminalTags.map((tag) => [tag, () => ours(tag, { dialect: 'xterm' })])),
  };
  const inputs = WORKLOADS.map((name) => [name, workload(name, plan.bytes)]);
  inputs.push(['captured vim output', await vimOutput(plan.bytes, 'xterm-256color')]);
  const rows = [['workload', '@xterm/headless', ...terminalTags, 'target']];
  for (const [name, bytes] of inputs) {
    const results = await interleave(
      mapValues(makers, (make) => timed(make, chunksOf(bytes))),
      plan,
    );
    const leads = terminalTags.map((tag) => results.xterm.time / results[tag].time);
    const speed = `${(bytes.length / 1e3 / results.xterm.time).toFixed(0)} MB/s`;
    rows.push([name, speed, ...leads.map(times), verdict('as fast', Math.min(...leads) >= 1)]);
  }
  printTable(`The xterm dialect, ${megabytes(plan.bytes)} (its time over ours)`, rows);
}
