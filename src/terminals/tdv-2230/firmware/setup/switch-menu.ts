import { REVERSE } from '../../../../core/screen/cell.js';
import { choose, indexIn, optionsOf, type Option } from '../../../../core/setup/fields.js';
import { isEnter, moved, type Menu } from '../../../../core/setup/menu.js';
import type { SwitchTable } from '../../../../core/setup/switch.js';
import type { communicationSwitches, convenienceSwitches, functionSwitches } from '../../switches.js';
import type { Tdv } from '../machine.js';
import { centre, COLUMNS, drawList, spaced } from './layout.js';

type Name = keyof (typeof convenienceSwitches & typeof functionSwitches & typeof communicationSwitches);

/** Figure 5.1: each switch's name, and after a colon its settings where they are not the values. */
const WORDS: Record<Name, string> = {
  cursorStyle: 'Cursor Type:{Line}',
  scrolling: 'Roll Type:{Step}',
  keyClick: 'Key Click',
  keyRollover: 'Key Rollover:{Enabled|Disabled}',
  capsAtPowerUp: 'Keyboard CAPS At Power Up',
  autoRepeat: 'Auto Repeat',
  marginBell: 'Margin Bell',
  statusLine: 'Status Line',
  screenSaver: 'Time-out',
  warningBell: 'Bell',
  highIntensity:
    'High Intensity Repr.:{#|#|#|Inv/Low|#|Inv/Und|Und/Low|Inv/Low/Un|#|Inv/Blink|Low/Blink|Inv/Low/Bl|Und/Blink|Inv/Und/Bl}',
  inverseIntensity: 'Inverse Repr.',
  characterSetSelection: 'Character Set Selection',
  newLine: 'New Line:{CRLF|LF}',
  autoWrap: 'Wrap:{Wrap|Stop}',
  pushKeyProgramming: 'PUSH-Key Programming:{Allowed|Prohibited}',
  mode: 'ANSI/VT52 Mode:{VT52|ANSI}',
  printMode: 'Printer Mode:{Local/Remote|#|Log}',
  printExtent: 'Printer Extent Mode:{Split}',
  printerFormFeed: 'Printer Form Feed',
  answerbackKey: 'Answer-Back',
  displayControls: 'Send Receive Mode:{Transparent|Simultaneous}',
  lineKey: 'Online:{Toggle|Online}',
  lineInterface: 'Line Interface:{V.24|V.11}',
  modem: 'Modem',
  handshake: 'Transmission Handshake:{Off|Xon/Xoff}',
  dataBits: 'Transmission Code Length:{}bit',
  parity: 'Transmission Code Parity',
  stopBits: 'Transmission Code Stop Bits:{}bit',
  baud: 'Transmission Speed:{} Baud',
  transmitDelay: 'Transmission Delay:{None|# ms|# ms|# ms}',
  printerHandshake: 'Printer Handshake:{Off|Xon/Xoff}',
  printerFormat: 'Printer Code Format',
  printerBaud: 'Printer Speed:{} Baud',
};

/** Section 4 lists these switches' settings from off to on. */
const OFF_FIRST = ['capsAtPowerUp', 'newLine', 'autoWrap', 'displayControls', 'lineKey'];

const SUB_MENU_ROW = 20;

/** TDV 2230 5.2: a group of switches, and below them the sub-menu of one. */
export function switchMenu(machine: Tdv, title: string, group: SwitchTable, back: () => void): Menu {
  const { switches, settings } = machine;
  const fields = Object.entries(group).map(([name, declared]): [string, Option[]] => {
    const [label, wording = '{}'] = WORDS[name as Name].split(':');
    const options = optionsOf(name, declared, wording);
    return [label, OFF_FIRST.includes(name) ? options.reverse() : options];
  });
  let marker = 0;
  /** The setting that the cursor is at, while the sub-menu is open. */
  let setting: number | undefined;

  function leave(): void {
    // TDV 2230 4.3.3.
    if ('modem' in group && switches.lineInterface === 'v11') settings.set('modem', 'inhibit');
    back();
  }

  return {
    press(key) {
      const [, options] = fields[marker];
      if (setting === undefined) {
        if (key === 'Escape') leave();
        else if (isEnter(key)) setting = indexIn(options, switches);
        else marker = moved(key, marker, fields.length, 'Up', 'Down') ?? marker;
      } else if (isEnter(key)) {
        choose(machine, options[setting][1]);
        setting = undefined;
      } else {
        setting = moved(key, setting, options.length, 'Left', 'Right') ?? setting;
      }
    },
    draw(rows) {
      centre(rows[1], spaced(title));
      const lines = fields.map(([label, options]) => {
        const at = indexIn(options, switches);
        return (
          label.padEnd(29) + (at === indexIn(options, settings.saved) ? ' ' : '*') + options[at][0].padEnd(12)
        );
      });
      let cursor = drawList(rows, 4, 1, lines, marker);
      if (setting === undefined) return cursor;
      const [label, options] = fields[marker];
      let [row, column] = [SUB_MENU_ROW, 0];
      rows[row - 1].write(0, `${label}:`);
      options.forEach(([text], at) => {
        if (column + text.length > COLUMNS) [row, column] = [row + 1, 0];
        rows[row].write(column, text, at === indexIn(options, settings.saved) ? REVERSE : 0);
        if (at === setting) cursor = { row, column, visible: true, highlight: text };
        column += text.length + 2;
      });
      return cursor;
    },
  };
}
