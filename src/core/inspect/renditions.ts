import type { ControlLabel, Handler } from '../ansi/control.js';
import { Parameters } from '../ansi/parameters.js';
import type { Model } from '../model.js';
import { BLINK, BOLD, DIM, INVISIBLE, LEFT_HALF, REVERSE, UNDERLINE } from '../screen/cell.js';
import { ITALIC } from '../xterm/renditions.js';
import type { Meaning } from './entry.js';
import type { Call } from './readers.js';
import { renditionName } from './terms.js';

const FLAGS = Object.entries({
  bold: BOLD,
  dim: DIM,
  underline: UNDERLINE,
  blink: BLINK,
  reverse: REVERSE,
  italic: ITALIC,
  invisible: INVISIBLE,
  'double width': LEFT_HALF,
});
const EVERY_FLAG = FLAGS.reduce((all, [, flag]) => all | flag, 0);
const MEANINGLESS = 255;
const BACKGROUND = /^(4\d|10[0-7])$/;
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

/** How many values make up the parameter at `index`. */
function lengthAt({ values, colons }: Call, index: number): number {
  let length = 1;
  while (colons[index + length]) length++;
  if (length > 1 || ![38, 48, 58].includes(values[index])) return length;
  return { 5: 3, 2: 5 }[values[index + 1]] ?? 1;
}

/** What each parameter of SGR does. Without a model, the terms are xterm's. */
export function renditionsOf(call: Call, switches: object, model: Model | undefined): Meaning[] {
  const { control, values, colons } = call;
  const meanings: Meaning[] = [];
  for (let index = 0; index < values.length; index += lengthAt(call, index)) {
    const group = values.slice(index, index + lengthAt(call, index));
    const numbers = group.join(colons[index + 1] ? ':' : ';');
    const value = numbers === '4:0' ? 24 : group[0];
    const on = effectOf(control, switches, value, 0);
    const off = effectOf(control, switches, value, EVERY_FLAG);
    const own = model && renditionName(model, value, switches);
    if (own && (on || off)) meanings.push({ text: own });
    // Of two intensities, the one that is normal at present has a name and no effect.
    else if (own && (value === 1 || value === 2)) meanings.push({ text: own, ignored: true });
    else if (value === 0) meanings.push({ text: 'normal' });
    else if (on || off) meanings.push({ text: on || `not ${off}` });
    else if (!model && BACKGROUND.test(`${value}`)) meanings.push({ text: `background ${numbers}` });
    else
      meanings.push({
        text: `${COLOUR.test(`${value}`) ? 'colour' : 'rendition'} ${numbers}`,
        ignored: true,
      });
  }
  return meanings;
}
