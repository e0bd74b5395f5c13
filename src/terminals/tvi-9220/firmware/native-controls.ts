import { control, controlString, mode, type Control, type Handler } from '../../../core/ansi/control.js';
import { ALL, FROM_START, TO_END } from '../../../core/ansi/controls/erase.js';
import { switchModes } from '../../../core/ansi/controls/modes.js';
import { tabMotionControls } from '../../../core/ansi/controls/tabs.js';
import { softReset } from '../../dec/firmware/resets.js';
import { DEFINABLE, defineKeys } from '../../dec/firmware/user-keys.js';
import { ROWS } from '../spec.js';
import { nativeSwitches, SCREEN_SAVER_TIMES, setupSwitches, type Tvi9220Switches } from '../switches.js';
import { clearKeys, type Tvi9220 } from './machine.js';
import { showCharacterSets } from './pattern.js';
import { sendScreen } from './send.js';

/** An unshifted function key's number is that of the shifted key plus this. */
export const UNSHIFTED = 20;
export const LAST_DESTINATION = 4;

const scrollingLines =
  (step: 'index' | 'reverseIndex'): Handler<Tvi9220> =>
  ({ screen }, p) => {
    // Twice the screen's height takes the cursor to a margin and scrolls everything away.
    for (let left = Math.min(p.positive(0), 2 * ROWS); left > 0; left--) screen[step]();
    screen.column = 0;
  };

const eraseInField: Handler<Tvi9220> = ({ screen }, p) => {
  const part = p.at(0);
  if (part > ALL) return;
  const { column, tabs, width } = screen;
  const start = part === TO_END ? column : Math.max(0, tabs.lastIndexOf(1, column));
  const next = tabs.indexOf(1, column + 1);
  screen.line.erase(start, part === FROM_START ? column + 1 : next < 0 ? width : next);
  screen.moveTo(screen.row, start);
};

const selectCursor: Handler<Tvi9220> = ({ settings }, p) => {
  const style = p.at(1);
  if (style > 4) return;
  settings.set('cursor', style === 4 ? 'off' : 'on');
  if (style === 4) return;
  settings.set('cursorStyle', style < 2 ? 'block' : 'underline');
  settings.set('cursorBlink', style % 2 ? 'off' : 'on');
};

function restoreFactoryValues(machine: Tvi9220): void {
  softReset(machine);
  for (const [name, { factory }] of Object.entries(setupSwitches))
    machine.settings.set(name as keyof Tvi9220Switches, factory);
}

/** What the terminal obeys in 9220 mode alone. */
export const nativeControls: Control<Tvi9220>[] = [
  control('CNL', 'CSI Pn E', 'Next line, scrolling at the margin', scrollingLines('index')),
  control('CPL', 'CSI Pn F', 'Previous line, scrolling at the margin', scrollingLines('reverseIndex')),
  ...tabMotionControls,
  control('EF', 'CSI Ps N', 'Erase in the tab field', eraseInField),
  ...switchModes(nativeSwitches),
  ...mode('SM', '? 23', ['Screen off', 'Screen on'], ({ display }: Tvi9220, off) => (display.off = off)),
  ...mode('SM', '? 30', ['setup-lock: on, saved', 'setup-lock: off, saved'], ({ settings }: Tvi9220, on) => {
    settings.set('setupLock', on ? 'on' : 'off');
    settings.save('setupLock');
  }),
  control('TVI', 'CSI 0 ; Ps z', 'status-line: off (0) or on (1)', ({ settings }, p) => {
    if (p.at(1) <= 1) settings.set('statusLine', p.at(1) ? 'on' : 'off');
  }),
  control('TVI', 'CSI 2 ; Ps z', 'Screen saver after Ps times 5 minutes, or never (0)', ({ settings }, p) => {
    if (p.at(1) > SCREEN_SAVER_TIMES.length) return;
    settings.set('screenSaver', p.at(1) ? 'on' : 'off');
    if (p.at(1)) settings.set('screenSaverTime', SCREEN_SAVER_TIMES[p.at(1) - 1]);
  }),
  control(
    'TVI',
    'CSI 3 ; Ps z',
    'Cursor: blinking or steady block (0, 1) or underline (2, 3), or none (4)',
    selectCursor,
  ),
  control('TVI', 'CSI 2 y', 'Return to the factory’s values, without saving them', restoreFactoryValues),
  control('TVI', 'ESC # 9', 'Show the character set pattern', showCharacterSets),
  control('TVI', 'ESC 5', 'Send the screen from home through the cursor', sendScreen),
  control('MC', 'CSI ? 7 i', 'Buffered copy print on', ({ settings }) => {
    settings.set('printCopy', 'on');
    settings.set('printMode', 'controller');
  }),
  control('DC2', 'DC2', 'Bidirectional print on', ({ settings }) =>
    settings.set('printMode', 'bidirectional'),
  ),
  control('DC4', 'DC4', 'Bidirectional print off', ({ settings, switches }) => {
    if (switches.printMode === 'bidirectional') settings.set('printMode', 'normal');
  }),
  controlString(
    'DECUDK',
    'DCS Pc ; Pl ; Ps |',
    'Define function keys, shifted or not, and their destination',
    (machine, p) => {
      const destination = p.at(2);
      return destination > LAST_DESTINATION
        ? undefined
        : defineKeys(machine, p, keyStore(machine, destination, true));
    },
  ),
];

/** The two memories of the function keys. */
export const keyStore = (machine: Tvi9220, destination: number, unshiftedToo: boolean) => ({
  clear: () => clearKeys(machine),
  open(key: number) {
    const shifted = DEFINABLE.has(key);
    if (!shifted && !(unshiftedToo && DEFINABLE.has(key - UNSHIFTED))) return undefined;
    machine.destinations.set(key, destination);
    return shifted ? machine.userKeys : machine.unshiftedKeys;
  },
});
