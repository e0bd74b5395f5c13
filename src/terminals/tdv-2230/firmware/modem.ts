import type { Wiring } from '../../../core/line/modem.js';
import type { LineFault } from '../../../core/line/signals.js';
import { isCutOff } from '../../../core/setup/common-switches.js';
import type { TdvSwitches } from '../switches.js';
import type { Tdv } from './machine.js';

/** TDV 2230 8.1. */
export const LINE_ERRORS: Readonly<Record<LineFault, string>> = {
  parity: 'Line Parity Error',
  framing: 'Line Code Format Error',
  overrun: 'Line Overrun',
  overflow: 'Line Buffer Overflow',
};

/** TDV 2230 4.3.3: V.11 forces the modem switch to INHIBIT. */
export const hasModem = ({ modem, lineInterface }: TdvSwitches): boolean =>
  modem !== 'inhibit' && lineInterface === 'v24';

/** TDV 2230 appendix A: the modem handler reads DSR and CTS. While it `waits`, WAIT is lit in place of LINE. */
export function tdvWiring(machine: Tdv): Wiring {
  const { switches } = machine;
  const { cts, dsr, dcd } = machine.modem.inputs;
  const online = switches.line === 'online';
  const calling = online && hasModem(switches);
  machine.answered = calling && (machine.answered || (dsr === true && cts === true));
  // TDV 2230 4.3.2: only online does it act on the host's data.
  const deaf = isCutOff(switches);
  if (!hasModem(switches)) return { dtr: true, rts: true, deaf };
  const leased = switches.modem === 'leased';
  const waits = calling && (dsr === false || cts === false);
  return {
    dtr: online || leased,
    rts: online && (leased || dsr !== false),
    waits,
    deaf,
    mute: waits && (dsr === false || dcd === false),
  };
}
