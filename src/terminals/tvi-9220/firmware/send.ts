import { bytesOf } from '../../../core/codes.js';
import { RIGHT_HALF } from '../../../core/screen/cell.js';
import { setName, SOFT, spellName } from '../../../core/screen/character-sets.js';
import { DEC_SETS } from '../../dec/firmware/character-sets.js';
import { sourceOf } from '../../dec/firmware/source-of.js';
import { ownSetName, type Tvi9220 } from './machine.js';

const LINE_ATTRIBUTES = { 'double-top': 3, 'double-bottom': 4, single: 5, 'double-width': 6 };

/**
 * 9220 chapter 5, Sending Screen Data: everything from home through the cursor. Each line starts
 * with its line attribute, and each run from one set with the designation of that set.
 */
export function sendScreen({ screen, switches, softFont, transmitter }: Tvi9220): void {
  if (transmitter.paused || transmitter.full) return;
  const sources = [ownSetName(switches), ...['B', '0', '<'].map(setName)]
    .map((name) => ({ name, set: DEC_SETS.get(name) ?? SOFT }))
    .concat(softFont.name ? [{ name: softFont.name, set: SOFT }] : []);
  let text = '';
  let designated = 0;
  screen.rows.slice(0, screen.row + 1).forEach((row, index) => {
    text += `\x1b#${LINE_ATTRIBUTES[row.size]}`;
    for (const cell of row.cells.subarray(
      0,
      index < screen.row ? row.width(screen.columns) : screen.column + 1,
    )) {
      if (cell & RIGHT_HALF) continue;
      const [{ name }, code] = sourceOf(cell, sources);
      if (name !== designated) text += `\x1b(${spellName(name)}`;
      designated = name;
      text += String.fromCharCode(code);
    }
  });
  transmitter.send(bytesOf(text), 'block');
}
