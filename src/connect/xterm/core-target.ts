import { guarded } from './emitter.js';
import type { Target, Wiring } from './target.js';

/** As on an element, so many bytes may wait. */
const WRITE_LIMIT = 64 << 20;

/** What `createTerminal` gives, with the members that its public type leaves out. */
export interface CoreTerminal {
  readonly switches: { columns?: number; encoding: '8-bit' | 'utf-8'; dialect: 'native' | 'xterm' };
  snapshot(): { columns: number; lines: unknown[] };
  on(type: string, listener: (detail: never) => void): () => void;
  writeFrom(origin: 'host', data: Uint8Array | string): void;
  lend(switches: object): void;
  endLoans(names: string[]): void;
  reset(): void;
}

/** Writes wait for a later task, as in xterm.js, whose users may listen for an answer only after asking. */
export function coreTarget(
  terminal: CoreTerminal,
  { dialect, signal, transmitted, rang, changed }: Wiring,
): Target {
  const { columns: width, lines } = terminal.snapshot();
  const stops = [
    terminal.on('transmit', transmitted),
    terminal.on('bell', rang),
    terminal.on('switch-change', changed),
  ];
  const queue: (() => void)[] = [];
  let waitingBytes = 0;
  let released = false;
  function flush(): void {
    for (const action of queue.splice(0)) if (!released) guarded(action);
  }
  const inTurn = (...actions: (() => void)[]) => {
    if (queue.length === 0) setTimeout(flush);
    queue.push(...actions);
  };

  if (dialect) terminal.lend({ dialect });
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    flush();
    released = true;
    if (dialect) terminal.endLoans(['dialect']);
  });
  return {
    settings() {
      const { columns = width, encoding, dialect } = terminal.switches;
      return { columns, rows: lines.length, dialect, encoding: dialect === 'xterm' ? 'utf-8' : encoding };
    },
    widens: 'columns' in terminal.switches,
    write(data, done) {
      if (waitingBytes >= WRITE_LIMIT)
        throw new RangeError(`${WRITE_LIMIT >> 20} MiB are waiting. Wait for the callback of write().`);
      const copy = typeof data === 'string' ? data : new Uint8Array(data);
      waitingBytes += copy.length;
      inTurn(() => {
        waitingBytes -= copy.length;
        // A core terminal has no event for what `configure()` changes.
        changed();
        terminal.writeFrom('host', copy);
      }, done);
    },
    reset: () => inTurn(() => terminal.reset()),
  };
}
