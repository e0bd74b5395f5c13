import { utf8Of } from '../../bytes.js';
import { bytesOf, XON } from '../codes.js';
import type { TerminalEvents } from '../events.js';
import type { Model } from '../model.js';
import type { Values } from '../setup/settings.js';
import { entryOf, KEPT, type Entry } from './entry.js';
import { keyNames } from './key-names.js';
import { nameOf } from './notation.js';
import { followed } from './replica.js';
import { SequenceSplitter, stepsOf } from './sequence-splitter.js';
import { thinned } from './thin.js';

/** How much of the host's data is named between two calls of `flush`. The newest is. */
export const BURST = 4096;
const MOST_WAITING = 1024;
const SOURCES = { keyboard: 'Typed', report: 'Reply', block: 'Block', flow: 'Flow', printer: 'Printer' };

type Data = Uint8Array | string;
type Waiting = { data: Data } | { act: () => void };

const textOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, BURST));

/** Lists both directions of a terminal's line. Events only queue, and `flush` names them. */
export class LineMonitor {
  entries: Entry[] = [];
  maxEntries = 500;
  /** While it is paused it lists nothing, but keeps up with the mode. */
  paused = false;
  utf8 = false;
  private readonly splitter: SequenceSplitter;
  private readonly characters = new TextDecoder();
  private readonly waiting: Waiting[] = [];
  private waitingBytes = 0;
  /** Bytes that were listed as reports, and have yet to be transmitted. */
  private reported = 0;
  /** For each switch, how many of the replica's changes the terminal has yet to announce. */
  private readonly foreseen = new Map<string, number>();
  private graphicsLamp = false;
  /** How many of the replica's exits from graphics mode the terminal has yet to announce. */
  private foreseenExits = 0;
  private keys = { under: '', names: new Map<string, string>() };

  constructor(
    private readonly model: Model,
    switches: object,
  ) {
    this.splitter = new SequenceSplitter(model, switches);
    this.splitter.replica.on('switch-change', ({ name }) => {
      this.foreseen.set(name, (this.foreseen.get(name) ?? 0) + 1);
    });
    let drawing = false;
    this.splitter.replica.on('indicators', ({ graphics }) => {
      if (drawing && !graphics) this.foreseenExits++;
      drawing = graphics;
    });
  }

  get mode(): string {
    return this.splitter.mode;
  }

  receive(given: Data): void {
    const data = typeof given === 'string' && this.utf8 ? bytesOf(utf8Of(given)) : given;
    const excess = Math.max(0, data.length - BURST);
    if (excess > 0) {
      while (this.waiting.length > 0) this.next(true);
      this.skip(typeof data === 'string' ? data.slice(0, excess) : data.subarray(0, excess));
    }
    this.waitingBytes += data.length - excess;
    this.queue({ data: data.slice(excess) });
  }

  transmit({ data, source }: TerminalEvents['transmit']): void {
    const { length } = data;
    const text = this.utf8 ? new TextDecoder().decode(data.subarray(0, KEPT)) : textOf(data);
    this.later(() => {
      const listed = source === 'report' ? Math.min(this.reported, length) : 0;
      this.reported -= listed;
      if (listed === length || this.paused) return;
      const sent = { direction: 'transmit', data: text, length } as const;
      const key = source === 'keyboard' && !/^[ -~]*$/.test(text) && this.keyOf(text);
      const flow = data[length - 1] === XON ? 'XON: the host may go on' : 'XOFF: the host must wait';
      if (key) this.list({ ...sent, kind: 'key', name: 'Key', meanings: [{ text: key }] });
      else if (source === 'flow')
        this.list({ ...sent, kind: 'control', name: SOURCES.flow, meanings: [{ text: flow }] });
      else this.list({ ...sent, kind: 'text', name: SOURCES[source] });
    });
  }

  report({ kind, data, ...values }: TerminalEvents['report']): void {
    // An event counts rows and columns from 0, and the manuals from 1.
    const details = Object.entries(values).map(([name, value]) => ({
      text: `${name} ${name === 'row' || name === 'column' ? Number(value) + 1 : String(value)}`,
    }));
    const meanings = [{ text: kind.replaceAll('-', ' ') }, ...details];
    this.reported += data.length;
    const text = textOf(data);
    this.later(() =>
      this.list({ direction: 'transmit', kind: 'report', name: 'Report', data: text, meanings }),
    );
  }

