/** The part of a terminal's snapshot that can be drawn again. */
export interface Picture {
  cursor: { row: number; column: number; visible: boolean };
  lines: { text: string; size: string; spans: { start: number; end: number }[] }[];
}

const RENDITIONS = Object.entries({ bold: 1, dim: 2, underline: 4, blink: 5, reverse: 7, invisible: 8 });
const SIZES: Partial<Record<string, string>> = {
  'double-top': '\x1b#3',
  'double-bottom': '\x1b#4',
  'double-width': '\x1b#6',
};

function lineOf({ text, size, spans }: Picture['lines'][number]): string {
  const cells = [...text];
  for (const span of spans) {
    const parameters = RENDITIONS.filter(([name]) => name in span).map(([, number]) => number);
    cells[span.start] = `\x1b[${parameters.join(';')}m${cells[span.start]}`;
    cells[span.end - 1] += '\x1b[m';
  }
  return (SIZES[size] ?? '') + cells.join('').trimEnd();
}

/** What makes xterm draw a screen. It is nothing for an empty screen with the cursor at home. */
export function drawingOf({ lines, cursor: { row, column, visible } }: Picture): string {
  const rows = lines.map(lineOf).map((line, at) => line && `\x1b[${at + 1}H${line}`);
  if (!row && !column && !rows.some(Boolean)) return '';
  return `${rows.join('')}\x1b[${row + 1};${column + 1}H${visible ? '' : '\x1b[?25l'}`;
}
