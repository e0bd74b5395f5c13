import { XOFF, XON } from '../../../core/codes.js';
import type { Tdv, Work } from './machine.js';

/** TDV 2230 4.3.5: XOFF at three quarters leaves room for 64 characters, so the buffer holds 256. */
export const XOFF_THRESHOLD = 192;
export const XON_THRESHOLD = 64;

/** How many codes the keyboard buffer takes while the host has stopped the terminal. */
const KEYBOARD_BUFFER = 64;

export const hasHandshake = ({ switches }: Tdv): boolean => switches.handshake === 'xon-xoff';

export const isKeyboardLocked = ({ inhibited = 0, transmitter }: Tdv): boolean =>
  inhibited >= KEYBOARD_BUFFER || transmitter.full;

/** TDV 2230 9.4.1: the host's XON and XOFF are obeyed whatever the handshake. */
export function obeyFlow(machine: Tdv, code: number): void {
  machine.inhibited = code === XON ? undefined : (machine.inhibited ?? 0);
  if (code === XON) machine.transmitter.resume();
  else machine.transmitter.stop();
}

/** Forgets the host's XOFF, and what waited for it. */
export function forgetFlow(machine: Tdv): void {
  machine.inhibited = undefined;
  machine.transmitter.clear();
}

/** TDV 2230 9.3.1: while the receive buffer has stopped the host, only its emptying starts it. */
function sendFlow(machine: Tdv, code: number): void {
  if (machine.switches.line === 'online' && !machine.hostPaused) machine.transmitter.sendFlow(code);
}

/** Starts work that takes `time` milliseconds under authentic timing. Follow it with `finishWork`. */
export function startWork(machine: Tdv, { prints, stopsHost }: Work, time = 0): void {
  if (stopsHost) sendFlow(machine, XOFF);
  const earlier = machine.work;
  earlier?.cancel?.();
  const work: Work = (machine.work = {
    prints: prints || earlier?.prints === true,
    stopsHost: stopsHost || earlier?.stopsHost === true,
  });
  machine.interrupted = true;
  if (time <= 0 || machine.switches.timing !== 'authentic') return;
  work.cancel = machine.clock.after(time, () => {
    work.cancel = undefined;
    finishWork(machine);
  });
}

/** Lets the host go on, if the work's time is up and what is left to print fits the print buffer (TDV 2230 7.4.1). */
export function finishWork(machine: Tdv): void {
  const { work, printer } = machine;
  const overflows = printer.full || (printer.busy && printer.waiting > printer.line().capacity);
  if (!work || work.cancel || (work.prints && overflows)) return;
  printer.flush();
  abandonWork(machine);
}

export function abandonWork(machine: Tdv): void {
  const { work } = machine;
  if (!work) return;
  work.cancel?.();
  machine.work = undefined;
  // NO SCROLL sends an XON of its own when it ends.
  if (work.stopsHost && !(machine.holdScreen && hasHandshake(machine))) sendFlow(machine, XON);
}

/** NO SCROLL. TDV 2230 6.3.8 has it do nothing without the handshake, which is so only under `strict`. */
export function holdScreen(machine: Tdv, hold: boolean): void {
  if (hasHandshake(machine)) sendFlow(machine, hold ? XOFF : XON);
  machine.holdScreen = hold && (hasHandshake(machine) || machine.switches.strict === 'off');
}

export function releaseScreen(machine: Tdv): void {
  if (machine.holdScreen) holdScreen(machine, false);
}

/** Ctrl-S and Ctrl-Q go to the host at once (TDV 2230 9.3.1). Under `strict` they also work as NO SCROLL (6.3.8). */
export function typeFlowCode(machine: Tdv, code: number): void {
  if (machine.switches.strict === 'on' && hasHandshake(machine)) machine.holdScreen = code === XOFF;
  sendFlow(machine, code);
}

/** The handshake has been turned off, so NO SCROLL could no longer tell the host to go on. It does so now. */
export function endHandshake(machine: Tdv): void {
  if (machine.holdScreen) sendFlow(machine, XON);
  machine.holdScreen = false;
}
