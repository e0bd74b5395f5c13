import { ERROR_CHARACTER } from '../../../core/screen/cell.js';
import {
  ASCII,
  LATIN_1,
  NATIONAL,
  repertoireOf,
  SET_OF_96,
  setName,
  SPECIAL_GRAPHICS,
  startingAt,
} from '../../../core/screen/character-sets.js';
import type { ShiftState } from '../../../core/screen/graphic-sets.js';
import type { SoftFont } from '../../../core/screen/soft-font.js';
import type { Ti924Switches } from '../switches.js';

/** Table 7-5 has 32 shapes from 2/1 to 4/0. They are lost in the scan, so these are our choice. */
export const GRAPHICS_931 = startingAt('!', '┌┐└┘─│├┤┬┴┼╔╗╚╝═║╠╣╦╩╬▀▄▌▐█▒←→↑↓');

const [US, UK, GRAPHICS, LINES_931] = ['B', 'A', '0', '1'].map(setName);

/** Table 7-14. ISO later registered Latin-1 under A, which present-day hosts use. */
export const HARD_SETS = new Map([
  [US, ASCII],
  [UK, NATIONAL.british],
  [GRAPHICS, SPECIAL_GRAPHICS],
  [LINES_931, GRAPHICS_931],
  [US | SET_OF_96, LATIN_1],
  [UK | SET_OF_96, LATIN_1],
]);

export const ti924Repertoire = repertoireOf([...HARD_SETS.values(), Uint16Array.of(ERROR_CHARACTER)]);

/** Whether the U.K. set stands in for ASCII (5.5 and G.2.2). */
export const isBritish = ({ mode, vt100Charset, keyboardLanguage }: Ti924Switches): boolean =>
  mode === 'vt100' ? vt100Charset === 'uk' : mode === 'ti931' && keyboardLanguage === 'british';

/** Table 7-16 and G.2.2. */
export function defaultShifts(switches: Ti924Switches): ShiftState {
  const own = isBritish(switches) ? UK : US;
  const designated = {
    ti924: [US, GRAPHICS, US | SET_OF_96, LINES_931],
    ti931: [own, LINES_931, own, own],
    vt100: [own, own, own, own],
  }[switches.mode];
  return { designated, left: 0, right: 2 };
}

export const knowsSet = ({ mode }: Ti924Switches, softFont: SoftFont, name: number): boolean =>
  mode === 'ti924' ? HARD_SETS.has(name) || name === softFont.name : [US, UK, GRAPHICS].includes(name);
