/** 912/920 7.6: an attribute is a code below 0x20 in a cell of its own, and holds until the next one. */
import { control, type Control } from '../../../core/ansi/control.js';
import { SPACE } from '../../../core/codes.js';
import { BLINK, CHARACTER, INVISIBLE, REVERSE, UNDERLINE } from '../../../core/screen/cell.js';
import type { Row } from '../../../core/screen/row.js';
import { COLUMNS } from '../switches.js';
import { put } from './cursor.js';
import { WRITE_PROTECT, type Tvi912 } from './machine.js';

// The bits of the code, as a send or a print gives it.
const UNDERLINED = 0x01;
const REVERSED = 0x02;
const INTENSITY = 0x0c;
const BLANKED = 0x00;
const NORMAL = 0x08;
const BLINKING = 0x0c;
const NEW_FIELD = 0x10;

const isAttribute = (character: number): boolean => character >= NEW_FIELD && character < SPACE;

/** Over another attribute it changes only its own bits. Anywhere else it starts from plain video. */
const write = (mask: number, bits: number) => (machine: Tvi912) => {
  const under = machine.screen.line.cells[machine.screen.column] & CHARACTER;
  put(machine, ((isAttribute(under) ? under : NEW_FIELD | NORMAL) & ~mask) | bits);
};

export const attributeControls: Control<Tvi912>[] = [
  control('Start Blink', 'ESC ^', 'Attribute cell: blink', write(INTENSITY, BLINKING)),
  control('Start Blank', 'ESC _', 'Attribute cell: hide', write(INTENSITY, BLANKED)),
  control('End Blink/Blank', 'ESC q', 'Attribute cell: neither blink nor hide', write(INTENSITY, NORMAL)),
  control('Start Inverse', 'ESC j', 'Attribute cell: reverse video', write(REVERSED, REVERSED)),
  control('End Inverse', 'ESC k', 'Attribute cell: no reverse video', write(REVERSED, 0)),
  control('Start Underline', 'ESC l', 'Attribute cell: underline', write(UNDERLINED, UNDERLINED)),
  control('End Underline', 'ESC m', 'Attribute cell: no underline', write(UNDERLINED, 0)),
];

function flagsOf(code: number): number {
  // The video circuit blanks the underline and the reverse ground along with the characters.
  if ((code & INTENSITY) === BLANKED) return INVISIBLE;
  const blink = (code & INTENSITY) === BLINKING ? BLINK : 0;
  return blink | (code & REVERSED ? REVERSE : 0) | (code & UNDERLINED ? UNDERLINE : 0);
}

/** Does what the video circuit does in a frame: gives each cell of `shown` the attributes in force at it. */
export function resolveAttributes(page: readonly Row[], shown: readonly Row[]): void {
  let flags = 0;
  page.forEach(({ cells }, row) => {
    const resolved = shown[row].cells;
    for (let column = 0; column < COLUMNS; column++) {
      const cell = cells[column];
      if (isAttribute(cell & CHARACTER)) {
        // An attribute ends in its cell and starts after it, so the cell shows what both sides share.
        const before = flags;
        flags = flagsOf(cell);
        resolved[column] = SPACE | (cell & WRITE_PROTECT) | (before & flags);
      } else {
        resolved[column] = cell | flags;
      }
    }
  });
}
