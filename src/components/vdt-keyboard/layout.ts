import { capital } from '../../core/keyboard/modifiers.js';

/** The pages of the compact form. */
export type Page = 'letters' | 'signs' | 'functions' | 'keypad' | 'more' | 'switches';

type Table = Readonly<Record<string, string | undefined>>;

/** The value of one of the terminal's switches. */
export type Setting = (name: string) => unknown;

/** A place on the keyboard, measured in keys from the top left. */
export interface Place {
  x: number;
  y: number;
}

export interface Cap extends Place {
  width: number;
  height: number;
  /** A key's name, or the character that it types. */
  key: string;
  /** The character that it types with Shift. Only a character key has one. */
  upper?: string;
  /** In the compact form, a cap may be the tab of a page, and then presses nothing. */
  page?: Page;
}

export interface Lamp extends Place {
  /** Its name in `indicators`. */
  name: string;
  legend: string;
}

/** A keyboard's colours. Those left out are dark legends, amber keys when down, and green lamps. */
export interface Finish {
  case: string;
  key: string;
  specialKey: string;
  legend?: string;
  keyDown?: string;
  lamp?: string;
  /** The legends are in capitals. */
  capitals?: true;
}

/** A DIP switch or a jumper. */
export interface Dip {
  /** What is printed beside it. */
  mark: string;
  label: string;
  /** Down, closed or fitted. */
  on: boolean;
  /** Flips it, and gives the terminal's switches that change. One that is not used has nothing. */
  flip?: () => Record<string, string | number>;
}

export interface Bank {
  /** What is printed above a bank of DIP switches. Jumpers have no such name. */
  name?: string;
  title: string;
  dips: Dip[];
}

export interface Layout {
  /** The size of the case, in keys. */
  width: number;
  height: number;
  finish: Finish;
  badge: Place & { text: string };
  caps: readonly Cap[];
  lamps: readonly Lamp[];
  /** What is on a cap, where that is not its key's name. */
  legends: Table;
  /** The indicator of each key that stays down or has a lamp. */
  latches: Table;
  /** The keys that are another key with Shift. */
  withShift?: Table;
  /** The keys that have a second name, by that name. */
  aliases?: Table;
  /** The key for each accent that waits for a letter. Where that is Compose, the accent follows it. */
  accents?: Table;
  /** The caps that press nothing, as they have no meaning without hardware. */
  idleKeys?: readonly string[];
  /** The keys that have no cap of their own. */
  spares: readonly string[];
  /**
   * The switches of a terminal that has no set-up screens. The keyboard keeps `unread` from one call to the next,
   * for the positions of levers that the terminal does not read at present.
   */
  switchBanks?: (unread: Record<string, string>) => Bank[];
}

/**
 * Lays out rows of caps from a corner. In a row, `q` is a letter, `1!` a character and its shifted one,
 * `Tab*1.5` a named key and its width, `Enter*1*2` one with a height too, and `*0.5` a gap.
 */
export function block(left: number, top: number, ...rows: string[]): Cap[] {
  return rows.flatMap((row, at) => {
    const y = top + at;
    let next = left;
    return row.split(' ').flatMap((word): Cap[] => {
      const x = next;
      if (!/^([A-Z]\w|\*\d)/.test(word)) {
        next++;
        return [{ x, y, width: 1, height: 1, key: word[0], upper: word.slice(1) || capital(word) }];
      }
      const [key, width = '1', height = '1'] = word.split('*');
      next += Number(width);
      return key ? [{ x, y, width: Number(width), height: Number(height), key }] : [];
    });
  });
}

/** Names such as `F1 F2 F3`, for a row. */
export const series = (prefix: string, first: number, last: number): string =>
  Array.from({ length: last - first + 1 }, (_, at) => `${prefix}${first + at}`).join(' ');

/** Lamps side by side, from their names and legends. */
export const lampRow = (x: number, y: number, pitch: number, legends: Record<string, string>): Lamp[] =>
  Object.entries(legends).map(([name, legend], at) => ({ x: x + at * pitch, y, name, legend }));

/** The cap that is nearest to `from` in a direction, if there is one. */
export function neighbour(
  caps: readonly Cap[],
  from: Cap,
  [right, down]: readonly number[],
): Cap | undefined {
  const distance = ({ x, y, width }: Cap) => {
    const [across, below] = [x + width / 2 - from.x - from.width / 2, y - from.y];
    if (across * right + below * down <= 0 || (right && below)) return Infinity;
    return Math.abs(across) + 4 * Math.abs(below);
  };
  return caps
    .filter((cap) => distance(cap) < Infinity)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}
