/** Gives a function to await within long work, which lets the page have a turn every few milliseconds. */
export function turnTaker(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < 8) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  };
}

/** Work that may be paused wherever it yields. */
export type Steps<Result> = Generator<undefined, Result, undefined>;

export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  const takeTurns = turnTaker();
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await takeTurns();
  }
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
