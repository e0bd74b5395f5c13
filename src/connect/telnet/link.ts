import type { Link, LinkTerminal } from '../link.js';
import { BREAK, GREETING, LF, Telnet } from './protocol.js';

/** The host's bytes are read this many at a time, which bounds the replies that wait. */
const SLICE = 1 << 14;
const UNATTACHED = { terminalType: 'unknown', columns: 80, rows: 24 };

/** Speaks telnet over one connection. */
export function telnetOver(wire: Link, terminalType?: string): Link {
  const reader = wire.readable.getReader();
  const writer = wire.writable.getWriter();
  let terminal: LinkTerminal | undefined;
  let shown: ReadableStreamDefaultController<Uint8Array>;
  let unread: Uint8Array = new Uint8Array();
  const telnet = new Telnet(() => ({
    ...(terminal?.settings ?? UNATTACHED),
    ...(terminalType && { terminalType }),
  }));
  const send = async (bytes: number[]) => {
    if (bytes.length > 0) await writer.write(Uint8Array.from(bytes));
  };
  /** A wire that has failed says so at its next use. */
  const post = (bytes: number[]) => void send(bytes).catch(() => undefined);

  /** The terminal echoes only the CR, and the host's answer would overwrite the line. */
  const echoLineFeed = () => telnet.needsEcho && shown.enqueue(Uint8Array.of(LF));

  post(GREETING);
  return {
    attach(given, signal) {
      terminal = given;
      given.addEventListener('break', () => post(BREAK), { signal });
      given.addEventListener('switch-change', () => post(telnet.resize()), { signal });
      signal.addEventListener('abort', () => given.needEcho?.(false));
    },
    readable: new ReadableStream(
      {
        start: (controller) => void (shown = controller),
        async pull(controller) {
          const bytes = unread.length > 0 ? unread : (await reader.read()).value;
          if (!bytes) {
            controller.close();
            return;
          }
          unread = bytes.subarray(SLICE);
          const neededEcho = telnet.needsEcho;
          const { data, replies } = telnet.receive(bytes.subarray(0, SLICE));
          if (telnet.needsEcho !== neededEcho) terminal?.needEcho?.(telnet.needsEcho);
          await send(replies);
          // Even if it is empty, so that the reader paces a flood of commands too.
          controller.enqueue(data);
        },
        cancel() {
          unread = new Uint8Array();
          return reader.cancel();
        },
      },
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({
      write: (data) => writer.write(telnet.encode(data, echoLineFeed)),
      close: () => writer.close(),
      abort: () => writer.abort(),
    }),
  };
}
