import { AnsiParser } from '../ansi/parser.js';
import { PrinterController } from '../ansi/printer-controller.js';
import { SPACE, type Codes } from '../codes.js';
import type { Firmware } from '../firmware.js';
import type { Machine, Modifiers, Receiver } from '../machine.js';
import type { Model } from '../model.js';
import { CHARACTER, RENDITION, RIGHT_HALF } from '../screen/cell.js';
import type { CommonSwitches } from '../setup/common-switches.js';
import type { Values } from '../setup/settings.js';
import { modeOf } from '../spec.js';
import { xtermTable } from './controls.js';
import { createHiddenTerminal, logRow, resize, softReset, type HiddenTerminal } from './hidden-terminal.js';
import { xtermKeyCode } from './keys.js';
import { WIDE } from './modes.js';
import { ScreenWriter } from './screen-writer.js';

/** After a change of one of these, the terminal is drawn afresh. */
const REDRAWN_AFTER = ['mode', 'columns', 'line', 'displayControls'];

/** On a screen of any size every function may be slow, so the reception gets a look after so many codes. */
const LARGE_SCREEN_STEP = 64;

/** An xterm in front of a terminal. It takes the host's data and the keys, and has the terminal show its screen. */
export class XtermDialect implements Receiver {
  /** The terminal may no longer show what it was sent. */
  stale = false;
  private readonly hidden: HiddenTerminal;
  private readonly parser: AnsiParser<HiddenTerminal>;
  private readonly controller: PrinterController;
  private writer: ScreenWriter | undefined;
  /** The terminal has its wide screen because the hidden one needed it. */
  private widened = false;
  private fittedColumns: number;

  /** It starts with what the terminal shows. */
  constructor(
    private readonly model: Model,
    private readonly machine: Machine<CommonSwitches & Values>,
    private readonly firmware: Firmware,
  ) {
    const hidden = (this.hidden = createHiddenTerminal(machine));
    const { screen } = hidden;
    this.parser = new AnsiParser(hidden, xtermTable, true);
    this.controller = new PrinterController(
      hidden,
      () => undefined,
      () => Object.assign(hidden, { printerController: false, interrupted: true }),
    );
    this.copyTerminal();
    hidden.cursorVisible = hidden.switches.cursor !== 'off';
    this.fittedColumns = screen.columns;
    screen.beforeWrap = () => logRow(hidden);
    screen.beforeScroll = (direction) => {
      // A jump scroll cannot be told from drawing the result, which is quicker.
      if (!machine.screen.beforeScroll || machine.smoothScroll.waiting || machine.events.origin === 'seek')
        return;
      this.screenWriter().scroll(hidden, direction);
      hidden.interrupted = true;
    };
  }

  /** Makes the hidden screen what the terminal shows. */
  copyTerminal(): void {
    const { screen } = this.hidden;
    const { rows, row, column } = this.machine.screen;
    const isText = (cell: number) => (cell & CHARACTER) >= SPACE && !(cell & RIGHT_HALF);
    for (const each of screen.rows) each.clear();
    rows.slice(0, screen.rows.length).forEach(({ cells, size }, at) => {
      const text = cells.map((cell) => (isText(cell) ? cell & (CHARACTER | RENDITION) : 0));
      screen.rows[at].cells.set(text.subarray(0, screen.columns));
      screen.rows[at].size = size;
    });
    screen.moveTo(row, column);
  }

  resetModes(): void {
    softReset(this.hidden);
  }

  forgetSequences(): void {
    this.parser.reset();
    this.controller.reset();
    this.hidden.printerController = false;
  }

  /** The terminal is drawn by the next `catchUp`. */
  receive(codes: Codes, at: number, end: number): number {
    const { hidden } = this;
    this.fitHiddenScreen();
    hidden.interrupted = false;
    const stop = hidden.size ? Math.min(at + LARGE_SCREEN_STEP, end) : end;
    const next = (hidden.printerController ? this.controller : this.parser).receive(codes, at, stop);
    this.fitTerminal();
    this.stale = true;
    return next;
  }

  switchChanged(name: string): void {
    const { hidden } = this;
    if (name === 'cursor') hidden.cursorVisible = hidden.switches.cursor === 'on';
    // The operator may take back the width that a host has asked for.
    if (name === 'columns' && hidden.size?.columns === WIDE && hidden.switches.columns !== WIDE)
      hidden.size = undefined;
    if (!REDRAWN_AFTER.includes(name)) return;
    this.stale = true;
    this.writer = undefined;
  }

  /** Draws the screen again, if it is stale. */
  catchUp(): void {
    if (!this.stale) return;
    this.fitHiddenScreen();
    this.screenWriter().update(this.hidden);
    this.stale = false;
  }

  /** Returns false for a key that is left to the terminal. Its own Alt key gives its own keys their local functions. */
  press(key: string, modifiers: Modifiers): boolean {
    const named = modifiers.alt ? key : (this.model.pcKeys?.[key] ?? key);
    const bytes = xtermKeyCode(this.hidden, named, modifiers);
    if (bytes !== undefined) this.firmware.sendKeys(bytes);
    return bytes !== undefined;
  }

  /** Characters go through the terminal's keyboard, for its Lock and Compose. Controls mean nothing to it here. */
  type(text: string): void {
    for (const [piece] of text.matchAll(/[\0-\x1f]|[^\0-\x1f]+/g))
      if (piece >= ' ') this.firmware.type(piece);
      else this.press(piece === '\r' ? 'Return' : piece, {});
  }

  get bracketsPaste(): boolean {
    return this.hidden.bracketedPaste;
  }

  /** Gives the terminal the width that the hidden screen has taken, if it can. */
  private fitTerminal(): void {
    const { hidden, machine, model } = this;
    const { columns } = hidden.screen;
    if (columns !== this.fittedColumns && 'columns' in model.switches) {
      const widths = model.switches.columns.values as readonly number[];
      const width = widths.find((each) => each >= columns) ?? Math.max(...widths);
      const wider = width > Number(machine.switches.columns);
      if (wider || this.widened) machine.settings.set('columns', width);
      this.widened = (wider || this.widened) && width > widths[0];
    }
    this.fittedColumns = columns;
  }

  /** Unless it has a size of its own, the hidden screen follows the terminal's. */
  private fitHiddenScreen(): void {
    const { hidden, machine } = this;
    if (hidden.size) return;
    resize(hidden, { rows: machine.screen.rows.length, columns: machine.screen.columns });
    this.fittedColumns = hidden.screen.columns;
  }

  private screenWriter(): ScreenWriter {
    const { model, machine, firmware } = this;
    return (this.writer ??= new ScreenWriter(
      machine,
      firmware,
      model.languages[modeOf(model, machine.switches)],
    ));
  }
}
