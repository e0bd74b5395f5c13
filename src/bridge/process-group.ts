import { spawnSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';

/** Time for a shell to save its history, or an editor its buffer, after the hang-up. */
export const GRACE_MS = 1000;
const POLL_MS = 10;

/** Returns whether any process was there to take the signal. */
function signalGroup(leader: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}

/** Sends SIGINT to the job that is in the foreground on the terminal of a session's leader. */
export function interruptForeground(leader: number): void {
  const { stdout } = spawnSync('ps', ['-o', 'tpgid=', '-p', String(leader)], { encoding: 'utf8' });
  const group = Number(stdout);
  // Without `ps`, the leader's own group is the best guess.
  signalGroup(group > 1 ? group : leader, 'SIGINT');
}

/** Hangs up on a process group, and kills whatever is left of it after the grace period. */
export async function endProcessGroup(leader: number): Promise<void> {
  signalGroup(leader, 'SIGHUP');
  // A stopped process acts on SIGHUP only once it runs again.
  signalGroup(leader, 'SIGCONT');

  // No event tells that a group is empty. Polling also keeps SIGKILL from a later owner of the number.
  const deadline = performance.now() + GRACE_MS;
  while (signalGroup(leader, 0)) {
    if (performance.now() >= deadline) {
      signalGroup(leader, 'SIGKILL');
      return;
    }
    await delay(POLL_MS);
  }
}
