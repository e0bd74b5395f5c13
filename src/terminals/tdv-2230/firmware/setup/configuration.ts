import { ringBell } from '../../../../core/ansi/controls/basic.js';
import { BLINK } from '../../../../core/screen/cell.js';
import type { Row } from '../../../../core/screen/row.js';
import { settingsOf } from '../../../../core/setup/fields.js';
import { clearDisplay, isEnter, moved, SetUp, type Drawn, type Menu } from '../../../../core/setup/menu.js';
import { communicationSwitches, convenienceSwitches, functionSwitches } from '../../switches.js';
import type { Tdv } from '../machine.js';
import { reportSetUp } from '../reports.js';
import { centre, drawList, LEFT, spaced } from './layout.js';
import { pushMenu, type Coder } from './push-menu.js';
import { switchMenu } from './switch-menu.js';
import { tabRack } from './tab-rack.js';

/** TDV 2230 0: the firmware that the manual describes. */
const REVISION_LEVEL = 11;

const GROUPS = [convenienceSwitches, functionSwitches, communicationSwitches];
const MENUS = [
  'Convenience Switches',
  'Function Switches',
  'Communication Switches',
  'PUSH-keys',
  'Tabulation Rack',
];

const PUSH_KEYS = MENUS.indexOf('PUSH-keys');

/** Two pairs, each of which has one "yes" at most. */
const QUESTIONS = [
  'Make Switches Permanent',
  'Reset to Initial Switches',
  'Make Tabulation Rack Permanent',
  'Reset to Initial Tabulation Rack',
];

/** How far from the start of a line its answer stands. */
const ANSWER_COLUMN = 36;

function drawPage(rows: Row[], title: string, lines: string[], marker: number): Drawn {
  centre(rows[1], spaced('TDV 2230'));
  centre(rows[3], `Rev. Lev. ${REVISION_LEVEL} / 000000`);
  centre(rows[6], spaced(`Configuration ${title}`));
  rows[21].write(LEFT, 'Selection: Cursor up and down keys');
  rows[22].write(LEFT, 'Enter: ENTER key     Exit: ESC key');
  return drawList(rows, 9, 2, lines, marker);
}

/** TDV 2230 5.5. */
function exitMenu(machine: Tdv, close: () => void): Menu {
  const settings = settingsOf(machine);
  const yes = QUESTIONS.map(() => false);
  let marker = 0;
  return {
    press(key) {
      if (key === 'Escape') {
        [GROUPS.flatMap(Object.keys), ['tabStops']].forEach((names, pair) => {
          if (yes[2 * pair]) settings.save(...names);
          if (yes[2 * pair + 1]) settings.recall(names);
        });
        close();
      } else if (isEnter(key)) {
        yes[marker] = !yes[marker];
        yes[marker ^ 1] = false;
      } else {
        marker = moved(key, marker, QUESTIONS.length, 'Up', 'Down') ?? marker;
      }
    },
    draw: (rows) =>
      drawPage(
        rows,
        'Exit',
        QUESTIONS.map((text, at) => text.padEnd(ANSWER_COLUMN) + (yes[at] ? 'yes' : '   ')),
        marker,
      ),
  };
}

/** TDV 2230 5.1. */
function configurationMenu(machine: Tdv, setUp: SetUp, characterCode: Coder): Menu {
  const { switches } = machine;
  const back = () => (setUp.menu = menu);
  let marker = 0;
  /** The last key asked for the PUSH-key menu, and was refused. */
  let prohibited = false;

  function enter(): void {
    const group = GROUPS.at(marker);
    if (group) {
      // 6.9: lock 1 bars all but the convenience switches.
      if (group !== convenienceSwitches && switches.setupLock === 'on') ringBell(machine);
      else setUp.menu = switchMenu(machine, MENUS[marker], group, back);
    } else if (marker !== PUSH_KEYS) {
      setUp.menu = tabRack(machine, back);
    } else if (switches.pushKeyProgramming === 'on') {
      setUp.menu = pushMenu(machine, characterCode, back);
    } else {
      prohibited = true;
    }
  }

  const menu: Menu = {
    press(key) {
      const to = moved(key, marker, MENUS.length, 'Up', 'Down');
      prohibited = false;
      if (key === 'Escape') setUp.menu = exitMenu(machine, () => setUp.close());
      else if (isEnter(key)) enter();
      else if (to === undefined) ringBell(machine);
      else marker = to;
    },
    draw(rows) {
      const drawn = drawPage(rows, 'Menu', MENUS, marker);
      if (!prohibited) return drawn;
      // User's Guide, PUSH-keys.
      rows[drawn.row].write(LEFT + ANSWER_COLUMN, 'Prohibited', BLINK);
      return { ...drawn, highlight: `${MENUS[marker]}: Prohibited` };
    },
  };
  return menu;
}

export function tdvSetUp(machine: Tdv, characterCode: Coder): SetUp {
  const setUp: SetUp = new SetUp(
    machine,
    () => {
      // TDV 2230 5: the screen's contents are lost. 9.5.2: relay printing stops.
      clearDisplay(machine);
      machine.editing = machine.relaying = machine.modeKeyPressed = false;
      machine.padding = undefined;
      return configurationMenu(machine, setUp, characterCode);
    },
    () => reportSetUp(machine),
  );
  return setUp;
}
