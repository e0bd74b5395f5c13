import type { Wiring } from '../../../core/line/modem.js';
import { isCutOff } from '../../../core/setup/common-switches.js';
import type { Dec } from './machine.js';
import { dropLines, greetHost } from './resets.js';

/** Whether the port is under modem control, and has a call on it. */
export const isCalling = ({ switches, modem: { inputs } }: Dec): boolean =>
  switches.port === 'modem' && inputs.dsr === true && inputs.dcd === true;

/** TI 924 table 6-1: it sends while DSR and CTS are on, and listens while DSR and the carrier are. */
export function decWiring(machine: Dec): Wiring {
  const { cts, dsr, dcd } = machine.modem.inputs;
  const { port, line, handshake } = machine.switches;
  const rts = port !== 'modem' || line !== 'local';
  const dtr = rts && !(handshake === 'dtr' && machine.hostPaused);
  const cutOff = !machine.keepsDataInLocal && isCutOff(machine.switches);
  if (port !== 'modem') return { dtr, rts, deaf: cutOff };
  const noCall = dsr === false || dcd === false;
  // Without a carrier, nothing may wait for CTS: it would go to the next call.
  return {
    dtr,
    rts,
    deaf: noCall || cutOff,
    mute: dsr === false || (noCall && cts === false),
    waits: cts === false,
  };
}

/** Gives the function that follows the modem's lines as calls come and go. */
export function callWatcher(machine: Dec): () => void {
  const { switches, clock, modem } = machine;
  let calling = false;
  /** There while the carrier is lost, and the call not yet given up. */
  let cancel: (() => void) | undefined;
  let wasReady = false;
  return () => {
    if (calling !== isCalling(machine)) {
      calling = !calling;
      // A carrier that comes back in time is the same call, unless the modem has left it meanwhile.
      if (calling && !(cancel && wasReady)) greetHost(machine);
      cancel?.();
      // 9220 table 2-5.
      cancel = calling
        ? undefined
        : clock.after(switches.disconnectDelay, () => {
            cancel = undefined;
            if (switches.port === 'modem') dropLines(machine);
          });
    }
    wasReady = calling || (wasReady && modem.inputs.dsr === true);
  };
}
