import { IdleTimer, MINUTE } from '../../../core/screen/idle-timer.js';
import type { Picture } from '../../../core/screen/picture.js';
import { Row } from '../../../core/screen/row.js';
import { ROWS } from '../spec.js';
import { isKeyboardLocked } from './flow.js';
import type { Tdv } from './machine.js';

/** TDV 2230 4.2.1. */
const TIME_OUT_MILLISECONDS = 10 * MINUTE;

const DARK_ROWS = new Array<Row>(ROWS).fill(new Row());

/** TDV 2230 8.1. */
function statusMessage(machine: Tdv): string {
  if (machine.fault) return machine.fault.message;
  if (machine.editing) return 'LINE EDIT MODE';
  if (machine.inhibited === undefined) return '';
  return `Input inhibited from host${isKeyboardLocked(machine) ? ', keyboard locked' : ''}`;
}

export function indicatorsOf(machine: Tdv): Record<string, boolean> {
  const { lamps, editing, switches, modem, answered, fault, caps, lock } = machine;
  const [l1, l2, l3, l4] = lamps;
  const { waits = false } = modem.state;
  return {
    l1,
    l2,
    l3,
    l4,
    wait: editing || waits,
    line: switches.line === 'online' && !waits,
    carrier: modem.inputs.dcd === true,
    error: fault !== undefined,
    on: true,
    caps,
    lock,
    holdScreen: machine.holdScreen,
    locked: isKeyboardLocked(machine),
    lost: waits && answered,
  };
}

/** The picture, with its status line and its time-out. */
export class TdvDisplay {
  readonly idle: IdleTimer;
  private readonly status = new Row();

  constructor(private readonly machine: Tdv) {
    const { switches } = machine;
    this.idle = new IdleTimer(machine, () =>
      switches.screenSaver === 'on' ? TIME_OUT_MILLISECONDS : Infinity,
    );
  }

  get dark(): boolean {
    const { switches, testing } = this.machine;
    return switches.terminalLock === 'on' || testing || this.idle.expired;
  }

  picture(): Picture {
    const { machine, status, dark } = this;
    const { screen, switches } = machine;
    status.erase();
    if (!dark) status.write(0, statusMessage(machine));
    return {
      columns: screen.columns,
      rows: dark ? DARK_ROWS : screen.rows,
      status: switches.statusLine === 'on' || machine.fault?.revealed ? status : undefined,
      cursor: {
        row: screen.row,
        column: screen.column,
        visible: !dark,
        style: switches.cursorStyle,
        // TDV 2230 4.1.1: the line blinks, and the block does not.
        blinks: switches.cursorStyle === 'underline',
      },
      reverse: false,
      dotStretch: false,
      softFont: machine.alternate?.font,
    };
  }
}
