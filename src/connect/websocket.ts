import { bridgeUrl, followTerminal, isBridge } from './bridge.js';
import type { Link, LinkTerminal } from './link.js';

/** A browser reads a socket whether or not the page keeps up. Past this many bytes the link ends. */
const BUFFER_LIMIT = 64 << 20;
const LARGEST_FRAME = 1 << 14;
const NORMAL_CLOSURE = 1000;
const NO_STATUS = 1005;

/** Makes the error for a connection that is lost or cannot be made. */
type Failure = new (message: string, options?: ErrorOptions) => Error;

/** Takes the host's bytes out of a frame, for a protocol that wraps them. */
type PayloadOf = (frame: Uint8Array) => Uint8Array;

/** A URL without its query and password, which may hold a token. */
const shown = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${pathname}`;

/** `URL.parse` and `URL.canParse` are newer than anything else that a terminal needs. */
function parseUrl(text: string, base: string | undefined): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

export function socketUrl(given: string): URL {
  const base = (globalThis as { location?: Location }).location?.href;
  // Any text is a relative URL, so a forgotten scheme would otherwise lead to the page's own server.
  const url = /^\s*(wss?:|https?:|\/)/i.test(given) && parseUrl(given, base);
  if (!url)
    throw new TypeError(
      `"${given.split('?')[0]}" is not a WebSocket URL. Write it as ws://host:port/, or as telnet+ws://host:port/ or ttyd+ws://host:port/ws.`,
    );
  url.protocol = url.protocol.replace('http', 'ws');
  return url;
}

function readableOf(
  socket: WebSocket,
  url: URL,
  Failure: Failure,
  payloadOf?: PayloadOf,
): ReadableStream<Uint8Array> {
  const acknowledges = isBridge(url);
  let frames: Uint8Array[] = [];
  let buffered = 0;
  let handedOver = 0;
  /** Set once nothing more will come. */
  let ending: { error?: Error } | undefined;
  let wake: (() => void) | undefined;

  socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
    const whole = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    const frame = payloadOf?.(whole) ?? whole;
    if (ending || frame.length === 0) return;
    frames.push(frame);
    buffered += frame.length;
    if (buffered > BUFFER_LIMIT) {
      const advice = 'Use flow control, such as the flow=ack of vdt-bridge.';
      ending = {
        error: new Error(
          `${shown(url)} sent ${BUFFER_LIMIT >> 20} MiB more than the terminal could take. ${advice}`,
        ),
      };
      socket.close();
    }
    wake?.();
  };
  socket.onclose = ({ code, reason }) => {
    const lost = code !== NORMAL_CLOSURE && code !== NO_STATUS;
    ending ??= lost
      ? {
          error: new Failure(`The connection to ${shown(url)} ended: ${reason || `close code ${code}`}.`, {
            cause: code,
          }),
        }
      : {};
    wake?.();
  };

  return new ReadableStream(
    {
      // Without a queue of its own, the stream pulls only when its reader has dealt with the last chunk.
      async pull(controller) {
        if (acknowledges && handedOver > 0 && socket.readyState === socket.OPEN)
          socket.send(String(handedOver));
        while (buffered === 0 && !ending) await new Promise<void>((resolve) => (wake = resolve));
        if (buffered > 0) {
          const chunk = new Uint8Array(buffered);
          frames.reduce((at, frame) => (chunk.set(frame, at), at + frame.length), 0);
          [frames, handedOver, buffered] = [[], buffered, 0];
          controller.enqueue(chunk);
        } else if (ending?.error) {
          controller.error(ending.error);
        } else {
          controller.close();
        }
      },
      cancel: () => socket.close(NORMAL_CLOSURE),
    },
    { highWaterMark: 0 },
  );
}

function writableOf(socket: WebSocket, url: URL): WritableStream<Uint8Array> {
  const close = () => socket.close(NORMAL_CLOSURE);
  return new WritableStream({
    write(data) {
      if (socket.bufferedAmount > BUFFER_LIMIT) throw new Error(`${shown(url)} has stopped reading.`);
      for (let at = 0; at < data.length && socket.readyState === socket.OPEN; at += LARGEST_FRAME) {
        socket.send(data.slice(at, at + LARGEST_FRAME));
      }
    },
    close,
    abort: close,
  });
}

/** Opens one WebSocket, which carries bytes in binary frames until it ends or `signal` aborts. */
export function openWebSocket(
  url: URL,
  {
    signal,
    protocols,
    Failure,
    terminal,
    payloadOf,
  }: {
    signal: AbortSignal;
    protocols?: string | string[];
    Failure: Failure;
    terminal?: LinkTerminal;
    payloadOf?: PayloadOf;
  },
): Promise<Link> {
  const tells = terminal && isBridge(url);
  const socket = new WebSocket(tells ? bridgeUrl(url, terminal.settings) : url, protocols);
  if (tells) followTerminal(socket, terminal, signal);
  socket.binaryType = 'arraybuffer';
  const link = { readable: readableOf(socket, url, Failure, payloadOf), writable: writableOf(socket, url) };
  signal.addEventListener('abort', () => socket.close(NORMAL_CLOSURE));
  return new Promise((resolve, reject) => {
    socket.onopen = () => resolve(link);
    socket.onerror = () => {
      const advice =
        "Check that the server is running, and that it accepts the token and this page's origin.";
      reject(new Failure(`Could not connect to ${shown(url)}. ${advice}`));
    };
  });
}
