import { XOFF, XON } from '../../../core/codes.js';
import type { Tdv } from './machine.js';

/** TDV 2230 4.3.5: XOFF at three quarters leaves room for 64 characters, so the buffer holds 256. */
export const XOFF_THRESHOLD = 192;
export const XON_THRESHOLD = 64;

/** How many codes the keyboard buffer takes while the host has stopped the terminal. */
const KEYBOARD_BUFFER = 64;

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

/** Stops the host for work that takes `time` milliseconds under authentic timing. Follow it with `finishWork`. */
export function startWork(machine: Tdv, time: number, prints: boolean): void {
  sendFlow(machine, XOFF);
  const earlier = machine.work;
  earlier?.cancel?.();
  const work: Tdv['work'] = (machine.work = {
    prints: prints || earlier?.prints === true,
    cancel: undefined,
  });
  if (time <= 0 || machine.switches.timing !== 'authentic') return;
  work.cancel = machine.clock.after(time, () => {
    work.cancel = undefined;
    finishWork(machine);
  });
}

/** Lets the host go on, if the work's time is up and what is left to print fits the print buffer. */
export function finishWork(machine: Tdv): void {
  const { work, switches, printer } = machine;
  const printing = () => printer.stopped || printer.full || switches.printer === 'not-ready';
  if (!work || work.cancel || (work.prints && printing())) return;
  printer.flush();
  abandonWork(machine);
}

export function abandonWork(machine: Tdv): void {
  if (!machine.work) return;
  machine.work.cancel?.();
  machine.work = undefined;
  if (!machine.holdScreen) sendFlow(machine, XON);
}

/** TDV 2230 6.3.8: NO SCROLL, Ctrl-S and Ctrl-Q share one state, which needs the handshake. */
export function holdScreen(machine: Tdv, hold: boolean): void {
  machine.holdScreen = hold && machine.switches.handshake === 'xon-xoff';
  sendFlow(machine, hold ? XOFF : XON);
}

export function releaseScreen(machine: Tdv): void {
  if (machine.holdScreen) holdScreen(machine, false);
}
