import type { ControlLabel, Handler } from '../ansi/control.js';
import { Parameters } from '../ansi/parameters.js';
import { BLINK, BOLD, DIM, INVISIBLE, LEFT_HALF, REVERSE, UNDERLINE } from '../screen/cell.js';
import type { Meaning } from './entry.js';

const FLAGS = Object.entries({
  bold: BOLD,
  dim: DIM,
  underline: UNDERLINE,
  blink: BLINK,
  reverse: REVERSE,
  invisible: INVISIBLE,
  'double width': LEFT_HALF,
});
const EVERY_FLAG = FLAGS.reduce((all, [, flag]) => all | flag, 0);
const MEANINGLESS = 255;
const COLOUR = /^([345]8|[34]\d|9[0-7]|10[0-7])$/;

/** Models differ on what a number means, so the model's own function is tried on a pen. */
function effectOf(control: ControlLabel, switches: object, value: number, pen: number): string {
  const tried = (parameter: number) => {
    const machine = { screen: { pen }, rendition: pen, switches };
    const parameters = new Parameters();
    parameters.assign(parameter);
    (control as ControlLabel & { run: Handler<unknown> }).run(machine, parameters);
    return machine;
  };
  const [before, after] = [tried(MEANINGLESS), tried(value)];
  const changed = before.rendition ^ after.rendition || before.screen.pen ^ after.screen.pen;
  return FLAGS.flatMap(([name, flag]) => (changed & flag ? [name] : [])).join(' or ');
}

/** What each parameter of SGR does. */
export function renditionsOf(control: ControlLabel, switches: object, values: number[]): Meaning[] {
  const meanings: Meaning[] = [];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const on = effectOf(control, switches, value, 0);
    const off = effectOf(control, switches, value, EVERY_FLAG);
    if (value === 0) meanings.push({ text: 'normal' });
    else if (on || off) meanings.push({ text: on || `not ${off}` });
    else {
      const more = [38, 48, 58].includes(value) ? ({ 5: 2, 2: 4 }[values[index + 1]] ?? 0) : 0;
      const numbers = values.slice(index, index + more + 1).join(';');
      meanings.push({
        text: `${COLOUR.test(`${value}`) ? 'colour' : 'rendition'} ${numbers}`,
        ignored: true,
      });
      index += more;
    }
  }
  return meanings;
}
