const PAGE_LINES = 66;
const PAPER_COLUMNS = 132;

/** Ink stops adding up after this many strikes in one place. */
const MOST_STRIKES = 4;
const TAB_WIDTH = 8;

/** For each column, the characters that were struck there. */
export type PrintedLine = (string | undefined)[];

export interface Page {
  number: number;
  lines: PrintedLine[];
  /** Grows with every change, so that a finished page is not drawn again. */
  version: number;
}

/** What a reader sees in a column: the last character that is not an underline. */
export const faceOf = (strikes = ''): string => strikes.replaceAll('_', '').at(-1) ?? strikes.at(0) ?? ' ';

/** Fanfold paper under a print head. It keeps the latest pages, and counts those that it lets go. */
export class Paper {
  readonly pages: Page[] = [{ number: 1, lines: [[]], version: 0 }];
  maxPages = 50;
  /** Whether a line has gone past 80 columns. */
  wide = false;
  private column = 0;

  get lostPages(): number {
    return this.pages[0].number - 1;
  }

  /** The text, with a form feed between pages. */
  get text(): string {
    const textOf = ({ lines }: Page) =>
      lines.map((line) => Array.from(line, faceOf).join('').trimEnd()).join('\n');
    return this.pages.map(textOf).join('\f');
  }

  private get page(): Page {
    return this.pages[this.pages.length - 1];
  }

  strike(character: string): void {
    if (this.column >= PAPER_COLUMNS) {
      this.carriageReturn();
      this.lineFeed();
    }
    if (character !== ' ') {
      const { page, column } = this;
      const line = page.lines[page.lines.length - 1];
      line[column] = ((line[column] ?? '') + character).slice(-MOST_STRIKES);
      page.version++;
      this.wide ||= column >= 80;
    }
    this.column++;
  }

  carriageReturn(): void {
    this.column = 0;
  }

  backspace(): void {
    this.column = Math.max(0, this.column - 1);
  }

  tab(): void {
    this.column = Math.min(PAPER_COLUMNS, this.column + TAB_WIDTH - (this.column % TAB_WIDTH));
  }

  lineFeed(): void {
    if (this.page.lines.length === PAGE_LINES) this.turnPage();
    else this.page.lines.push([]);
    this.page.version++;
  }

  formFeed(): void {
    this.turnPage();
    this.carriageReturn();
  }

  private turnPage(): void {
    this.pages.push({ number: this.page.number + 1, lines: [[]], version: 0 });
    this.pages.splice(0, this.pages.length - this.maxPages);
  }
}
