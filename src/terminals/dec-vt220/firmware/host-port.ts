/** UG 5, connect/disconnect: what the VT220 does besides the family's modem control. */
import type { Dec } from '../../dec/firmware/machine.js';
import { isCalling } from '../../dec/firmware/modem-control.js';
import { dropLines } from '../../dec/firmware/resets.js';

/** A new host finds the keyboard unlocked. A call through a modem also starts with empty buffers. */
export function clearForCall(machine: Dec): void {
  machine.keyboardLocked = false;
  if (!isCalling(machine)) return;
  machine.transmitter.cancel();
  machine.hostPaused = false;
  if (machine.buffered > 0) machine.discardReceived();
}

/** Gives the function that disconnects when the port has changed between EIA and 20 mA. */
export function portWatcher(machine: Dec): () => void {
  const { switches, transmitter, events } = machine;
  let before = switches.port;
  return () => {
    if ((before === '20ma') !== (switches.port === '20ma')) {
      dropLines(machine);
      transmitter.clear();
      // Only modem control has a call to end.
      if (before === 'modem') events.emit('hangup', {});
    }
    before = switches.port;
  };
}
