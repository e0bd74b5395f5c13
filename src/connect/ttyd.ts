import type { Link, LinkTerminal } from './link.js';
import { openWebSocket } from './websocket.js';

/** A message's first byte says what it is. ttyd's others, the title and its page's preferences, are dropped. */
const DATA = 0x30;
const [RESIZE, PAUSE, RESUME] = '123';
/** ttyd is asked to pause while this many bytes wait for the terminal. */
const BACKLOG = 1 << 18;
/** Small enough that the wire sends it as one message. */
const PIECE = 1 << 12;
const POLICY_VIOLATION = 1008;

/** ttyd gives its token only to pages of its own origin, and asking from another would just log an error. */
async function tokenOf({ host, pathname }: URL, signal: AbortSignal): Promise<unknown> {
  const page = (globalThis as { location?: Location }).location;
  if (page?.host !== host) return;
  const response = await fetch(new URL('token', page.origin + pathname), { signal });
  return ((await response.json()) as { token?: unknown }).token;
}

/** Opens one session with ttyd. */
export async function openTtyd(
  url: URL,
  options: Parameters<typeof openWebSocket>[1],
  terminal: LinkTerminal | undefined,
): Promise<Link> {
  const { signal } = options;
  // A ttyd without credentials needs none, so a proxy may well not pass the request on.
  const AuthToken = await tokenOf(url, signal).catch(() => undefined);
  signal.throwIfAborted();
  let waiting = 0;
  let paused = false;
  const wire = await openWebSocket(url, {
    ...options,
    protocols: 'tty',
    payloadOf(frame) {
      const data = frame.subarray(frame[0] === DATA ? 1 : frame.length);
      waiting += data.length;
      if (!paused && waiting > BACKLOG) {
        paused = true;
        post(PAUSE);
      }
      return data;
    },
  });
  const reader = wire.readable.getReader();
  const writer = wire.writable.getWriter();
  /** A wire that has failed says so at its next use. */
  const post = (text: string) => void writer.write(new TextEncoder().encode(text)).catch(() => undefined);
  const size = () => ({ columns: terminal?.settings.columns, rows: terminal?.settings.rows });
  let told = JSON.stringify(size());
  let handedOver = 0;

  if (terminal) terminal.keepsInput = true;
  post(JSON.stringify({ AuthToken, ...size() }));
  terminal?.addEventListener(
    'switch-change',
    () => {
      const now = JSON.stringify(size());
      if (now !== told) post(RESIZE + (told = now));
    },
    { signal },
  );
  return {
    readable: new ReadableStream(
      {
        async pull(controller) {
          waiting -= handedOver;
          if (paused && waiting === 0) {
            paused = false;
            post(RESUME);
          }
          const { value } = await reader.read().catch((error: unknown) => {
            throw (error as Error).cause === POLICY_VIOLATION
              ? new Error(`ttyd at ${url.host} wants its token, which only a page of its own origin can get.`)
              : error;
          });
          handedOver = value?.length ?? 0;
          if (value) controller.enqueue(value);
          else controller.close();
        },
        cancel: () => reader.cancel(),
      },
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({
      async write(data) {
        for (let at = 0; at < data.length; at += PIECE)
          await writer.write(Uint8Array.of(DATA, ...data.subarray(at, at + PIECE)));
      },
    }),
  };
}
