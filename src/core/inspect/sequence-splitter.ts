import { withLatin1 } from '../../bytes.js';
import type { SequenceReader } from '../ansi/sequence-reader.js';
import { CAN, DEL, ESC, SPACE, SUB } from '../codes.js';
import type { Emulator } from '../emulator.js';
import type { Model } from '../model.js';
import { isSevenBit } from '../setup/common-switches.js';
import type { Values } from '../setup/settings.js';
import { modeOf } from '../spec.js';
import { describe } from './describe.js';
import { entryOf, KEPT, type Entry } from './entry.js';
import { nameOf } from './notation.js';
import { readerOf, syntaxOf, type Call } from './readers.js';
import { replicaOf } from './replica.js';

const BACKSLASH = 0x5c;
const MOST_CALLS = 32;

/**
 * Cuts the host's data into functions. A replica of the terminal obeys each in turn, so the mode
 * changes exactly where the terminal's does, whatever changes it.
 */
export class SequenceSplitter {
  readonly replica: Emulator;
  /** The replica's switches. */
  switches: Values;
  mode = '';
  private reader!: SequenceReader;
  private mask = 0xff;
  private calls: Call[] = [];
  /** The start of the piece under way, its whole length, and what of it the replica has not had. */
  private data = '';
  private length = 0;
  private unsent = '';
  private printed = '';
  private previous = 0;
  private entries: Entry[] = [];

  constructor(
    private readonly model: Model,
    switches: object,
  ) {
    this.replica = replicaOf(model, switches);
    this.switches = this.replica.switches;
    this.replica.on('switch-change', ({ name, value }) => (this.switches[name] = value));
    this.replica.on('print', ({ data }) => {
      this.printed = (this.printed + String.fromCharCode(...data.subarray(0, KEPT))).slice(0, KEPT);
    });
    this.follow();
  }

  configure(switches: Values): void {
    this.replica.configure(switches);
    this.switches = this.replica.switches;
    this.follow();
  }

  /** The entries that `text` completes. A sequence that it leaves open waits for the next write. */
  write(text: string): Entry[] {
    for (let at = 0; at < text.length; at++) this.take(text[at]);
    if (this.reader.inSequence() || this.drawing) this.send();
    else this.endText();
    return this.entries.splice(0);
  }

  /** Follows data without naming it. */
  skip(data: Uint8Array | string): void {
    this.replica.write(data);
    this.data = this.printed = '';
    this.length = 0;
    this.calls = [];
    this.follow(this.reader.inSequence());
  }

  /** Whose language the host's data is in. */
  private get speaker(): string {
    const { model, mode } = this;
    if (mode === 'xterm') return 'the xterm dialect';
    return `the ${model.title}${Object.keys(model.modes).length > 1 ? ` in ${mode} mode` : ''}`;
  }

  private follow(afresh = false): void {
    const xterm = this.switches.dialect === 'xterm';
    const mode = xterm ? 'xterm' : modeOf(this.model, this.switches);
    if (mode === this.mode && !afresh) return;
    const syntax = syntaxOf(this.model, mode);
    this.mode = mode;
    // The modes that can send 8-bit controls are those that read the eighth bit.
    this.mask = xterm || syntax.controls.some(({ mnemonic }) => mnemonic === 'S8C1T') ? 0xff : 0x7f;
    this.reader = readerOf(syntax, (call) => {
      const known = this.calls.some(({ control }) => control === call.control);
      if (!known && this.calls.length < MOST_CALLS) this.calls.push(call);
    });
  }

  private get drawing(): boolean {
    return this.replica.firmware.graphics?.receiving === true;
  }

  private take(character: string): void {
    if (this.drawing) {
      this.add(character);
      this.send();
      this.endGraphics();
    } else {
      this.takeOwn(character);
    }
  }

