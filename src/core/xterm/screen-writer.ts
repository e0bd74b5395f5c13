import { codeOfCharacter, DEL, SPACE } from '../codes.js';
import type { Firmware } from '../firmware.js';
import type { Machine } from '../machine.js';
import { CHARACTER, RENDITION } from '../screen/cell.js';
import type { LineSize } from '../screen/row.js';
import type { Direction, Screen } from '../screen/screen.js';
import type { HiddenTerminal } from './hidden-terminal.js';
import { ATTRIBUTE_CELL, type Language } from './language.js';
import { ScreenWindow } from './window.js';

/** The code for each ASCII character. Those that a national set replaces go as characters, past the set. */
const ASCII_CODES = Uint16Array.from({ length: DEL }, (_, code) =>
  '#@[\\]^_`{|}~'.includes(String.fromCharCode(code)) ? codeOfCharacter(code) : code || SPACE,
);

function checksumOf({ rows, columns }: Screen): number {
  let sum = 0;
  for (const { cells } of rows)
    for (let at = 0; at < columns; at++) sum = (Math.imul(sum, 31) + cells[at]) | 0;
  return sum;
}

/**
 * Makes a terminal show the hidden screen, by sending it what differs in its own language. It serves
 * one mode and width, and leaves the terminal with plain renditions and no margins each time.
 */
export class ScreenWriter {
  private readonly window: ScreenWindow;
  /** What the terminal has been sent, in the window's form. */
  private readonly shown: Uint32Array;
  private readonly sizes: LineSize[];
  /** Of the terminal's screen as it was left. A key or set-up may change it meanwhile. */
  private checksum: number | undefined;
  private pen = 0;
  private readonly codes = new Uint16Array(0x400);
  private length = 0;

  constructor(
    private readonly machine: Machine,
    private readonly firmware: Firmware,
    private readonly language: Language,
  ) {
    const { rows, columns } = machine.screen;
    this.window = new ScreenWindow(rows.length, columns, machine.repertoire);
    this.shown = new Uint32Array(rows.length * columns);
    this.sizes = rows.map(() => 'single');
  }

  update(hidden: HiddenTerminal): void {
    const { window, language, machine } = this;
    const { top, rows } = window;
    if (this.checksum !== checksumOf(machine.screen)) this.clear();
    window.follow(hidden);
    const moved = window.top - top;
    if (machine.screen.beforeScroll && (moved === 1 || moved === -1)) this.scrollRows(0, rows - 1, moved);
    window.fill(hidden, language);
    for (let row = 0; row < rows; row++) this.writeRow(row);
    this.usePen(0);
    this.send(language.move(hidden.screen.row - window.top, hidden.screen.column - window.left));
    if (language.cursor && hidden.cursorVisible !== (hidden.switches.cursor === 'on'))
      this.send(hidden.cursorVisible ? language.cursor.show : language.cursor.hide);
    this.finish();
  }

  /** Call just before the hidden screen scrolls, to have the terminal scroll too. */
  scroll(hidden: HiddenTerminal, direction: Direction): void {
    this.update(hidden);
    const { top, rows } = this.window;
    const { screen } = hidden;
    this.scrollRows(Math.max(0, screen.top - top), Math.min(screen.bottom - top, rows - 1), direction);
    this.finish();
  }

  private clear(): void {
    const { screen } = this.machine;
    // Not every mode has commands that end what an earlier mode began.
    screen.resetMargins();
    screen.insertMode = screen.originMode = false;
    screen.pen = 0;
    this.firmware.forgetSequences?.();
    this.send(this.language.clear);
    this.shown.fill(0);
    this.sizes.fill('single');
  }

  private scrollRows(top: number, bottom: number, direction: Direction): void {
    const { rows, columns } = this.window;
    const text = top < bottom && this.language.scroll?.(top, bottom, direction, rows - 1);
    if (!text) return;
    this.send(text);
    const region = this.shown.subarray(top * columns, (bottom + 1) * columns);
    if (direction > 0) region.copyWithin(0, columns).fill(0, -columns);
    else region.copyWithin(columns, 0).fill(0, 0, columns);
    this.sizes.splice(direction > 0 ? top : bottom, 1);
    this.sizes.splice(direction > 0 ? bottom : top, 0, 'single');
  }

  private writeRow(row: number): void {
    const { shown, language } = this;
    const { cells, sizes, columns } = this.window;
    const size = sizes[row];
    const start = row * columns;
    const width = size === 'single' ? columns : Math.min(columns >> 1, this.machine.screen.wideColumns);
    let [first, end] = [start, start + width];
    while (first < end && cells[first] === shown[first]) first++;
    if (first === end && size === this.sizes[row]) return;

    // A terminal may change the text of a row whose size it is told, so such a row is written afresh.
    if (language.lineSizes && (size !== 'single' || this.sizes[row] !== 'single')) {
      this.send(language.move(row, 0) + language.lineSizes.single + language.eraseLine);
      this.send(language.lineSizes[size]);
      shown.fill(0, start, start + columns);
      this.sizes[row] = size;
      first = start;
    }
    let textEnd = end;
    while (textEnd > first && cells[textEnd - 1] === 0) textEnd--;
    while (end > first && cells[end - 1] === shown[end - 1]) end--;
    if (end > textEnd) {
      this.usePen(0);
      this.send(language.move(row, textEnd - start) + language.eraseLine);
    }
    this.writeCells(row, first - start, Math.min(end, textEnd) - start);
    shown.set(cells.subarray(first, end), first);
  }

  private writeCells(row: number, first: number, end: number): void {
    const { language } = this;
    const { cells, rows, columns } = this.window;
    const start = row * columns;
    if (language.insertCell && row === rows - 1 && end === columns) {
      const column = columns - 2;
      const back = language.move(row, column);
      this.send(back);
      this.writeCell(cells[start + column + 1], row, column);
      this.send(back + language.insertCell);
      [first, end] = [Math.min(first, column), column + 1];
    }
    if (first < end) this.send(language.move(row, first));
    for (let column = first; column < end; column++) this.writeCell(cells[start + column], row, column);
  }

  private writeCell(cell: number, row: number, column: number): void {
    const { language } = this;
    if (cell & ATTRIBUTE_CELL) {
      this.usePen(0);
      this.send(language.attributeCells?.write(cell, language.move(row, column)) ?? '');
    } else {
      const character = cell & CHARACTER;
      this.usePen(cell & RENDITION);
      this.add(character < DEL ? ASCII_CODES[character] : codeOfCharacter(character));
    }
  }

  private usePen(flags: number): void {
    if (flags !== this.pen) this.send(this.language.pen((this.pen = flags)));
  }

  private send(text: string): void {
    for (let at = 0; at < text.length; at++) this.add(text.charCodeAt(at));
  }

  private add(code: number): void {
    this.codes[this.length++] = code;
    if (this.length === this.codes.length) this.flush();
  }

  private finish(): void {
    this.flush();
    this.checksum = checksumOf(this.machine.screen);
  }

  private flush(): void {
    const { machine, codes, length } = this;
    // A terminal that copies to its printer would print each stroke of the drawing.
    machine.printer.muted = true;
    for (let at = 0; at < length;) {
      machine.interrupted = false;
      at = this.firmware.receiver().receive(codes, at, length);
    }
    machine.printer.muted = false;
    this.length = 0;
  }
}
