import { ringBell } from '../../../../core/ansi/controls/basic.js';
import { setTab } from '../../../../core/ansi/controls/tabs.js';
import type { Modifiers } from '../../../../core/machine.js';
import { BOLD, REVERSE, UNDERLINE } from '../../../../core/screen/cell.js';
import { Row } from '../../../../core/screen/row.js';
import { choose, indexIn, optionsOf, settingsOf, titled } from '../../../../core/setup/fields.js';
import { columnInWords, isEnter, within, type Drawn, type Menu } from '../../../../core/setup/menu.js';
import { CURSOR_KEYS } from '../key-codes.js';
import type { Dec } from '../machine.js';
import type { Actions } from './actions.js';
import { WORDED_AS, type Design } from './design.js';
import { statusText } from './status.js';
import { legible, TextEntry } from './text-entry.js';

/** TI 924 5.2: the last eight lines. Fields are on every other one. */
const TITLE_ROW = 16;

interface Field {
  name?: string;
  text: string;
  /** It only leads elsewhere, and so works while set-up is locked. */
  leads?: boolean;
  enter(): void;
}

/** One visit to the set-up screens of the VT220's family. */
export class Screens implements Menu {
  private screen = 'directory';
  private row = 0;
  private index = 0;
  private done = false;
  private entry: TextEntry | undefined;

  constructor(
    private readonly machine: Dec,
    private readonly design: Design,
    private readonly actions: Actions,
    private readonly terminal: { exit(): void; lock(): boolean },
  ) {}

  press(key: string, modifiers: Modifiers): void {
    // VT220 UG 4, fields: an arrow key drops the text that is being typed, and moves on.
    if (key in CURSOR_KEYS) this.entry = undefined;
    const { machine, entry } = this;
    const lines = this.fields();
    const line = lines[this.row];
    this.done = false;
    if (entry) {
      if (isEnter(key)) this.store(entry);
      else entry.press(key, modifiers, this.terminal.lock());
    } else if (isEnter(key)) {
      this.enter(line[this.index]);
    } else if (this.design.savesByKey && modifiers.ctrl && key.toLowerCase() === 's') {
      this.enter(this.field('save'));
    } else if (key === 'Up' || key === 'Down') {
      this.row = within(this.row + (key === 'Up' ? -1 : 1), lines.length);
    } else if (key === 'Left' || key === 'Right') {
      this.index += key === 'Left' ? -1 : 1;
      if (this.index < 0 && this.row > 0) this.index = lines[--this.row].length - 1;
      else if (this.index === line.length && lines[this.row + 1]) [this.row, this.index] = [this.row + 1, 0];
    } else if (this.onRuler(this.row) && key.endsWith('Tab')) {
      const { tabs } = machine.screen;
      const back = key === 'BackTab' || modifiers.shift;
      const stop = back ? tabs.subarray(0, this.index).lastIndexOf(1) : tabs.indexOf(1, this.index + 1);
      this.index = stop < 0 && !back ? line.length : stop;
    }
  }

  draw(rows: Row[]): Drawn {
    const { machine, design, entry } = this;
    const { columns } = machine.screen;
    const words = design.words();
    const title = rows[TITLE_ROW];
    title.size = design.titleSize ?? 'single';
    title.write(0, words[this.screen].split(':')[1], BOLD);
    title.write(title.width(columns) - design.identifier.length, design.identifier, UNDERLINE);

    let cursor: Drawn = { row: 0, column: 0, highlight: '' };
    this.fields().forEach((line, at) => {
      const row = TITLE_ROW + 2 + 2 * at;
      const ruler = this.onRuler(at);
      let column = 0;
      line.forEach(({ text }, index) => {
        const current = at === this.row && index === this.index;
        if (current) cursor = { row, column, highlight: ruler ? columnInWords(column, text === 'T') : text };
        rows[row].write(column, ruler ? text : ` ${text} `, current ? REVERSE | BOLD : ruler ? 0 : REVERSE);
        if (ruler) rows[row + 1].write(column, String((column + 1) % 10), column % 20 < 10 ? 0 : REVERSE);
        column += ruler ? 1 : text.length + 3;
      });
    });

    if (entry) {
      const text = words.prompt + words[entry.name] + legible(machine, entry.text);
      const status = design.status && new Row();
      (status ?? rows[rows.length - 1]).write(0, text);
      return {
        row: rows.length - (status ? 0 : 1),
        column: text.length,
        visible: true,
        status,
        highlight: text,
      };
    }
    if (!design.status) rows[rows.length - 1].write(0, statusText(machine, design, this.done));
    return { ...cursor, status: design.status?.(this.done) };
  }

