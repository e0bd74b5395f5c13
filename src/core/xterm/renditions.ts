/** xterm's renditions and colours, as flags of the hidden screen's cells. */
import { control, type Control } from '../ansi/control.js';
import type { Parameters } from '../ansi/parameters.js';
import { BLINK, BOLD, DIM, INVISIBLE, PROTECTED, REVERSE, UNDERLINE } from '../screen/cell.js';

/** The text's colour is a dark grey. Nothing is protected on the hidden screen, so that flag is free. */
export const GREY = PROTECTED;
export const ITALIC = 1 << 30;

/** The background is one of 27 tones: three levels each of red, green and blue. 0 is black, and the default. */
export const TONE_SHIFT = 25;
export const TONES = 27;
export const BACKGROUND = 0x1f << TONE_SHIFT;
const DARK_GREY = 13;
const WHITE = 26;

/** Whether a tone is one for dark text. */
export const isLight = (tone: number): boolean => Math.floor(tone / 3) % 3 === 2;

const levelOf = (value: number) => (value < 0x40 ? 0 : value < 0xa0 ? 1 : 2);
const toneOf = (red: number, green: number, blue: number) =>
  9 * levelOf(red) + 3 * levelOf(green) + levelOf(blue);

/** The tone of one of xterm's 256 colours. */
function paletteTone(index: number): number {
  if (index === 8) return DARK_GREY;
  if (index < 16) return (index & 1) * 18 + (index & 2) * 3 + (index & 4) / 2;
  if (index >= 232) return DARK_GREY * levelOf(8 + 10 * (index - 232));
  const [red, green, blue] = [36, 6, 1].map((place) => Math.floor((index - 16) / place) % 6);
  return toneOf(red && 55 + 40 * red, green && 55 + 40 * green, blue && 55 + 40 * blue);
}

const PALETTE = Array.from({ length: 256 }, (_, index) => paletteTone(index));

/** By parameter: the flags that it turns on, and those that the same parameter plus 20 turns off. */
const TURNS_ON = [0, BOLD, DIM, ITALIC, UNDERLINE, BLINK, BLINK, REVERSE, INVISIBLE, 0];
const TURNS_OFF = [0, 0, BOLD | DIM, ITALIC, UNDERLINE, BLINK, 0, REVERSE, INVISIBLE, 0];

const inText = (pen: number, tone: number) => (tone === DARK_GREY ? pen | GREY : pen & ~GREY);
const inBackground = (pen: number, tone: number) => (pen & ~BACKGROUND) | (tone << TONE_SHIFT);

function plainRendition(pen: number, value: number): number {
  const digit = value % 10;
  switch (value - digit) {
    case 0:
      return value === 0 ? 0 : pen | TURNS_ON[digit];
    case 20:
      return value === 21 ? pen | UNDERLINE : pen & ~TURNS_OFF[digit];
    case 30:
    case 90:
      return inText(pen, value === 90 ? DARK_GREY : WHITE);
    case 40:
    case 100:
      return inBackground(pen, digit > 7 ? 0 : PALETTE[value < 100 ? digit : digit + 8]);
    default:
      return pen;
  }
}

/** The pen after SGR. A colour's numbers may follow it as parameters, or after colons. */
function rendered(pen: number, p: Parameters): number {
  for (let index = 0, last = 0; index < p.count; index = ++last) {
    const value = p.at(index);
    while (p.followsColon(last + 1)) last++;
    if (value === 38 || value === 48 || value === 58) {
      const direct = p.at(index + 1) === 2;
      if (last === index) last += direct ? 4 : 2;
      // After colons, the name of a colour space may come before the three levels.
      const red = Math.min(last - 2, index + 3);
      const tone = direct ? toneOf(p.at(red), p.at(red + 1), p.at(red + 2)) : PALETTE[p.at(index + 2) & 0xff];
      if (value !== 58) pen = (value === 38 ? inText : inBackground)(pen, tone);
    } else {
      pen = plainRendition(pen, value === 4 && last > index && p.at(last) === 0 ? 24 : value);
    }
  }
  return pen;
}

export const renditionControls: Control<{ screen: { pen: number } }>[] = [
  control('SGR', 'CSI Ps ; ... m', 'Select graphic rendition', ({ screen }, p) => {
    screen.pen = rendered(screen.pen, p);
  }),
];
