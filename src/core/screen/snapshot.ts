import { BLINK, BOLD, DIM, INVISIBLE, PROTECTED, RENDITION, REVERSE, textOf, UNDERLINE } from './cell.js';
import type { Picture } from './picture.js';
import type { Row } from './row.js';
import type { Line, Snapshot, Span } from './snapshot-types.js';

export type { Line, Snapshot, Span };

const FLAGS = [
  ['bold', BOLD],
  ['dim', DIM],
  ['underline', UNDERLINE],
  ['blink', BLINK],
  ['reverse', REVERSE],
  ['invisible', INVISIBLE],
  ['protected', PROTECTED],
] as const;

function lineOf(row: Row, columns: number): Line {
  const cells = row.cells.subarray(0, row.width(columns));
  const spans: Span[] = [];
  let previous = 0;
  cells.forEach((cell, column) => {
    const attributes = cell & (RENDITION | PROTECTED);
    if (attributes && attributes === previous) {
      spans[spans.length - 1].end++;
    } else if (attributes) {
      const span: Span = { start: column, end: column + 1 };
      for (const [name, flag] of FLAGS) if (attributes & flag) span[name] = true;
      spans.push(span);
    }
    previous = attributes;
  });
  return { text: Array.from(cells, textOf).join(''), size: row.size, spans };
}

export function snapshotOf({ columns, rows, status, cursor, graphics }: Picture): Snapshot {
  if (graphics) return graphics.snapshot();
  const { row, column, visible } = cursor;
  return {
    columns,
    cursor: { row, column, visible },
    lines: rows.map((each) => lineOf(each, columns)),
    ...(status && { statusLine: lineOf(status, columns) }),
  };
}
