import { SLICE, type Text } from './long-text.js';

/** A place in a long text. */
export class Cursor {
  private window = '';
  private start = -Infinity;

  constructor(
    readonly file: Text,
    public at = 0,
  ) {}

  /** Moves past what a sticky pattern matches here, within half a slice. */
  take(pattern: RegExp): string[] {
    if (this.at - this.start > SLICE)
      this.window = this.file.slice((this.start = this.at), this.at + 1.5 * SLICE);
    pattern.lastIndex = this.at - this.start;
    const match = pattern.exec(this.window) ?? [];
    this.at += match[0]?.length ?? 0;
    return match;
  }
}
