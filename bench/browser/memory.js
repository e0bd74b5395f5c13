/** The memory of a whole browser. A heap figure would miss the worker, the canvases and the DOM. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { mapValues } from '../measure.js';

/** The lines of Linux's `smaps_rollup`, in which shared pages count once in all. */
const LINES = { all: 'Pss', heaps: 'Pss_Anon', pixels: 'Pss_Shmem', code: 'Pss_File' };

/** Elsewhere only the total is known, and shared pages count for each process. */
function reportOf(pid) {
  if (process.platform !== 'linux') return `Pss: ${execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])}`;
  try {
    return readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return '';
    throw error;
  }
}

export async function processesOf(page) {
  const session = await page.browser().target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.map(({ id }) => id);
}

/** In bytes: `all`, and its parts. */
export function memoryOf(processes) {
  const reports = processes.map(reportOf).join('\n');
  return mapValues(LINES, (line) =>
    [...reports.matchAll(new RegExp(`^${line}:\\s+(\\d+)`, 'gm'))].reduce(
      (sum, [, kibibytes]) => sum + 1024 * kibibytes,
      0,
    ),
  );
}

export async function collectGarbage(page) {
  const sessions = [await page.createCDPSession(), ...page.workers().map(({ client }) => client)];
  for (const session of sessions) await session.send('HeapProfiler.collectGarbage');
}

/**
 * What is kept once the page has been left alone. Sooner than that, a browser still has the garbage of its start,
 * and terminals lack their text and the buffers that a blink needs.
 */
export async function memoryAtRest(page, milliseconds) {
  // Asked later, this wakes the page, which paints again the tiles that it had dropped.
  const processes = await processesOf(page);
  await sleep(milliseconds);
  await collectGarbage(page);
  return memoryOf(processes);
}