  private onRuler(row: number): boolean {
    return this.screen === 'tab' && row === 1;
  }

  /** The fields of the present screen, row by row. Keeps the field cursor on one of them. */
  private fields(): Field[][] {
    const { machine, design, screen } = this;
    const { tabs, columns } = machine.screen;
    const lines = `${screen === 'directory' ? '' : 'next directory '}${design.screens[screen]}`
      .split('/')
      .map((line) => line.split(' ').flatMap((name) => (design.hides?.(name) ? [] : this.field(name))));
    if (screen === 'tab') {
      lines.push(
        Array.from({ length: columns }, (_, column) => ({
          text: tabs[column] ? 'T' : ' ',
          enter: () => setTab(machine, column, !tabs[column]),
        })),
      );
    }
    this.index = within(this.index, lines[this.row].length);
    return lines;
  }

  private field(name: string): Field {
    const { machine, design } = this;
    const text = design.words()[WORDED_AS[name] ?? name];
    const order = Object.keys(design.screens);
    const action = this.actions[name];
    if (name === 'exit') return { text, leads: true, enter: () => this.terminal.exit() };
    if (name === 'next' || order.includes(name)) {
      const to = name === 'next' ? (order.at(order.indexOf(this.screen) + 1) ?? order[1]) : name;
      const enter = () => ([this.screen, this.row, this.index] = [to, 0, 0]);
      return { text: text.split(':')[0], leads: true, enter };
    }
    if (action) {
      const enter = () => {
        action();
        this.done = true;
      };
      return { name, text, enter };
    }
    const declared = design.switches[name];
    const options = design.compounds?.()[name] ?? optionsOf(name, declared, text);
    if (options.length === 0) {
      const value = legible(machine, String(settingsOf(machine).values[name]));
      const shown = name === 'answerback' && this.concealed ? design.words().concealed : value;
      const enter = () => (this.entry = new TextEntry(machine, name, declared));
      return { text: text + (shown || (design.placeholders?.[name] ?? '')), enter };
    }
    const at = indexIn(options, machine.switches);
    return {
      name,
      // An attribute can combine values that no option has.
      text: (at < 0 ? this.spell(options[0][1]) : options[at][0]).padEnd(
        Math.max(...options.map(([each]) => each.length)),
      ),
      enter() {
        choose(machine, options[(at + 1) % options.length][1]);
        design.afterChange?.(name);
      },
    };
  }

  private spell(switches: object): string {
    const { values } = settingsOf(this.machine);
    return Object.keys(switches)
      .map((name) => titled(values[name]))
      .join(', ');
  }

  private get concealed(): boolean {
    return settingsOf(this.machine).values.answerbackConcealed === 'on';
  }

  private enter(field: Field): void {
    const { name = '', leads } = field;
    // 9220 table 2-7: only a new message ends the concealment.
    const barred = (name === 'answerbackConcealed' && this.concealed) || this.design.bars?.(name);
    if (barred && !leads) ringBell(this.machine);
    else field.enter();
  }

  private store({ name, text }: TextEntry): void {
    choose(this.machine, { [name]: text });
    if (name === 'answerback' && this.concealed) choose(this.machine, { answerbackConcealed: 'off' });
    this.entry = undefined;
  }
}
