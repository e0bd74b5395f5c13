import { FF, LF, VT } from '../../codes.js';
import { report, type Machine } from '../../machine.js';
import { ERROR_CHARACTER } from '../../screen/cell.js';
import type { OnOff } from '../../setup/switch.js';
import type { Ansi } from '../ansi-machine.js';
import { control, controlString, type Control, type Handler } from '../control.js';

type Basic = Ansi<{ newLine: OnOff; warningBell: OnOff }>;

/** A model without the switch always rings. */
export function ringBell(machine: Ansi<{ warningBell?: string }>): void {
  if (machine.switches.warningBell !== 'off') machine.events.emit('bell', { kind: 'warning' });
}

export function sendAnswerback(machine: Machine & { switches: { answerback: string } }): void {
  const text = machine.switches.answerback;
  report(machine, { kind: 'answerback', text }, text);
}

/** DECLL: each parameter lights a lamp, or with 0 puts all out. */
export const loadLamps: Handler<Machine & { lamps: boolean[] }> = (machine, p) => {
  for (let index = 0; index < p.count; index++) {
    const lamp = p.at(index);
    if (lamp === 0) machine.lamps.fill(false);
    else if (lamp <= machine.lamps.length) machine.lamps[lamp - 1] = true;
  }
  machine.updateIndicators();
};

const feed = (code: number) => (machine: Basic) => {
  machine.screen.beforeLineFeed?.(code);
  machine.screen.index();
  if (machine.switches.newLine === 'on') machine.screen.column = 0;
};

export const lineFeed = feed(LF);
export const carriageReturn: Handler<Machine> = ({ screen }) => screen.carriageReturn();

/** The C0 controls that move the cursor within its row. */
export const carriageControls: Control<Machine>[] = [
  control('BS', 'BS', 'Backspace', ({ screen }) => screen.moveColumns(-1)),
  control('HT', 'HT', 'Go to the next tab stop', ({ screen }) => screen.tab()),
  control('CR', 'CR', 'Carriage return', carriageReturn),
];

export const bellAndMotionControls: Control<Basic>[] = [
  control('BEL', 'BEL', 'Ring the bell', ringBell),
  ...carriageControls,
  control('LF', 'LF', 'Line feed', lineFeed),
  control('VT', 'VT', 'Line feed', feed(VT)),
  control('FF', 'FF', 'Line feed', feed(FF)),
];

/** The C0 controls, but for the shifts and flow control. */
export const basicControls: Control<Basic & Ansi<{ answerback: string }>>[] = [
  control('ENQ', 'ENQ', 'Send the answerback message', sendAnswerback),
  ...bellAndMotionControls,
  control('SUB', 'SUB', 'Cancel a sequence and show the error character', ({ screen }) =>
    screen.put(ERROR_CHARACTER),
  ),
];

const skip = () => undefined;

/** Strings that mean nothing here. They are skipped whole, so that a window title leaves no debris. */
export const skippedStrings: Control<unknown>[] = [
  controlString('OSC', 'ESC ]', 'Skipped, up to ST or BEL', skip),
  controlString('PM', 'ESC ^', 'Skipped, up to ST', skip),
  controlString('APC', 'ESC _', 'Skipped, up to ST', skip),
];
