/** Rearranges a keyboard for a phone: a bar of the keys that are always needed, and the others on pages. */
import type { Cap, Layout, Page } from './layout.js';

/** The width, in keys of the bar. */
const COLUMNS = 7;
const PAGE_ROWS = 4;
const BAR = ['Escape', 'Ctrl', 'Tab', 'Left', 'Down', 'Up', 'Right'];

/** Where each part starts, in rows from the top. The lamps are above the bar. */
const TOP = { bar: 0.55, tabs: 1.55, page: 2.55 };

/** What is printed on each page's tab, and what a screen reader calls it. */
export const PAGES: Readonly<Record<Page, [legend: string, label: string]>> = {
  letters: ['abc', 'Letters'],
  signs: ['123', 'Digits and signs'],
  functions: ['Fn', 'Function keys'],
  keypad: ['Keypad', 'Keypad'],
  more: ['More', 'More keys'],
  switches: ['Switches', 'Switches'],
};

/** Spreads caps over the whole width, in proportion to their own widths. */
function row(y: number, caps: readonly Cap[]): Cap[] {
  const scale = COLUMNS / caps.reduce((sum, { width }) => sum + width, 0);
  let next = 0;
  return caps.map((cap) => {
    const [x, width] = [next, cap.width * scale];
    next += width;
    return { ...cap, x, y, width, height: 1 };
  });
}

const named = (key: string, width = 1): Cap => ({ key, x: 0, y: 0, width, height: 1 });

/** A gap is a cap without a key, until its row has been spread. */
const rows = (...lines: Cap[][]): Cap[] =>
  lines.flatMap((line, at) => row(TOP.page + at, line)).filter(({ key }) => key);

/** Fills a page with keys of one size. Its last row starts with the modifiers, and ends with Return. */
function grid(keys: readonly string[], modifiers: readonly string[]): Cap[] {
  const columns = Math.max(4, Math.ceil((keys.length + modifiers.length + 1) / PAGE_ROWS));
  const cells = Array.from({ length: columns * PAGE_ROWS - modifiers.length - 1 }, (_, at) => keys[at] ?? '');
  cells.splice(columns * (PAGE_ROWS - 1), 0, ...modifiers);
  cells.push('Return');
  return rows(
    ...Array.from({ length: PAGE_ROWS }, (_, at) =>
      cells.slice(at * columns, (at + 1) * columns).map((key) => named(key)),
    ),
  );
}

/** The pages of letters and of signs. The row with the digits may have letters too, which stay with it. */
function characterPages(caps: readonly Cap[], rubOut: string): [letters: Cap[], signs: Cap[]] {
  const characters = caps.filter(({ upper }) => upper);
  const isLetter = ({ key, y }: Cap) => y > characters[0].y && /\p{L}/u.test(key);
  const isDigit = ({ key, upper = '' }: Cap) => /\d/.test(key + upper);
  const letters = characters.filter(isLetter);
  const [top, home, bottom] = [...new Set(letters.map(({ y }) => y))].map((line) =>
    letters.filter(({ y }) => y === line),
  );
  const signs = characters.filter((cap) => !isLetter(cap) && !isDigit(cap));
  const split = Math.ceil(signs.length / 2) + 1;
  const flanked = (line: Cap[]) => [named('Shift', 1.5), ...line, named(rubOut, 1.5)];
  const sign = (character: string) => signs.filter(({ key }) => key === character);
  const foot = [...sign('-'), ...sign('/'), named('Space', 5), ...sign('.'), named('Return', 2)];
  return [
    rows(top, home, flanked(bottom), foot),
    rows(characters.filter(isDigit), signs.slice(0, split), flanked(signs.slice(split)), foot),
  ];
}

/** The digits keep their places, and the keypad's other keys stand in columns to their left. */
function keypadPage(caps: readonly Cap[]): Cap[] {
  const keypad = caps.filter(({ key }) => /^(Keypad|PF\d|Enter$)/.test(key));
  const corner = keypad.find(({ key }) => key === 'Keypad7') ?? keypad[0];
  const digits = keypad.filter(({ x, y }) => x >= corner.x && y >= corner.y);
  const others = keypad.filter((cap) => !digits.includes(cap));
  const left = Math.ceil(others.length / PAGE_ROWS);
  const scale = COLUMNS / (left + 4);
  return [
    ...others.map(({ key }, at) => ({ ...named(key), x: Math.floor(at / PAGE_ROWS), y: at % PAGE_ROWS })),
    ...digits.map((cap) => ({ ...cap, x: left + cap.x - corner.x, y: Math.round(cap.y - corner.y) })),
  ].map((cap) => ({ ...cap, x: cap.x * scale, y: TOP.page + cap.y, width: cap.width * scale }));
}

function pagesOf(layout: Layout, rubOut: string): Map<Page, Cap[]> {
  const { caps, spares, idleKeys = [], aliases = {} } = layout;
  const [letters, signs] = characterPages(caps, rubOut);
  const keypad = keypadPage(caps);
  const keys = [...new Set([...caps.filter(({ upper }) => !upper).map(({ key }) => key), ...spares])];
  const modifiers = ['Shift', 'Alt'].filter((key) => keys.includes(key));
  const placed = [...BAR, ...modifiers, ...idleKeys, ...[...letters, ...keypad].map(({ key }) => key)];
  const own = keys.filter((key) => !placed.includes(key));
  const isFunction = (key: string) => /^[FP]\d/.test(key) || Object.values(aliases).includes(key);
  const [functions, more] = [own.filter(isFunction), own.filter((key) => !isFunction(key))];
  const pages = new Map<Page, Cap[]>([
    ['letters', letters],
    ['signs', signs],
    ['functions', grid(functions, modifiers)],
    ['keypad', keypad],
    ['more', grid(more, modifiers)],
  ]);
  if (functions.length === 0) pages.delete('functions');
  if (layout.switchBanks) pages.set('switches', []);
  return pages;
}

/** The compact form of a layout, with one page open or none. `rubOut` is the key that a PC's Backspace stands for. */
export function compactOf(layout: Layout, rubOut: string, open: Page | undefined): Layout {
  const pages = pagesOf(layout, rubOut);
  const caps = (open && pages.get(open)) ?? [];
  const tabs = Array.from(pages.keys(), (page) => ({ ...named(page, 8 + PAGES[page][0].length), page }));
  const { lamps, badge } = layout;
  const pitch = Math.min(1.05, (COLUMNS - 0.2) / lamps.length);
  return {
    ...layout,
    width: COLUMNS,
    height: TOP.page + (caps.length > 0 ? PAGE_ROWS : 0),
    badge: { x: 0.15, y: 0.16, text: lamps.length > 4 ? '' : badge.text },
    lamps: lamps.map((lamp, at) => ({
      ...lamp,
      x: COLUMNS - 0.15 - pitch * (lamps.length - at - 0.5) - 0.5,
      y: 0.1,
    })),
    caps: [
      ...row(
        TOP.bar,
        BAR.map((key) => named(key)),
      ),
      ...row(TOP.tabs, tabs),
      ...caps,
    ],
    // An arrow for Tab would be lost among the arrows beside it.
    legends: { ...layout.legends, Tab: undefined },
    spares: [],
    switchBanks: open === 'switches' ? layout.switchBanks : undefined,
  };
}