  private takeOwn(character: string): void {
    const given = character.charCodeAt(0);
    const code = given > 0xff ? given : given & (isSevenBit(this.switches) ? 0x7f : this.mask);
    if (!this.reader.inSequence()) {
      const isText = code >= SPACE && nameOf(code) === undefined;
      if (!isText || this.length >= KEPT) this.endText();
      if (isText) {
        this.add(character);
        return;
      }
    } else if (code === ESC && this.reader.escapeCancels(this.data)) {
      this.endControl('Cut short by ESC');
    } else if (this.previous === ESC && code !== BACKSLASH && this.reader.escapeCloses?.(this.data)) {
      // That ESC was not the string's terminator, but the start of this sequence.
      const before = (this.data = this.data.slice(0, --this.length));
      this.endControl(`Cut short after ${before.length} characters`);
      this.data = '\x1b';
      this.length = 1;
      this.reader.take(CAN);
      this.reader.take(ESC);
      this.calls = [];
    }
    this.previous = code;
    this.add(character);
    this.reader.take(code);
    // Only the replica knows what leads into graphics mode.
    if (this.switches.graphicsBoard === 'on' && (code < SPACE || !this.reader.inSequence())) this.send();
    if (this.drawing) {
      this.endGraphics();
      this.follow(true);
      return;
    }
    if (this.reader.inSequence()) return;
    const cancelled = this.length > 1 && (code === CAN || code === SUB);
    const unknown = code === DEL || code === 0 ? 'Fill character' : `Not a function of ${this.speaker}`;
    this.endControl(cancelled ? 'Cancelled' : unknown);
  }

  private add(character: string): void {
    if (this.length++ < KEPT) this.data += character;
    this.unsent += character;
  }

  private send(): void {
    if (this.unsent) this.replica.write(this.unsent);
    this.unsent = '';
  }

  private endText(): void {
    if (this.length > 0) this.end({ kind: 'text', name: 'Text' });
  }

  /** A graphics option names its own commands. */
  private endGraphics(): void {
    const { command } = this.replica.firmware.graphics ?? {};
    if (!command) return;
    const { name, text, ignored = false } = command;
    const named = text ? { kind: 'control' as const, meanings: [{ text }] } : { kind: 'text' as const };
    this.end({ ...named, name, ignored, mode: 'graphics' });
  }

  private endControl(otherwise: string): void {
    const name = (this.length === 1 && nameOf(this.previous)) || 'Unknown';
    const unknown = { name, meanings: [{ text: otherwise }], ignored: true };
    const model = this.mode === 'xterm' ? undefined : this.model;
    this.end({
      kind: 'control',
      ...(this.calls.length > 0 ? describe(this.calls, this.switches, model) : unknown),
    });
  }

  private end(parts: Partial<Entry> & Pick<Entry, 'kind' | 'name'>): void {
    const { data, length, mode } = this;
    const { displayControls, printMode, printCopy } = this.switches;
    this.send();
    const copied = printMode === 'copy' || printCopy === 'on';
    const diverted =
      this.printed === data && !copied
        ? 'Goes to the printer'
        : displayControls === 'on' && parts.kind === 'control' && 'Shown on the screen';
    const instead = diverted && { meanings: [{ text: diverted }], ignored: false };
    this.entries.push(entryOf({ mode, ...parts, ...instead, data: withLatin1(data), length }));
    this.data = this.printed = '';
    this.length = 0;
    this.calls = [];
    this.follow();
  }
}

const isDrawnText = (entry?: Entry) => entry?.kind === 'text' && entry.mode === 'graphics';

/** Cuts text into the pieces that a terminal with these switches takes one at a time. */
export function stepsOf(model: Model, switches: object, text: string): string[] {
  let [at, end] = [0, 0];
  const entries = new SequenceSplitter(model, switches).write(text);
  // In graphics mode each character is an entry.
  const runsOn = (index: number) => [index, index + 1].every((each) => isDrawnText(entries.at(each)));
  const steps = entries.flatMap(({ length }, index) => {
    end += length;
    return runsOn(index) ? [] : text.slice(at, (at = end));
  });
  return at < text.length ? [...steps, text.slice(at)] : steps;
}
