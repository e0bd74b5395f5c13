import type { Wiring } from '../../../core/line/modem.js';
import { characterTime } from '../../../core/line/pacer.js';
import type { Tvi912Switches } from '../switches.js';
import type { Tvi912 } from './machine.js';

/** 912/920 9.0: at 110 baud it sends two stop bits, whatever S2-6 says. */
export const portTime = (switches: Tvi912Switches, baud: number): number =>
  characterTime(baud === 110 ? { ...switches, stopBits: 2 } : switches, baud);

/**
 * 912/920 7.1.1 and 10.3: extension print runs at the host's speed. A page print interrupts it, and goes straight
 * from the screen at the printer's own.
 */
export const printerLine = ({ switches, printsPage }: Tvi912) =>
  switches.printMode === 'copy' && !printsPage
    ? { timeEach: portTime(switches, switches.baud), capacity: Infinity }
    : { timeEach: portTime(switches, switches.printerBaud), capacity: 0 };

/** 912/920 12.2. A current loop has no such lines to heed. */
export function wiring({ switches, modem }: Tvi912): Wiring {
  const { dataTerminalReady, dataSetReady, carrierDetect, port, line } = switches;
  const { cts, dsr, dcd } = modem.inputs;
  const isOff = (level: boolean | null, heeded: string) =>
    level === false && heeded === 'on' && port !== '20ma';
  const rts = line !== 'local';
  const deaf = isOff(dcd, carrierDetect);
  return {
    dtr: dataTerminalReady === 'rts' ? rts : dataTerminalReady === 'power',
    rts,
    deaf,
    mute: deaf || isOff(dsr, dataSetReady),
    waits: isOff(cts, dataSetReady),
  };
}
