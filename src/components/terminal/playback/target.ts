import type { LinkSettings } from '../../../connect/link.js';
import type { FromAnsi } from './ansi-filter.js';

/** A terminal, as a recording is played on it. */
export interface PlaybackTarget {
  settings(): LinkSettings;
  readonly fromAnsi?: FromAnsi;
  /** The terminal's answers to this do not reach a host. Nobody hears those to a seek, or its bells or printing. */
  write(data: Uint8Array | string, origin: 'recording' | 'seek'): Promise<void>;
  /** Sets switches, and gives a function that sets them back. */
  borrow(switches: Record<string, string | number>): () => void;
  reset(): Promise<void>;
}
