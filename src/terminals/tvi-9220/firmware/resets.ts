import { isRecorded } from '../../../core/origin.js';
import { softReset } from '../../dec/firmware/resets.js';
import type { Tvi9220 } from './machine.js';

/** Table 5-4: a soft reset also changes the non-volatile values of the cursor and of auto wrap. */
export function savingSoftReset(machine: Tvi9220): void {
  const { settings, switches, events } = machine;
  softReset(machine);
  // A player seeks from a reset, so a recording must find the same saved values each time.
  if (isRecorded(events.origin)) return;
  for (const name of ['cursor', 'autoWrap'] as const)
    if (switches[name] !== settings.saved[name]) settings.save(name);
}
