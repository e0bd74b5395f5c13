/** A flood from `write()` to painted, and what it costs the main thread. */
import { interleave, mapValues } from '../measure.js';
import { atLeast, atMost, megabytes, ms, printTable, verdict } from '../report.js';
import { HEADING, SIDES, withPage } from './stage.js';

export async function flood(plan) {
  let version;
  const run = (name) => () =>
    withPage(async ({ page, call }) => {
      version = await page.browser().version();
      await call('open', name, 1);
      await call('prepare', plan.bytes);
      for (let left = plan.warmUps; left > 0; left--) await call('flood');
      await call('clear');
      const before = await page.metrics();
      const result = await call('flood');
      return { ...result, main: 1000 * ((await page.metrics()).TaskDuration - before.TaskDuration) };
    });
  const { ours, xterm } = await interleave(
    mapValues(SIDES, (_, name) => run(name)),
    { warmUps: 0, runs: plan.floods },
  );
  const long = ({ runs }) => runs.reduce((sum, { longTasks }) => sum + longTasks, 0);
  printTable(`A flood of ${megabytes(plan.bytes)} in ${version}`, [
    HEADING,
    [
      'write() to painted (theirs over ours)',
      ms(ours.time),
      ms(xterm.time),
      ...atLeast(xterm.time / ours.time, 3),
    ],
    ['main thread (ours over theirs)', ms(ours.main), ms(xterm.main), ...atMost(ours.main / xterm.main, 0.1)],
    ['long tasks in all runs', long(ours), long(xterm), '', verdict('none', long(ours) === 0)],
  ]);
}