  break({ duration }: TerminalEvents['break']): void {
    const meanings = [{ text: `The line is held at space for ${Math.round(duration)} ms` }];
    this.later(() => this.list({ direction: 'transmit', kind: 'break', name: 'Break', data: '', meanings }));
  }

  /** The page has set switches. */
  configure(switches: Values): void {
    this.later(() => this.splitter.configure(switches));
  }

  /** The terminal announces a change. One that the host made is known already, and may be out of date. */
  switchChanged(name: string, value: string | number): void {
    this.later(() => {
      const count = this.foreseen.get(name) ?? 0;
      if (count > 0) this.foreseen.set(name, count - 1);
      else this.splitter.configure(followed({ [name]: value }));
    });
  }

  /** The terminal's lamps have changed. Its operator or a reset may have ended graphics mode, unseen on the line. */
  indicators({ graphics }: TerminalEvents['indicators']): void {
    const left = this.graphicsLamp && !graphics;
    this.graphicsLamp = graphics;
    if (!left) return;
    this.later(() => {
      const { replica } = this.splitter;
      if (this.foreseenExits === 0) replica.firmware.graphics?.leave();
      // That lets the replica announce its own exit.
      replica.resume();
      this.foreseenExits = Math.max(0, this.foreseenExits - 1);
    });
  }

  flush(): Entry[] {
    while (this.waiting.length > 0) this.next(this.paused);
    this.entries = this.entries.slice(-this.maxEntries);
    return this.entries;
  }

  /** Cuts text into functions, starting in the present mode. */
  steps(text: string): string[] {
    this.flush();
    return stepsOf(this.model, this.splitter.switches, text);
  }

  private later(act: () => void): void {
    this.queue({ act });
  }

  private queue(item: Waiting): void {
    this.waiting.push(item);
    while (this.waitingBytes > BURST || this.waiting.length > MOST_WAITING) this.next(true);
  }

  private next(skip: boolean): void {
    const item = this.waiting.shift() as Waiting;
    if ('act' in item) {
      item.act();
      return;
    }
    const { data } = item;
    this.waitingBytes -= data.length;
    if (skip) this.skip(data);
    else for (const entry of this.splitter.write(this.read(data))) this.list(entry);
  }

  private read(data: Data): string {
    if (typeof data === 'string') return data;
    return this.utf8 ? this.characters.decode(data, { stream: true }) : textOf(data);
  }

  private skip(data: Data): void {
    const gist = thinned(
      typeof data === 'string' ? bytesOf(data.replace(/[^\0-\xff]/g, '?')) : data,
      this.utf8,
    );
    // The bytes of a UTF-8 character must not be taken for C1 controls.
    this.splitter.skip(this.utf8 ? this.read(gist) : gist);
    this.list({ kind: 'gap', name: 'Not listed', data: '', length: data.length });
  }

  private keyOf(text: string): string | undefined {
    const under = JSON.stringify(followed(this.splitter.switches));
    if (under !== this.keys.under) this.keys = { under, names: keyNames(this.model, this.splitter.switches) };
    const code = text.charCodeAt(0);
    const chord = text.length === 1 && nameOf(code) ? `Ctrl+${String.fromCharCode(code ^ 0x40)}` : undefined;
    return this.keys.names.get(text) ?? chord;
  }

  private list(parts: Parameters<typeof entryOf>[0]): void {
    if (this.paused) return;
    const { entries } = this;
    const entry = entryOf({ mode: this.mode, ...parts });
    const last = entries.at(-1);
    const alike = (each: Entry) => [each.kind, each.direction, each.name, each.meanings.length].join();
    const runsOn =
      entry.kind === 'gap' || (entry.kind === 'text' && (last?.length ?? 0) + entry.length <= KEPT);
    if (last && runsOn && alike(last) === alike(entry)) {
      entries[entries.length - 1] = {
        ...last,
        data: last.data + entry.data,
        length: last.length + entry.length,
      };
    } else if (entries.push(entry) > 2 * this.maxEntries) {
      this.entries = entries.slice(-this.maxEntries);
    }
  }
}
