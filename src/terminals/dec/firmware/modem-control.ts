import type { Wiring } from '../../../core/line/modem.js';
import { isCutOff } from '../../../core/setup/common-switches.js';
import type { Dec } from './machine.js';
import { dropLines, greetHost } from './resets.js';

/** VT220 UG 5, connect/disconnect. */
const CARRIER_WAIT_MILLISECONDS = 30_000;

/** Whether the port is under modem control, and has a call on it. */
export const isCalling = ({ switches, modem: { inputs } }: Dec): boolean =>
  switches.port === 'modem' && inputs.dsr === true && inputs.dcd === true;

/** TI 924 table 6-1: it sends while DSR and CTS are on, and listens while DSR and the carrier are. */
export function decWiring(machine: Dec): Wiring {
  const { cts, dsr, dcd } = machine.modem.inputs;
  const { port, line, handshake } = machine.switches;
  const rts = port !== 'modem' || line !== 'local' || machine.localHoldsHost === true;
  const dtr = rts && !(handshake === 'dtr' && machine.hostPaused);
  const cutOff = !machine.localHoldsHost && isCutOff(machine.switches);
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

/** Makes ready for a host that has come on the line. */
export function beginCall(machine: Dec): void {
  machine.callBegins?.();
  greetHost(machine);
}

/** Gives the function that follows the modem's lines as calls come and go. */
export function callWatcher(machine: Dec): () => void {
  const { switches, clock, modem } = machine;
  let calling = false;
  /** The carrier is lost and DSR is not, so the call goes on if the carrier comes back in time. */
  let fading = false;
  let wasReady = false;
  let lackedCarrier = false;
  let cancelWait: (() => void) | undefined;

  function stopWaiting(): void {
    cancelWait?.();
    fading = false;
  }

  function giveUp(): void {
    stopWaiting();
    if (switches.port === 'modem') dropLines(machine);
  }

  return () => {
    const { dsr, dcd } = modem.inputs;
    const ready = switches.port === 'modem' && dsr === true;
    const lacksCarrier = ready && dcd === false;
    if (calling !== isCalling(machine)) {
      calling = !calling;
      if (calling && !fading) beginCall(machine);
      stopWaiting();
      // 9220 table 2-5.
      if (!calling) cancelWait = clock.after(switches.disconnectDelay, giveUp);
      fading = !calling;
    }
    fading &&= ready;
    if (machine.watchesDsr) {
      if (wasReady && dsr === false) giveUp();
      else if (!lacksCarrier) stopWaiting();
      else if (!lackedCarrier && !fading) cancelWait = clock.after(CARRIER_WAIT_MILLISECONDS, giveUp);
    }
    wasReady = ready;
    lackedCarrier = lacksCarrier;
  };
}
