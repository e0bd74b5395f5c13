import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TextScheduler } from '../../src/worker/engine/text-scheduler.js';

/** How often each of so many flooded terminals is read in ten seconds. */
function readings(t, terminals) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const reader = new TextScheduler();
  const counts = Array(terminals).fill(0);
  const reads = counts.map((_, at) => () => counts[at]++);
  for (let now = 0; now < 10_000; now += 10) {
    for (const read of reads) reader.request(read);
    t.mock.timers.tick(10);
  }
  return counts;
}

describe("the page's copy of the text", () => {
  it('follows a flood five times a second', (t) => assert.deepEqual(readings(t, 1), [50]));

  it('shares 25 readings a second evenly among 50 terminals', (t) => {
    assert.deepEqual(readings(t, 50), Array(50).fill(5));
  });
});
