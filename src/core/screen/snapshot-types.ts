import type { LineSize } from './row.js';

/** The screen as plain data. Rows and columns count from 0. */
export interface Snapshot {
  columns: number;
  cursor: { row: number; column: number; visible: boolean };
  /** The 24 rows as shown. */
  lines: Line[];
  statusLine?: Line;
  /** The plot, while one shows. The other fields then tell of the text behind it. */
  graphics?: GraphicsSnapshot;
}

/** The whole field of a plot. */
export interface GraphicsSnapshot {
  width: number;
  height: number;
  /** A byte for each dot, row by row from the top: 1 if it is lit, and otherwise 0. */
  dots: Uint8Array;
}

export interface Line {
  /** One Unicode character a cell. Nulls are spaces. */
  text: string;
  size: LineSize;
  /** The runs that are not plain. */
  spans: Span[];
}

/** A run of cells with the same attributes. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
  bold?: true;
  dim?: true;
  underline?: true;
  blink?: true;
  reverse?: true;
  invisible?: true;
  protected?: true;
}
