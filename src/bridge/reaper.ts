import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { GRACE_MS } from './process-group.js';

/** Each line lists the groups that are running. The input ends when the bridge does, however that comes about. */
const SCRIPT = `
while read -r line; do groups=$line; done
[ "$groups" ] || exit 0
kill -s HUP -- $groups
kill -s CONT -- $groups
command -p sleep ${GRACE_MS / 1000}
kill -s KILL -- $groups
`;

/**
 * A process that ends the programs of a bridge which could not do so itself, as after SIGKILL or a crash.
 *
 * Make it before any pty is open: it would inherit the master, and so keep that pty from hanging up.
 */
export class Reaper {
  readonly #leaders = new Set<number>();
  readonly #input: Socket | null;

  constructor() {
    // In a session of its own, it is spared a signal to the bridge's process group.
    const child = spawn('/bin/sh', ['-c', SCRIPT, 'vdt-bridge-reaper'], {
      cwd: '/',
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.#input = child.stdin as Socket | null;
    // Sessions work without it.
    child.on('error', () => undefined).unref();
    this.#input?.on('error', () => undefined).unref();
  }

  watch(leader: number): void {
    this.#leaders.add(leader);
    this.#tell();
  }

  /** Call it as soon as the group is gone, since its number may then be given to another. */
  forget(leader: number): void {
    this.#leaders.delete(leader);
    this.#tell();
  }

  #tell(): void {
    this.#input?.write(`${[...this.#leaders].map((leader) => -leader).join(' ')}\n`);
  }
}
