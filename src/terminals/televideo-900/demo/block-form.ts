import type { PageHost } from '../../../connect/index.js';
import { inputOf } from '../../../demos/screen.js';

export type Field = [row: number, column: number, label: string, width: number, text?: string];

export interface Form {
  title: string;
  /** In the order of the page. */
  fields: Field[];
  notes: [row: number, text: string][];
  /** Up to three lines in answer to the fields that were sent. */
  answer(values: string[]): string[];
}

const LABEL = 10;
const ANSWER_ROW = 17;
const at = (row: number, column: number) => `\x1b=${String.fromCharCode(31 + row, 31 + column)}`;

/** A label, then an underlined field. The attribute cells are protected with the label. */
const field = ([row, column, label, width, text = '']: Field) =>
  `${at(row, column)}${label.padEnd(LABEL)}\x1bl\x1b(${text.padEnd(width)}\x1b)\x1bm`;

/** Puts a form on a TeleVideo 912 or 920 in block mode, and answers each page that it sends. */
export async function blockForm(host: PageHost, form: Form): Promise<void> {
  const { title, fields, notes } = form;
  const [row, column] = fields[0];
  const protect = `\x1b(\x1b&${at(row, column + LABEL + 1)}`;
  const [lastRow, lastColumn, , lastWidth] = fields[fields.length - 1];
  await host.write(
    `\x1b'\x1b+\x1b)\x1bY${at(2, 3)}\x1bj  ${title.padEnd(72)}\x1bk${fields.map(field).join('')}` +
      `${notes.map(([line, text]) => at(line, 6) + text).join('')}${protect}\x1bB`,
  );
  let asked = false;
  for await (const page of inputOf(host, /^[^\r]*\r/)) {
    asked = !asked;
    if (asked) {
      // 912/920 7.7: a send stops at the cursor, so the host asks again from the end of the form.
      await host.write(`${at(lastRow, lastColumn + LABEL + lastWidth)}\x1b5`);
      continue;
    }
    // FS stands for each protected stretch.
    const values = page
      .split('\x1c')
      .slice(1)
      .map((value) => value.replace(/[^ -~]/g, '').trim());
    const answer = form.answer(values);
    const shown = [0, 1, 2].map(
      (line) => at(ANSWER_ROW + line, 6) + (answer.at(line) ?? '').padEnd(72).slice(0, 72),
    );
    await host.write(`\x1b'\x1b)${shown.join('')}${protect}`);
  }
}
