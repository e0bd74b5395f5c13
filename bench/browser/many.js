/** A page full of terminals, from a cold start. */
import { interleave, mapValues } from '../measure.js';
import { atMost, megabytes, ms, printTable, times, verdict } from '../report.js';
import { memoryAtRest } from './memory.js';
import { HEADING, SIDES, withPage } from './stage.js';

const PARTS = {
  heaps: 'of it private: heaps, canvases',
  pixels: 'of it shared: tiles, frames',
  code: "of it files: the browser's code",
};

/** What `fill` gives, and the memory that it adds to an empty page. */
const withMemory = (plan, fill) =>
  withPage(async (stage) => {
    const empty = await memoryAtRest(stage.page, plan.rest);
    const figures = await fill(stage);
    const full = await memoryAtRest(stage.page, plan.rest);
    return { ...figures, ...mapValues(full, (bytes, part) => bytes - empty[part]) };
  });

export async function many(plan) {
  const run = (name) => () =>
    withMemory(plan, async ({ page, call }) => {
      const { time, visible } = await call('open', name, plan.terminals);
      const screen = [];
      for (let index = 0; index < visible; index++) screen.push(...(await call('screen', index)));
      return { time, visible, screen, workers: page.workers().length };
    });
  const { ours, xterm } = await interleave(
    mapValues(SIDES, (_, name) => run(name)),
    { ...plan, warmUps: 0 },
  );
  const bare = await withMemory(plan, ({ call }) => call('openCanvases', ours.visible));
  printTable(`${plan.terminals} terminals, ${ours.visible} of them in view`, [
    HEADING,
    [
      'until those in view are painted',
      ms(ours.time),
      ms(xterm.time),
      ...atMost(ours.time / xterm.time, 0.5),
    ],
    ['workers', ours.workers, xterm.workers, '', verdict('one', ours.workers === 1)],
    ['memory', megabytes(ours.all), megabytes(xterm.all), times(ours.all / xterm.all), 'none'],
    ...Object.entries(PARTS)
      .filter(([part]) => ours[part] !== 0)
      .map(([part, title]) => [title, megabytes(ours[part]), megabytes(xterm[part]), '', '']),
    [`${ours.visible} bare canvases in a worker`, megabytes(bare.all), '', times(bare.all / xterm.all), ''],
  ]);
}
