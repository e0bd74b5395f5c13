import { CR, DEL, LF, SPACE, XOFF } from '../../core/codes.js';
import type { Ports } from '../machine/ports.js';
import { WarmStart, type Task } from '../machine/task.js';

const ctrl = (letter: string) => letter.charCodeAt(0) & 0x1f;
export const CTRL_C = 0x03;
const BS = 0x08;
const HT = 0x09;

/** The console as the BDOS gives it: with tabs, Ctrl-S, Ctrl-P and a line that can be corrected. */
export class Console {
  private column = 0;
  /** Turned on and off by Ctrl-P. */
  private printing = false;

  constructor(private readonly ports: Ports) {}

  *write(code: number): Task {
    code &= 0x7f;
    if (code !== HT) return yield* this.put(code);
    do yield* this.put(SPACE);
    while (this.column % 8 !== 0);
  }

  *writeText(text: string): Task {
    for (const character of text) yield* this.write(character.charCodeAt(0));
  }

  /** A key, echoed unless it is a control character with no place on the screen. */
  *read(): Task<number> {
    const key = yield* this.ports.read();
    if (key >= SPACE || [CR, LF, HT, BS].includes(key)) yield* this.write(key);
    return key;
  }

  /** A line of up to `most` characters. As in CP/M, the cursor is left at the start of the same row. */
  *readLine(most: number): Task<number[]> {
    let margin = this.column;
    /** Each character, and the column at which its echo starts. */
    const typed: { key: number; column: number }[] = [];
    while (typed.length < most) {
      const key = yield* this.ports.read();
      if (key === CR || key === LF) break;
      // CP/M 2.2 answers DEL by typing the character again, which suits paper. Here it is the usual erase key.
      if (key === BS || key === DEL) {
        yield* this.rubOutTo(typed.pop()?.column ?? this.column);
      } else if (key === ctrl('X')) {
        typed.length = 0;
        yield* this.rubOutTo(margin);
      } else if (key === ctrl('U') || key === ctrl('R')) {
        if (key === ctrl('U')) typed.length = 0;
        yield* this.writeText(`#\r\n${' '.repeat(margin)}`);
        for (const each of typed) each.column = yield* this.echo(each.key);
      } else if (key === ctrl('E')) {
        yield* this.writeText('\r\n');
        margin = 0;
      } else if (key === ctrl('P')) {
        this.printing = !this.printing;
      } else {
        typed.push({ key, column: yield* this.echo(key) });
        if (key === CTRL_C && typed.length === 1) throw new WarmStart();
      }
    }
    yield* this.write(CR);
    return typed.map(({ key }) => key);
  }

  /** Gives the column at which the echo starts. */
  private *echo(key: number): Task<number> {
    const { column } = this;
    if (key >= SPACE || key === HT) yield* this.write(key);
    else yield* this.writeText(`^${String.fromCharCode(key + 0x40)}`);
    return column;
  }

  private *rubOutTo(column: number): Task {
    while (this.column > column) yield* this.writeText('\b \b');
  }

  private *put(code: number): Task {
    const { ports } = this;
    if (ports.keys[0] === XOFF) {
      ports.keys.shift();
      if ((yield* ports.read()) === CTRL_C) throw new WarmStart();
    }
    yield* ports.write(code);
    if (this.printing) yield* ports.print(code);
    // The count is a byte, as in CP/M, so a line without an end cannot make it grow.
    if (code >= SPACE && code !== DEL) this.column = (this.column + 1) & 0xff;
    else if (code === BS && this.column > 0) this.column--;
    else if (code === CR) this.column = 0;
  }
}
