import { ringBell } from '../../../../core/ansi/controls/basic.js';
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

const GROUPS = [convenienceSwitches, functionSwitches, communicationSwitches];
const MENUS = [
  'Convenience Switches',
  'Function Switches',
  'Communication Switches',
  'PUSH-keys',
  'Tabulation Rack',
];

/** Two pairs, each of which has one "yes" at most. */
const QUESTIONS = [
  'Make Switches Permanent',
  'Reset to Initial Switches',
  'Make Tabulation Rack Permanent',
  'Reset to Initial Tabulation Rack',
];

function drawPage(rows: Row[], title: string, lines: string[], marker: number): Drawn {
  centre(rows[1], spaced('TDV 2230'));
  centre(rows[3], 'Rev. Lev. 01 / 000000');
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
        QUESTIONS.map((text, at) => text.padEnd(36) + (yes[at] ? 'yes' : '   ')),
        marker,
      ),
  };
}

/** TDV 2230 5.1. */
function configurationMenu(machine: Tdv, setUp: SetUp, characterCode: Coder): Menu {
  const { switches } = machine;
  const back = () => (setUp.menu = menu);
  let marker = 0;

  /** Undefined if lock 1 (6.9) or the PUSH-Key Programming switch bars it. */
  function marked(): Menu | undefined {
    const group = GROUPS.at(marker);
    if (group)
      return marker > 0 && switches.setupLock === 'on'
        ? undefined
        : switchMenu(machine, MENUS[marker], group, back);
    if (marker > GROUPS.length) return tabRack(machine, back);
    return switches.pushKeyProgramming === 'on' ? pushMenu(machine, characterCode, back) : undefined;
  }

  const menu: Menu = {
    press(key) {
      const to = moved(key, marker, MENUS.length, 'Up', 'Down');
      const next = key === 'Escape' ? exitMenu(machine, () => setUp.close()) : isEnter(key) && marked();
      if (next) setUp.menu = next;
      else if (to === undefined) ringBell(machine);
      else marker = to;
    },
    draw: (rows) => drawPage(rows, 'Menu', MENUS, marker),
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
