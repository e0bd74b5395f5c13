import { setTab } from '../../../../core/ansi/controls/tabs.js';
import { UNDERLINE } from '../../../../core/screen/cell.js';
import { columnInWords, within, type Menu } from '../../../../core/setup/menu.js';
import { ROWS } from '../../spec.js';
import type { Tdv } from '../machine.js';
import { centre, COLUMNS, spaced } from './layout.js';

/** TDV 2230 5.4. */
export function tabRack(machine: Tdv, back: () => void): Menu {
  const { tabs } = machine.screen;
  let column = 0;
  return {
    press(key) {
      if (key === 'Escape') back();
      else if (key === 'Left') column--;
      else if (key === 'Right') column++;
      else if (key === 'BackTab') column = tabs.subarray(0, column).lastIndexOf(1);
      else if (key === 'Tab') column = tabs.includes(1, column + 1) ? tabs.indexOf(1, column + 1) : COLUMNS;
      else setTab(machine, column++, key !== ' ');
      column = within(column, COLUMNS);
    },
    draw(rows) {
      centre(rows[1], spaced('Tabulation Rack'));
      centre(rows[ROWS - 3], `Position: ${String(column + 1).padStart(2)}`);
      for (let at = 0; at < COLUMNS; at++) rows[ROWS - 1].write(at, tabs[at] ? '+' : ' ', UNDERLINE);
      return {
        row: ROWS - 1,
        column,
        visible: true,
        style: 'block',
        highlight: columnInWords(column, tabs[column] > 0),
      };
    },
  };
}
