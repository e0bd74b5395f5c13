import { bytesOf, byteString, utf8Bytes } from './bytes.js';
import { FILE_LIMIT } from './recording.js';

/** Any terminal element. */
interface Recordable extends EventTarget {
  readonly encoding?: string;
  readonly columns?: number;
  /** @internal */
  readonly geometry?: { rows: number; columns: number };
}

export interface Recorder {
  /** Whether it has stopped itself, as more would make a file that is too large to play. */
  readonly full: boolean;
  mark(label?: string): void;
  /** The session so far, as asciicast v2. */
  toAsciicast(): string;
  /** Ends the recording, and gives it as asciicast v2. */
  stop(): string;
}

type Entry = [time: number, code: 'o' | 'm' | 'r', data: string];

/** What players assume of a screen whose size is not known. */
const USUAL_SIZE = { columns: 80, rows: 24 };
/** Room for the header, and for what surrounds the text of an entry. */
const [HEADER_ROOM, ENTRY_ROOM] = [256, 28];

/** A UTF-8 terminal takes a string's code points as bytes where they spell UTF-8, and as characters elsewhere. */
const utf8Of = (text: string) =>
  text.replace(/[^\0-\x7f]+/g, (run) =>
    utf8Bytes(new TextDecoder().decode(bytesOf(run))) === run ? run : utf8Bytes(run),
  );

/** The entries with their output as text, or nothing if that would lose a byte. */
function asText(entries: Entry[]): Entry[] | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    const decoded = entries.map(([time, code, data]): Entry => [
      time,
      code,
      code === 'o' ? decoder.decode(bytesOf(data), { stream: true }) : data,
    ]);
    decoder.decode();
    return decoded;
  } catch {
    return undefined;
  }
}

/** Records what the host writes to a terminal from now on. Keys are not recorded, as they may spell a password. */
export function record(terminal: Recordable): Recorder {
  if (typeof (terminal as Partial<Recordable> | null)?.addEventListener !== 'function')
    throw new TypeError('record() takes a terminal element.');
  const life = new AbortController();
  const { signal } = life;
  const entries: Entry[] = [];
  const start = performance.now();
  const { columns, rows } = terminal.geometry ?? USUAL_SIZE;
  const header = {
    version: 2,
    width: terminal.columns ?? columns,
    height: rows,
    timestamp: Math.floor(Date.now() / 1000),
  };
  let [size, full, utf8] = [HEADER_ROOM, false, true];

  function add(code: Entry[1], data: string): void {
    if (signal.aborted) return;
    size += ENTRY_ROOM + new TextEncoder().encode(JSON.stringify(data)).length;
    full = size > FILE_LIMIT;
    if (!full) {
      entries.push([Math.round(1000 * (performance.now() - start)) / 1e6, code, data]);
      return;
    }
    life.abort();
    const message = `The recording has reached ${FILE_LIMIT >> 20} MiB, and ends here.`;
    terminal.dispatchEvent(
      new CustomEvent('vdt-error', { detail: { message }, bubbles: true, composed: true }),
    );
  }

  function onReceive(event: Event): void {
    const { data } = (event as CustomEvent<{ data: Uint8Array | string }>).detail;
    const decodes = terminal.encoding === 'utf-8';
    const text = typeof data !== 'string' ? byteString(data) : decodes ? utf8Of(data) : data;
    if (!decodes && /[^\0-\x7f]/.test(text)) utf8 = false;
    add('o', text);
  }

  function onSwitchChange(event: Event): void {
    const { name, value } = (event as CustomEvent<{ name: string; value: number }>).detail;
    if (name === 'columns') add('r', `${value}x${rows}`);
  }

  function toAsciicast(): string {
    const text = utf8 ? asText(entries) : undefined;
    const first = text ? header : { ...header, vdt_bytes: utf8 ? 'utf-8' : '8-bit' };
    return [first, ...(text ?? entries)].map((line) => `${JSON.stringify(line)}\n`).join('');
  }

  terminal.addEventListener('vdt-receive', onReceive, { signal });
  terminal.addEventListener('vdt-switch-change', onSwitchChange, { signal });
  return {
    get full() {
      return full;
    },
    mark: (label = '') => add('m', label),
    toAsciicast,
    stop() {
      life.abort();
      return toAsciicast();
    },
  };
}
