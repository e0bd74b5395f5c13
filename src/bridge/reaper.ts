import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { GRACE_MS } from './process-group.js';
import { spawnShell } from './pty-device.js';

/** Each line lists the groups that are running. The input ends when the bridge does, however that comes about. */
const SCRIPT = `
while read -r line; do groups=$line; done
if [ "$groups" ]; then
  kill -s HUP -- $groups
  kill -s CONT -- $groups
  command -p sleep ${GRACE_MS / 1000}
  kill -s KILL -- $groups
fi
[ -z "$1" ] || command -p rm -rf -- "$1"
`;

/** A process that ends the programs of a bridge which could not do so itself, as after SIGKILL or a crash. */
export class Reaper {
  readonly #leaders = new Set<number>();
  readonly #input: Socket | null;
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;

  /** It removes a temporary `folder` too. */
  constructor(folder = '') {
    // In a session of its own, it is spared a signal to the bridge's process group.
    const child = spawnShell([SCRIPT, 'vdt-bridge-reaper', folder], ['pipe', 'ignore', 'ignore'], {
      cwd: '/',
    });
    this.#child = child;
    this.#ended = new Promise((resolve) => child.once('close', resolve));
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

  /** Has it do its work now, and waits until it has gone. */
  async close(): Promise<void> {
    this.#child.ref();
    this.#input?.end();
    await this.#ended;
  }

  #tell(): void {
    this.#input?.write(`${[...this.#leaders].map((leader) => -leader).join(' ')}\n`);
  }
}
