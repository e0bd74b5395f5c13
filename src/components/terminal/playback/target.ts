import type { Values } from '../../../core/setup/settings.js';
import type { Spec } from '../../../core/spec.js';
import type { CheckpointRequest } from '../../../worker/messages.js';

export type Tap = (input: { type: string; origin?: string }) => undefined;

/** A terminal, as a recording is played on it. */
export interface PlaybackTarget {
  readonly spec: Spec;
  /** Their present values. */
  readonly switches: Readonly<Values>;
  /** The page has set `dialect`, so a recording leaves it alone. */
  keepsDialect?: boolean;
  /** Each is told of what the terminal is asked, before it is done. */
  readonly taps: Iterable<object> & { add(tap: Tap): unknown; delete(tap: Tap): unknown };
  /** The terminal's answers to this do not reach a host. Nobody hears those to a seek, or its bells or printing. */
  write(data: Uint8Array | string, origin: 'recording' | 'seek'): Promise<void>;
  /** Sets switches, and gives a function that sets them back. */
  borrow(switches: Values): () => void;
  /** Releases a held screen, and drops what a recording has waiting. */
  reset(): Promise<void>;
  request(request: CheckpointRequest): Promise<boolean>;
}
