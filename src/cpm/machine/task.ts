/** Something that the computer cannot go on without. */
export interface Wait {
  readonly until: () => boolean;
  /** Milliseconds after which it goes on regardless. */
  readonly atMost?: number;
}

/** Work that the `Scheduler` runs in slices. It yields a `Wait`, or nothing where it merely may be paused. */
export type Task<Result = void> = Generator<Wait | undefined, Result, undefined>;

/** Thrown to end the running program or command with a warm start. A message is shown first. */
export class WarmStart extends Error {}
