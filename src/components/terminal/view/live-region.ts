/** An announcement has at most this many characters of output. */
const LONGEST = 400;
/** The pause after one, in milliseconds: so long, and so much more for each character. */
const PAUSE = { least: 1000, each: 15 };
/** For this long after a key, a terminal speaks without having the focus. */
const ATTENTION_MILLISECONDS = 10_000;

/** What is new in `rows`, however far the screen has scrolled since `before`. An echo of `typed` is not. */
export function newsOf(before: readonly string[], rows: readonly string[], typed: string): string[] {
  const matches = (shift: number) => rows.filter((row, at) => row && row === before[at + shift]).length;
  const shifts = rows.flatMap((_, at) => [at, -at]);
  const scores = shifts.map(matches);
  const shift = shifts[scores.indexOf(Math.max(...scores))];
  return rows
    .map((row, at) => {
      const old = before[at + shift] ?? '';
      let same = 0;
      while (same < row.length && row[same] === old[same]) same++;
      if (same === row.length || (same === old.length && typed.includes(row.slice(same).trim()))) return '';
      return row.slice(row.lastIndexOf(' ', same) + 1);
    })
    .map((text) => text.replace(/[\s\u23ba-\u23bd\u2500-\u259f]+/g, ' ').trim())
    .filter(Boolean);
}

/** Tells a screen reader of new output on the terminal that is in use, no faster than it can be heard. */
export class LiveRegion {
  readonly region = Object.assign(document.createElement('div'), { className: 'spoken', ariaLive: 'polite' });
  private told: readonly string[] = [];
  private rows: readonly string[] = [];
  private typed = '';
  private lastKey = -Infinity;
  private pausing = false;

  constructor(private readonly element: Element) {}

  /** Notes a key, which may have come from an on-screen keyboard. */
  noteKey(text = ''): void {
    this.typed = (this.typed + text).slice(-LONGEST);
    this.lastKey = performance.now();
  }

  show(rows: readonly string[]): void {
    this.rows = rows;
    if (!this.pausing) this.speak();
  }

  private speak(): void {
    const attended =
      this.element.matches(':focus-within') || performance.now() - this.lastKey < ATTENTION_MILLISECONDS;
    const news = attended ? newsOf(this.told, this.rows, this.typed).join('\n') : '';
    this.told = this.rows;
    this.typed = '';
    this.pausing = news !== '';
    if (!news) return;
    const text =
      news.length > LONGEST ? `Much output, ending: ${news.slice(-LONGEST).replace(/^\S*\s/, '')}` : news;
    this.region.textContent = text;
    setTimeout(
      () => {
        // Left here, the text would be read and found twice.
        this.region.textContent = '';
        this.speak();
      },
      PAUSE.least + PAUSE.each * text.length,
    );
  }
}
