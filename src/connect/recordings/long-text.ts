import type { Work } from './work.js';

/** How much text is handled between two yields. */
export const SLICE = 1 << 16;

/** What is asked of a file or of its output. A string will do. */
export interface Text {
  readonly length: number;
  slice(from: number, to: number): string;
}

/** A text in slices. To make one string of many megabytes holds up a page, and needs the memory twice. */
export class LongText implements Text {
  length = 0;
  private readonly slices: string[] = [];
  private rest = '';

  append(text: string): void {
    this.length += text.length;
    for (this.rest += text; this.rest.length >= SLICE; this.rest = this.rest.slice(SLICE))
      this.slices.push(this.rest.slice(0, SLICE));
  }

  slice(from: number, to: number): string {
    let text = '';
    for (let at = Math.max(0, from - (from % SLICE)); at < Math.min(to, this.length); at += SLICE)
      text += (this.slices[at / SLICE] ?? this.rest).slice(Math.max(0, from - at), to - at);
    return text;
  }
}

/** Adds to a text what `convert` makes of each slice of something so long. */
export function* bySlices(
  length: number,
  convert: (from: number, to: number) => string,
  text = new LongText(),
): Work<LongText> {
  for (let at = 0; at < length; at += SLICE, yield) text.append(convert(at, Math.min(at + SLICE, length)));
  return text;
}
