import { DEL, SPACE } from '../../../core/codes.js';
import {
  BLINK,
  BOLD,
  CODE_PICTURES,
  CONTROL_PICTURES,
  controlPicture,
  DIM,
  INVISIBLE,
  LEFT_HALF,
  REVERSE,
  UNDERLINE,
} from '../../../core/screen/cell.js';
import {
  ASCII,
  NATIONAL,
  SOFT,
  SPECIAL_GRAPHICS,
  SUPPLEMENTAL,
} from '../../../core/screen/character-sets.js';
import type { Tvi9220 } from './machine.js';

const codes = (first: number, length: number) => Array.from({ length }, (_, at) => first + at);

/** ESC # 9: every character of every set, then every visual and line attribute. The layout is ours. */
export function showCharacterSets({ screen, switches, softFont }: Tvi9220): void {
  screen.clear();
  const { pen, insertMode } = screen;
  screen.insertMode = false;
  let row = 0;
  const line = (characters: number[]) => screen.rows[row++].cells.set(characters);
  line([...codes(CONTROL_PICTURES, SPACE), controlPicture(DEL), ...codes(CODE_PICTURES + 0x80, SPACE)]);
  for (const set of [
    ASCII,
    NATIONAL.british,
    SUPPLEMENTAL,
    SPECIAL_GRAPHICS,
    ...(softFont.empty ? [] : [SOFT]),
  ]) {
    line([...set.subarray(SPACE, 0x50)]);
    line([...set.subarray(0x50, DEL)]);
  }
  const renditions = {
    Normal: 0,
    Intensity: switches.normalIntensity === 'half' ? BOLD : DIM,
    Blank: INVISIBLE,
    Underline: UNDERLINE,
    Blink: BLINK,
    Reverse: REVERSE,
    Wide: LEFT_HALF,
  };
  screen.moveTo(++row, 0);
  for (const [name, flags] of Object.entries(renditions)) {
    screen.pen = flags;
    for (const character of name) screen.put(character.charCodeAt(0));
    screen.moveColumns(1);
  }
  row++;
  for (const size of ['double-width', 'double-top', 'double-bottom'] as const) {
    screen.rows[++row].size = size;
    screen.rows[row].write(0, size === 'double-width' ? 'Double width' : 'Double height');
  }
  screen.pen = pen;
  screen.insertMode = insertMode;
  screen.moveTo(0, 0);
}
