/** What the system says of a program and of those that it has started. Linux says it in /proc, and others through ps. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const HAS_PROC = existsSync('/proc/self/stat');

/** A process may end at any time, and its files with it. */
function orElse<T>(gone: T, read: () => T): T {
  try {
    return read();
  } catch {
    return gone;
  }
}

const textOf = (path: string) => orElse('', () => readFileSync(path, 'latin1'));

function statOf(folder: string): { state: string; group: number; session: number } {
  const stat = textOf(`${folder}/stat`);
  const [state, , group, session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { state, group: Number(group), session: Number(session) };
}

/** Whether a process or any of its descendants is running or waiting for a disk, and not for input or time. */
export function isWorking(pid: number): boolean {
  if (!HAS_PROC)
    return /^\s*[RDU]/m.test(String(spawnSync('ps', ['-o', 'state=', '-g', String(pid)]).stdout));
  const threads = orElse([], () => readdirSync(`/proc/${pid}/task`)).map((id) => `/proc/${pid}/task/${id}`);
  const childrenOf = (thread: string) => textOf(`${thread}/children`).match(/\d+/g) ?? [];
  // Children first: one that ends meanwhile wakes its parent.
  return (
    threads.flatMap(childrenOf).map(Number).some(isWorking) ||
    threads.some((thread) => /[RD]/.test(statOf(thread).state))
  );
}

/** The process groups of a session but its leader's own, such as the jobs of a shell. Only Linux tells. */
export function jobsOf(leader: number): number[] {
  const all = HAS_PROC ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const members = all.map((pid) => statOf(`/proc/${pid}`)).filter(({ session }) => session === leader);
  return [...new Set(members.map(({ group }) => group))].filter((group) => group !== leader);
}
