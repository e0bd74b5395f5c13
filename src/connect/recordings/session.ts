import { byteString, utf8BytesOf, utf8Of } from '../../bytes.js';
import { drawingOf, type Picture } from './picture.js';
import { FILE_LIMIT, shownOf, type Switches } from './recording.js';

/** What a file says of the terminal. */
export interface Kind {
  name?: string;
  geometry: { rows: number; columns: number };
  /** By mode. */
  profiles: Readonly<Partial<Record<string, { term: string; columns?: number }>>>;
}

export interface Write {
  data: Uint8Array | string;
  origin?: string;
}

export type Step = { time: number } & (
  | { type: 'marker'; label: string }
  /** `data` has one character a byte. With `saved`, it ends in what may be a hard reset to those values. */
  | { type: 'output'; data: string; utf8: boolean; saved?: Switches }
  | { type: 'picture'; data: string }
  | { type: 'switches'; switches: Switches; byHost: boolean }
  /** `saved` stands in until the terminal has said which switches the reset changed. */
  | { type: 'reset'; saved?: Switches }
);

/** To be called once the terminal has done what it was asked. */
export type Done = () => void;

/** Room for the header, and for all that the file says of a step but its text. */
const HEADER_ROOM = 2048;
const ROOM = { marker: 28, output: 28, picture: 512, switches: 128, reset: 1536 };

const encoder = new TextEncoder();

const withSevenBits = (text: string) =>
  text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0x7f));

/** What happens to a terminal, in the order in which it takes effect. A switch may overtake output that is held back. */
export class Session {
  kind: Kind = { geometry: { columns: 80, rows: 24 }, profiles: {} };
  /** The switches at the start. */
  start: Switches = {};
  readonly timestamp = Math.floor(Date.now() / 1000);
  private readonly began = performance.now();
  private readonly finished: Step[] = [];
  private readonly waiting = new Set<Step>();
  private size = HEADER_ROOM;
  /** The output so far ends in ESC. */
  private escaped = false;

  /** `filled` is told of a step that would make the file too large. Nothing is added once `signal` has aborted. */
  constructor(
    readonly signal: AbortSignal,
    private readonly filled: () => void,
  ) {}

  get steps(): Step[] {
    return [...this.finished, ...this.waiting];
  }

  /** Gives a function that takes what was on the screen, once that is known. */
  begin(kind: Kind, switches: Readonly<Switches>): (picture?: Picture) => void {
    this.kind = kind;
    this.start = shownOf(switches);
    const step = { type: 'picture' as const, time: this.now, data: '' };
    const done = this.add(step, '');
    return (picture) => {
      step.data = picture ? utf8BytesOf(drawingOf(picture)) : '';
      this.size += encoder.encode(JSON.stringify(step.data)).length;
      done();
    };
  }

  mark(label: string): void {
    this.add({ type: 'marker', time: this.now, label }, label);
  }

  /** Keeps the bytes as the terminal takes them off the line. */
  write({ data: given, origin }: Write, switches: Readonly<Partial<Switches>>, saved: () => Switches): Done {
    const xterm = switches.dialect === 'xterm';
    const sevenBit = !xterm && Number(switches.dataBits) < 8;
    const utf8 = xterm || (switches.encoding === 'utf-8' && !sevenBit);
    let data = typeof given !== 'string' ? byteString(given) : utf8 ? utf8Of(given) : given;
    if (sevenBit) data = withSevenBits(data);
    // A live host cannot resize the hidden screen, and a recording could.
    if (xterm && origin === 'host') data = data.replace(/\x1b\[8;[\d;]*t/g, '');
    const reset = (this.escaped ? `\x1b${data}` : ` ${data}`).lastIndexOf('\x1bc') + 1;
    if (data) this.escaped = data.endsWith('\x1b');
    const output = { type: 'output' as const, time: this.now, utf8 };
    const parts = reset
      ? [
          { ...output, data: data.slice(0, reset), saved: shownOf(saved()) },
          { ...output, data: data.slice(reset) },
        ]
      : [{ ...output, data }];
    if (reset) this.size += ROOM.reset;
    const done = parts.filter(({ data }) => data).map((part) => this.add(part, part.data));
    return () => done.forEach((each) => each());
  }

  set(given: Readonly<Switches>, byHost: boolean): Done {
    const switches = shownOf(given);
    if (Object.keys(switches).length === 0) return () => undefined;
    return this.add({ type: 'switches', time: this.now, switches, byHost }, JSON.stringify(switches));
  }

  reset(saved: Switches): Done {
    const step: Step = { type: 'reset', time: this.now, saved: shownOf(saved) };
    const done = this.add(step, '');
    return () => {
      step.saved = undefined;
      done();
    };
  }

  private get now(): number {
    return Math.round(1000 * (performance.now() - this.began)) / 1e6;
  }

  private add(step: Step, text: string): Done {
    const { signal, waiting, finished } = this;
    if (!signal.aborted) {
      this.size += ROOM[step.type] + encoder.encode(JSON.stringify(text)).length;
      if (this.size > FILE_LIMIT) this.filled();
      else waiting.add(step);
    }
    return () => {
      if (signal.aborted) return;
      // A marker waits only for what came before it.
      for (const first of waiting) {
        if (first.type !== 'marker') break;
        waiting.delete(first);
        finished.push(first);
      }
      if (waiting.delete(step)) finished.push(step);
    };
  }
}
