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
  private highlight: string | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly element: Element) {}

  /** Notes a key, which may have come from an on-screen keyboard. */
  noteKey(text = ''): void {
    this.typed = (this.typed + text).slice(-LONGEST);
    this.lastKey = performance.now();
  }

  /** A highlight that has moved in set-up is told at once, since the next key depends on it. */
  show(rows: readonly string[], highlight?: string): void {
    const moved = highlight === this.highlight ? undefined : highlight;
    this.rows = rows;
    this.highlight = highlight;
    if (moved || !this.pause) this.speak(moved);
  }

  private speak(highlight?: string): void {
    const attended =
      this.element.matches(':focus-within') || performance.now() - this.lastKey < ATTENTION_MILLISECONDS;
    const changed = attended ? newsOf(this.told, this.rows, this.typed) : [];
    // Where only one row has changed, the highlight says the same more briefly.
    const news = (attended && highlight ? [...(changed.length > 1 ? changed : []), highlight] : changed).join(
      '\n',
    );
    this.told = this.rows;
    this.typed = '';
    clearTimeout(this.pause);
    this.pause = undefined;
    if (!news) return;
    const text =
      news.length > LONGEST ? `Much output, ending: ${news.slice(-LONGEST).replace(/^\S*\s/, '')}` : news;
    this.region.textContent = text;
    this.pause = setTimeout(
      () => {
        // Left here, the text would be read and found twice.
        this.region.textContent = '';
        this.speak();
      },
      PAUSE.least + PAUSE.each * text.length,
    );
  }
}
