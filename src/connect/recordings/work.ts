/** A long job that yields wherever it may be interrupted. */
export type Work<T> = Generator<undefined, T, undefined>;

/** In milliseconds: how long all jobs together keep the thread. */
const TURN = 8;
let turnBegan = 0;

export function atOnce<T>(work: Work<T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** A timer would do, but a hidden page gets only one a second. */
const nextTask = () =>
  new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });

/** Does a job in short tasks, until it is done or `signal` aborts. */
export async function inTurns<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    if (performance.now() - turnBegan > TURN) {
      await nextTask();
      turnBegan = performance.now();
    }
    signal.throwIfAborted();
    const { done, value } = work.next();
    if (done) return value;
  }
}
