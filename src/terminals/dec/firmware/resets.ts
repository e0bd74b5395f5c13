import { ringBell, sendAnswerback } from '../../../core/ansi/controls/basic.js';
import { XON } from '../../../core/codes.js';
import { isRecorded } from '../../../core/origin.js';
import type { Dec } from './machine.js';

/** 9220 chapter 3, Shift-Break. */
const DISCONNECT_MILLISECONDS = 250;

/** What both resets do to the state that no switch holds. */
function resetState(machine: Dec): void {
  const { screen } = machine;
  screen.insertMode = screen.originMode = machine.keyboardLocked = false;
  screen.pen = 0;
  screen.resetMargins();
  machine.savedCursor = undefined;
  machine.sets.restore(machine.defaultShifts());
  machine.updateIndicators();
}

/** DECSTR, by the 9220's table 5-4. The screen and the cursor's position stay. */
export function softReset(machine: Dec): void {
  const { settings } = machine;
  settings.set('cursor', 'on');
  settings.set('autoWrap', 'off');
  settings.set('keypad', 'numeric');
  settings.set('cursorKeys', 'normal');
  resetState(machine);
  machine.resetDialect('modes');
}

export function greetHost(machine: Dec): void {
  machine.transmitter.clear();
  if (machine.switches.autoAnswerback === 'on') sendAnswerback(machine);
}

export function dropLines({ modem }: Dec): void {
  modem.drop({ dtr: false, rts: false }, DISCONNECT_MILLISECONDS);
}

/** Tells the host that it may send. A recording's resets are none of the host's business. */
export function sendXon(machine: Dec): void {
  const { switches, events, transmitter, modem } = machine;
  if (isRecorded(events.origin)) return;
  machine.hostPaused = false;
  modem.update();
  // VT220 UG table 5-1: under modem control, nothing is sent without DSR.
  if (switches.line === 'local' || modem.state.mute) return;
  if (switches.handshake.startsWith('xoff')) transmitter.sendFlow(XON);
}

/**
 * A communications line disconnect. Without modem control there is no call to end. `portBefore` is for
 * an action that has just replaced the settings.
 */
export function disconnect(machine: Dec, portBefore?: string): void {
  if (machine.switches.port === 'modem' || portBefore === 'modem') {
    dropLines(machine);
    machine.events.emit('hangup', {});
  }
  greetHost(machine);
}

/** RIS (VT220 4.18.2). */
export function hardReset(machine: Dec): void {
  const { port } = machine.switches;
  machine.resetOwnParts();
  machine.settings.recall();
  machine.printer.reset();
  machine.softFont.clear();
  machine.smoothScroll.stop();
  machine.screen.clear();
  machine.resetDialect('all');
  machine.modeBeforeController = 'normal';
  machine.showsSelfTestMessage = false;
  resetState(machine);
  disconnect(machine, port);
  machine.afterReset();
}

/** Shows the message of the power-up self-test in the middle of the screen. */
export function showSelfTestMessage(machine: Dec, lines: readonly string[]): void {
  const { rows, columns } = machine.screen;
  const first = (rows.length - lines.length) >> 1;
  lines.forEach((text, at) => rows[first + at].write((columns - text.length) >> 1, text));
  machine.showsSelfTestMessage = lines.length > 0;
  machine.interrupted = true;
}

/** The test at power-on. Under instant timing it is over before anyone could see or hear it. */
export function powerUpTest(machine: Dec): void {
  const { switches, powerUp, clock } = machine;
  if (switches.timing !== 'authentic') return;
  showSelfTestMessage(machine, powerUp.message);
  clock.after(powerUp.bellAfter, () => ringBell(machine));
}

export function dismissSelfTestMessage(machine: Dec): void {
  if (machine.showsSelfTestMessage) machine.screen.clear();
  machine.showsSelfTestMessage = false;
}
