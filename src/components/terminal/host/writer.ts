import { viewOf } from '../../../core/codes.js';
import type { Origin } from '../../../core/origin.js';
import type { RemoteTerminal } from '../../../worker/client/remote-terminal.js';
import type { EventDispatcher } from '../event-dispatcher.js';

/** Once this many bytes wait in writes that nobody awaits, `write()` rejects. */
const WRITE_LIMIT = 64 << 20;

/** The copy can be handed to the worker, and leaves the caller free to reuse the array. */
export const copyOf = (data: Uint8Array | string) =>
  typeof data === 'string' ? data : new Uint8Array(viewOf(data));

/** Hands writes to the terminal, announces them, and bounds how much may wait. */
export class Writer {
  private waitingBytes = 0;

  constructor(
    private readonly terminal: RemoteTerminal,
    private readonly events: EventDispatcher,
  ) {}

  async write(data: Uint8Array | string, origin: Origin): Promise<void> {
    if (this.waitingBytes >= WRITE_LIMIT) {
      throw new RangeError(
        `${WRITE_LIMIT >> 20} MiB are waiting, so this write was refused. Await write() to go at the terminal's pace.`,
      );
    }
    const copy = copyOf(data);
    const { length } = copy;
    this.waitingBytes += length;
    try {
      const processed = this.terminal.request(
        { type: 'write', data: copy, origin },
        typeof copy === 'string' ? [] : [copy.buffer],
      );
      if (origin !== 'seek')
        this.events.emit('receive', { data: typeof data === 'string' ? data : viewOf(data) });
      await processed;
    } finally {
      this.waitingBytes -= length;
    }
  }
}
