/** The memory of a whole browser. A heap figure would miss the worker, the canvases and the DOM. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** On Linux, shared pages count once in all. Elsewhere they count for each process, and only `Pss` is known. */
function kibibytesOf(pid, kind) {
  if (process.platform !== 'linux')
    return kind === 'Pss' ? Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])) : NaN;
  try {
    const report = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
    return Number(new RegExp(`^${kind}:\\s+(\\d+)`, 'm').exec(report)?.[1] ?? 0);
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return 0;
    throw error;
  }
}

export async function processesOf(page) {
  const session = await page.browser().target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.map(({ id }) => id);
}

/** In bytes. `kind` is a line of Linux's `smaps_rollup`. */
export const memoryOf = (processes, kind = 'Pss') =>
  1024 * processes.reduce((sum, pid) => sum + kibibytesOf(pid, kind), 0);

export async function collectGarbage(page) {
  const sessions = [await page.createCDPSession(), ...page.workers().map(({ client }) => client)];
  for (const session of sessions) await session.send('HeapProfiler.collectGarbage');
}

/**
 * What is kept once the page has been left alone. Sooner than that, a browser still has the garbage of its start,
 * and terminals lack their text and the buffers that a blink needs.
 */
export async function memoryAtRest(page, milliseconds) {
  await sleep(milliseconds);
  await collectGarbage(page);
  const processes = await processesOf(page);
  return {
    all: memoryOf(processes),
    heaps: memoryOf(processes, 'Pss_Anon'),
    pixels: memoryOf(processes, 'Pss_Shmem'),
    code: memoryOf(processes, 'Pss_File'),
  };
}
