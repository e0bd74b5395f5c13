import { NULL_CELL } from '../../../core/screen/cell.js';
import type { Dec } from '../../dec/firmware/machine.js';
import { ROWS } from '../spec.js';
import type { Ti924Switches } from '../switches.js';

export const COLUMNS_931 = 80;

export const SELF_TEST_MESSAGE = ['Model 924 OK'];

/** The state of 931 mode, as it starts. */
export const initial931 = () => ({
  /** The cell that erasing and editing leave behind. */
  fill: NULL_CELL,
  /** The last cell that inserting and deleting characters move, counted from home. */
  characterBoundary: ROWS * COLUMNS_931 - 1,
  /** Whether they go as far as that, or only to the end of the row. */
  characterExtent: false,
  /** The last row that inserting and deleting lines move. */
  lineBoundary: ROWS - 1,
  videoOff: false,
  /** Whether Alt-9 last sent SO. */
  shiftedOut: false,
  /** A parity error has come since the status was last read. */
  parityError: false,
});

export interface Parts {
  /** Modes ?50 and ?52: what a read of the screen includes. */
  readonly reading: { attributes: boolean; controls: boolean };
  /** Whether the host's data is sent straight back. */
  readonly loopback: { on: boolean };
  readonly ti931: ReturnType<typeof initial931>;
}

export interface Ti924 extends Dec<Ti924Switches>, Parts {}
