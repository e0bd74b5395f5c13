import type { Link, LinkTerminal } from './link.js';

/** A failure that may pass. Any other ends a link for good. */
export class Outage extends Error {}

const FIRST_WAIT_MS = 500;
/** A call that ends sooner counts as a failed try: websockify answers before it tries its target. */
const STEADY_MS = 5000;

/** Why a call was ended, when that is no failure. */
const PAGE_LEFT = Symbol();

type Dial = (signal: AbortSignal, terminal: LinkTerminal | undefined) => Promise<Link>;

/** Settles after a time, or as soon as `signal` aborts. */
export const pause = (milliseconds: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : milliseconds);
    signal.addEventListener('abort', end);
  });

/**
 * One link out of a series of calls. It dials at its first read, and again after each `Outage`.
 * What is written between calls is dropped. The signal given to `dial` aborts when that call is over.
 *
 * It hangs up when the page is left, before a browser that caches the page cuts the call as if it had failed.
 * Timers stand still in the cache, so the next call is made when the page is back.
 */
export function redialling(dial: Dial, longestWait: number): Link {
  const life = new AbortController();
  const ended = () => life.signal.aborted;
  let terminal: LinkTerminal | undefined;
  let call: AbortController | undefined;
  let writer: WritableStreamDefaultWriter<Uint8Array> | undefined;

  async function* calls(): AsyncGenerator<Uint8Array, undefined> {
    let wait = FIRST_WAIT_MS;
    let told = false;
    while (!ended()) {
      const { signal } = (call = new AbortController());
      let answered = Infinity;
      let outage: Outage | undefined;
      const page = globalThis as Partial<EventTarget>;
      page.addEventListener?.('pagehide', () => call?.abort(PAGE_LEFT), { signal });
      try {
        const link = await dial(signal, terminal);
        const reader = link.readable.getReader();
        const hangUp = () => void reader.cancel().catch(() => undefined);
        signal.addEventListener('abort', hangUp);
        if (!signal.aborted) {
          answered = Date.now();
          writer = link.writable.getWriter();
          terminal?.linkUp?.();
        }
        // Also after `linkUp`, whose listeners may have disconnected.
        if (signal.aborted) hangUp();
        else if (terminal) link.attach?.(terminal, signal);
        for (let chunk; (chunk = (await reader.read()).value); told = false) yield chunk;
        // A write that failed has ended the call with its error.
        signal.throwIfAborted();
        return;
      } catch (error) {
        if (ended()) return;
        if (signal.reason !== PAGE_LEFT) {
          if (!(error instanceof Outage)) throw error;
          outage = error;
        }
      } finally {
        writer = undefined;
        call.abort();
      }
      if (!outage || Date.now() - answered >= STEADY_MS) [wait, told] = [FIRST_WAIT_MS, false];
      await terminal?.linkDown?.(told ? undefined : outage);
      told = outage !== undefined;
      // At random, so that the terminals that lost a server together do not all return together.
      await pause((wait * (1 + Math.random())) / 2, life.signal);
      wait = Math.min(wait * 2, longestWait);
    }
  }

  const chunks = calls();
  const end = () => {
    life.abort();
    call?.abort();
  };
  return {
    dials: true,
    attach: (given) => void (terminal = given),
    readable: new ReadableStream(
      {
        async pull(controller) {
          const { value } = await chunks.next();
          if (ended()) return;
          if (value) controller.enqueue(value);
          else controller.close();
        },
        cancel: end,
      },
      { highWaterMark: 0 },
    ),
    writable: new WritableStream({
      write(data) {
        const current = call;
        return writer?.write(data).catch((error: unknown) => current?.abort(error));
      },
    }),
  };
}
