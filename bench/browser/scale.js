/** Ten times the input, through an element: time should grow with it, and memory should not. */
import { setTimeout as sleep } from 'node:timers/promises';
import { interleave } from '../measure.js';
import { atMost, megabytes, ms, printTable, times } from '../report.js';
import { collectGarbage, memoryAtRest, memoryOf, processesOf } from './memory.js';
import { withPage } from './stage.js';

const SAMPLE_MILLISECONDS = 10;

async function peakDuring(page, work) {
  const processes = await processesOf(page);
  const done = work();
  let peak = 0;
  for (let result; !result; result = await Promise.race([done, sleep(SAMPLE_MILLISECONDS)]))
    peak = Math.max(peak, memoryOf(processes).all);
  return peak;
}

export async function scale(plan) {
  const run = (repeats) => () =>
    withPage(async ({ page, call }) => {
      const afresh = () => call('clear').then(() => collectGarbage(page));
      await call('prepare', plan.bytes);
      const empty = (await memoryAtRest(page, plan.rest)).all;
      await call('open', 'ours', 1);
      await call('flood');
      await afresh();
      // Sampling takes a core, so the time is that of another flood.
      const timed = await call('flood', repeats);
      await afresh();
      const peak = await peakDuring(page, () => call('flood', repeats));
      return { ...timed, peak: peak - empty, kept: (await memoryAtRest(page, plan.rest)).all - empty };
    });
  const sides = { small: run(1), large: run(10), huge: run(100) };
  const { small, large, huge } = await interleave(sides, { ...plan, warmUps: 0 });
  const row = (title, key, format, limit) => [
    title,
    format(small[key]),
    format(large[key]),
    ...(limit ? atMost(large[key] / small[key], limit) : [times(large[key] / small[key]), 'none']),
    format(huge[key]),
  ];
  // "Linear" and "flat" each allow a tenth for noise.
  printTable('Ten times the input', [
    [
      'measure',
      megabytes(plan.bytes),
      megabytes(10 * plan.bytes),
      'ratio',
      'target',
      megabytes(100 * plan.bytes),
    ],
    row('write() to painted', 'time', ms, 11),
    row('memory at its peak', 'peak', megabytes),
    row('memory afterwards', 'kept', megabytes, 1.1),
  ]);
}
