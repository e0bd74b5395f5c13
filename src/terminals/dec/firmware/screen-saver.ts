import type { Firmware } from '../../../core/firmware.js';
import type { Machine } from '../../../core/machine.js';
import { IdleTimer, MINUTE } from '../../../core/screen/idle-timer.js';
import type { Picture } from '../../../core/screen/picture.js';
import { Row } from '../../../core/screen/row.js';
import type { CommonSwitches } from '../../../core/setup/common-switches.js';
import type { OnOff } from '../../../core/setup/switch.js';

const BLANK = new Row();

/** A picture with the beam off. */
export const darkened = ({ columns, rows, cursor, dotStretch }: Picture): Picture => ({
  columns,
  rows: rows.map(() => BLANK),
  cursor: { ...cursor, visible: false },
  reverse: false,
  dotStretch,
  dark: true,
});

/** Blanks the screen after so many minutes without a key or data, if time is being kept. */
export function withScreenSaver(
  machine: Machine<CommonSwitches & { screenSaver: OnOff }>,
  minutes: () => number,
  firmware: Firmware,
): Firmware {
  const { switches, watched } = machine;
  const idle = new IdleTimer(machine, () =>
    switches.screenSaver === 'on' && (watched || switches.timing === 'authentic')
      ? minutes() * MINUTE
      : Infinity,
  );

  function used(): Firmware {
    idle.wake();
    return firmware;
  }

  return {
    ...firmware,
    receiver: () => used().receiver(),
    press: (key, modifiers) => used().press(key, modifiers),
    type: (text) => used().type(text),
    sendKeys: (bytes) => used().sendKeys(bytes),
    reset: () => used().reset(),
    switchChanged(name, installed) {
      firmware.switchChanged(name, installed);
      if (name.startsWith('screenSaver') || name === 'timing') idle.restart();
    },
    picture: () => (idle.expired ? darkened(firmware.picture()) : firmware.picture()),
  };
}
