import { SOFT_GLYPHS } from '../../../core/screen/cell.js';
import {
  ASCII,
  NATIONAL,
  repertoireOf,
  replacing,
  SPECIAL_GRAPHICS,
  type CharacterSet,
} from '../../../core/screen/character-sets.js';
import { SoftFont, type Glyph } from '../../../core/screen/soft-font.js';
import type { TdvSwitches } from '../switches.js';

/** TDV 2230 7.2: the 32 special graphics take the places from this code on. */
export const FIRST_GRAPHIC = 0x5f;
const GRAPHICS_COUNT = 32;
const CELL = { width: 9, height: 14 };

/** The two sets of one character generator. */
interface Generator {
  text: CharacterSet;
  graphics: CharacterSet;
}

const withGraphics = (text: CharacterSet, graphics = SPECIAL_GRAPHICS): Generator => ({
  text,
  graphics: text.map((character, code) => (code < FIRST_GRAPHIC ? character : graphics[code])),
});

export const VERSIONS = {
  international: withGraphics(ASCII),
  norwegian: withGraphics(replacing('[\\]{|}', 'ÆØÅæøå')),
  swedish: withGraphics(NATIONAL.swedish),
  german: withGraphics(NATIONAL.german),
};

export const tdvRepertoire = repertoireOf(
  Object.values(VERSIONS).flatMap((each) => [each.text, each.graphics]),
);

/** The set that the keyboard sends and the screen starts with. */
export const ownSet = (switches: TdvSwitches): CharacterSet => VERSIONS[switches.keyboardLanguage].text;

/**
 * The characters of an alternate generator, each under the ASCII character or special graphic whose
 * place it has. One is up to 14 rows of up to 9 dots, `#` or `.`, or a character of the built-in font.
 */
export type CharacterGenerator = Readonly<Record<string, string | readonly string[]>>;

function glyphOf(place: string, rows: unknown): Glyph {
  const isRow = (row: unknown): row is string =>
    typeof row === 'string' && row.length <= CELL.width && /^[#.]*$/.test(row);
  if (!Array.isArray(rows) || rows.length > CELL.height || !rows.every(isRow)) {
    throw new RangeError(
      `"${place}" must be up to 14 strings of up to 9 dots (# or .), or one character that the terminal has.`,
    );
  }
  return Uint16Array.from({ length: CELL.height }, (_, y) =>
    [...(rows.at(y) ?? '')].reduce((dots, dot, x) => (dot === '#' ? dots | (1 << x) : dots), 0),
  );
}

/** The optional second character generator (TDV 2230 2). What it does not give is as in the first. */
export class AlternateGenerator implements Generator {
  readonly font = new SoftFont();
  readonly text: CharacterSet = ASCII.slice();
  readonly graphics: CharacterSet;

  /** Throws if `given` is not a `CharacterGenerator`. */
  constructor(given: unknown) {
    if (typeof given !== 'object' || given === null || Array.isArray(given)) {
      throw new TypeError("A character generator is an object, such as { A: ['.###.', '#...#'] }, or null.");
    }
    const graphics = SPECIAL_GRAPHICS.slice();
    for (const [place, shape] of Object.entries<unknown>(given as Record<string, unknown>)) {
      const character = place.length === 1 ? place.charCodeAt(0) : -1;
      const isText = /^[!-~]$/.test(place);
      const code = isText ? character : SPECIAL_GRAPHICS.indexOf(character, FIRST_GRAPHIC + 1);
      if (code < 0 || code >= FIRST_GRAPHIC + GRAPHICS_COUNT) {
        throw new RangeError(`"${place}" is neither a graphic ASCII character nor a special graphic.`);
      }
      (isText ? this.text : graphics)[code] = this.add(isText ? code : code - FIRST_GRAPHIC, place, shape);
    }
    this.graphics = withGraphics(this.text, graphics).graphics;
  }

  private add(position: number, place: string, shape: unknown): number {
    if (typeof shape === 'string' && /^[^\0-\x1f\x7f]$/.test(shape) && tdvRepertoire.has(shape.charCodeAt(0)))
      return shape.charCodeAt(0);
    this.font.bank(80).set(position, glyphOf(place, shape));
    return SOFT_GLYPHS + position;
  }
}
