import type { Machine, Modifiers } from '../machine.js';
import type { Picture } from '../screen/picture.js';
import { Row } from '../screen/row.js';

/** Where a menu leaves the cursor, and the status line if it has one of its own. */
export interface Drawn {
  row: number;
  column: number;
  visible?: boolean;
  /** Where the terminal's own cursor would be lost in an underlined field. */
  style?: 'block';
  status?: Row;
  /** What the highlight or the cursor is on, in words for a screen reader. */
  highlight: string;
}

/** One screen of set-up. */
export interface Menu {
  /** `key` is a key's name or its character. The space bar is a space. */
  press(key: string, modifiers: Modifiers): void;
  /** Draws on blank rows. */
  draw(rows: Row[]): Drawn;
}

const KEYS_OF_TEXT: Readonly<Record<string, string | undefined>> = {
  '\r': 'Return',
  '\t': 'Tab',
  '\x1b': 'Escape',
};

/** Return serves too, as many of today's keyboards have no keypad. */
export const isEnter = (key: string): boolean => key === 'Enter' || key === 'Return';

/** The highlight on a ruler of tab stops. */
export const columnInWords = (column: number, isStop: boolean): string =>
  `Column ${column + 1}${isStop ? ', tab stop' : ''}`;

export const within = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1));

/** Where a key takes the marker along a list, by the keys that go back and on. Undefined for other keys. */
export function moved(key: string, at: number, length: number, back: string, on: string): number | undefined {
  if (key === 'Home') return 0;
  return key === back || key === on ? within(at + (key === on ? 1 : -1), length) : undefined;
}

/** While a menu is open it has the keys and the tube, and the host's data waits. */
export class SetUp {
  menu: Menu | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly first: () => Menu,
    private readonly closed?: () => void,
  ) {}

  toggle(): void {
    if (this.menu) {
      this.close();
    } else if (!this.machine.settings.locked) {
      this.machine.smoothScroll.stop();
      this.menu = this.first();
    }
  }

  close(): void {
    if (!this.menu) return;
    this.menu = undefined;
    this.closed?.();
  }

  press(key: string, modifiers: Modifiers): void {
    this.menu?.press(key === 'Space' ? ' ' : key, modifiers);
  }

  type(text: string): void {
    for (const character of text.normalize()) this.press(KEYS_OF_TEXT[character] ?? character, {});
  }

  /** The open menu, in place of the terminal's own picture. */
  picture(own: Picture): Picture {
    if (!this.menu) return own;
    const rows = own.rows.map(() => new Row());
    const {
      row,
      column,
      visible = false,
      style = own.cursor.style,
      status = own.status,
      highlight,
    } = this.menu.draw(rows);
    const { columns, reverse, dotStretch } = own;
    return {
      columns,
      reverse,
      dotStretch,
      rows,
      status,
      setUp: true,
      highlight,
      cursor: { ...own.cursor, row, column, visible, style },
    };
  }
}

/** Erases the page and homes the cursor. The margins stay. */
export function clearDisplay({ screen }: Machine): void {
  for (const row of screen.rows) row.clear();
  screen.address(0, 0);
}
