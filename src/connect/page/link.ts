import type { Link, LinkCharacters, LinkTerminal } from '../link.js';
import { renewable } from '../renewable.js';
import { KeyDecoder } from './key-decoder.js';
import { LineEditor } from './line-editor.js';
import { carriesUtf8 } from './line.js';
import { foreignIn, TerminalTextEncoder } from './text-encoder.js';

/** Input that the host has not read. As on a tty, more is dropped. */
const TYPE_AHEAD = 1 << 20;
/** Output in writes that nobody awaits. */
const WRITE_LIMIT = 64 << 20;
const LF = 10;

/** What a host in the page is given. Once the terminal has disconnected, each method rejects. */
export interface PageHost {
  /** The terminal's next bytes. */
  readonly read: () => Promise<Uint8Array>;
  /** The same as the text that was typed, whatever the keyboard's character set. */
  readonly readText: () => Promise<string>;
  /** Sends bytes, or text in the terminal's own characters. Settles once the terminal is ready for more. */
  readonly write: (data: Uint8Array | string) => Promise<void>;
  /** Prompts, and lets a line be typed and corrected. Gives null for Ctrl-C, or Ctrl-D on an empty line. */
  readonly readLine: (prompt?: string, options?: { echo?: boolean }) => Promise<string | null>;
  /** Aborts when the link ends. */
  readonly signal: AbortSignal;
}

/** A link to a function, which starts once it is connected. The link ends when its promise settles. */
export function pageLink(program: (host: PageHost) => Promise<void>): Link {
  if (typeof program !== 'function') throw new TypeError('pageLink() takes an async function.');
  const life = new AbortController();
  const { signal } = life;
  let terminal: LinkTerminal | undefined;
  let output: ReadableStreamDefaultController<Uint8Array>;
  const input: number[] = [];
  const encoder = new TerminalTextEncoder();
  const decoder = new KeyDecoder();
  /** The writes that wait until the terminal has told of its characters: their size, and the last of them. */
  const delayed = { size: 0, last: Promise.resolve() };
  let started = false;
  let afterReturn = false;
  /** What waits for input, for room, or for the end. */
  const waiting: (() => void)[] = [];

  const wake = () => waiting.splice(0).forEach((resolve) => resolve());
  signal.addEventListener('abort', wake);

  async function until(isReady: () => boolean): Promise<void> {
    while (!signal.aborted && !isReady()) await new Promise<void>((resolve) => waiting.push(resolve));
    signal.throwIfAborted();
  }

  /** A terminal that has failed says so itself. */
  const ask = (codes: number[]) => terminal?.characters?.(codes).catch(() => undefined);

  function write(given: Uint8Array | string): Promise<void> {
    if (!(given instanceof Uint8Array) && typeof given !== 'string')
      throw new TypeError('write() takes a Uint8Array or a string.');
    const room = () => (output.desiredSize ?? 0) - delayed.size;
    if (room() < -WRITE_LIMIT)
      throw new RangeError(
        `${WRITE_LIMIT >> 20} MiB are waiting. Await write() to go at the terminal's pace.`,
      );
    const data = typeof given === 'string' ? given : new Uint8Array(given);
    // The xterm dialect has stand-ins of its own.
    const foreign = typeof data === 'string' && terminal?.settings.dialect !== 'xterm' ? foreignIn(data) : [];
    const answer = foreign.length > 0 && !signal.aborted ? ask(foreign) : undefined;
    const send = (characters?: LinkCharacters) => {
      if (signal.aborted) return;
      output.enqueue(
        typeof data === 'string' ? encoder.encode(data, terminal?.settings, characters) : encoder.pass(data),
      );
    };
    if (answer || delayed.size > 0) {
      const size = data.length || 1;
      delayed.size += size;
      delayed.last = Promise.all([answer, delayed.last]).then(([characters]) => {
        delayed.size -= size;
        send(characters);
        wake();
      });
    } else {
      send();
    }
    const taken = until(() => room() >= 0);
    // A write that nobody awaits has nobody to tell of the end.
    taken.catch(() => undefined);
    return taken;
  }

  async function read(): Promise<Uint8Array> {
    await until(() => input.length > 0);
    afterReturn = false;
    const bytes = Uint8Array.from(input.splice(0));
    encoder.hear(bytes);
    return bytes;
  }

  /** Waits for input, and gives the function that decodes it. */
  async function keys(): Promise<(byte: number) => string> {
    await until(() => input.length > 0);
    const characters = terminal && carriesUtf8(terminal.settings) ? undefined : await ask([]);
    signal.throwIfAborted();
    const settings = terminal?.settings;
    return (byte) => decoder.take(byte, settings, characters);
  }

  async function readText(): Promise<string> {
    for (;;) {
      const decode = await keys();
      const text = input.splice(0).map(decode).join('');
      afterReturn = false;
      if (text) return text;
    }
  }

  async function readLine(prompt = '', { echo = true } = {}): Promise<string | null> {
    const editor = new LineEditor(echo);
    await write(prompt);
    for (;;) {
      const decode = await keys();
      let shown = '';
      let used = 0;
      while (used < input.length && editor.result === undefined) {
        const byte = input[used++];
        const text = decode(byte);
        // In new-line mode, Return sends CR LF.
        if (byte !== LF || !afterReturn) for (const character of text) shown += editor.take(character);
        afterReturn = text === '\r';
      }
      input.splice(0, used);
      await write(shown);
      if (editor.result !== undefined) return editor.result;
    }
  }

  async function run(): Promise<void> {
    try {
      await program({ read, readText, write, readLine, signal });
      await until(() => delayed.size === 0);
      if (!signal.aborted) output.close();
    } catch (error) {
      // An error would discard what is still queued.
      await until(() => (output.desiredSize ?? 0) >= delayed.size).catch(() => undefined);
      output.error(error);
    }
    life.abort();
  }

  const link: Link = {
    attach(given) {
      terminal = given;
      given.keepsInput = true;
    },
    readable: new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (output = controller),
        pull() {
          if (!started) void Promise.resolve().then(run);
          started = true;
          wake();
        },
        cancel: () => life.abort(),
      },
      // An empty write counts too, or a loop of them would never yield to the page.
      { highWaterMark: 0, size: ({ length }) => length || 1 },
    ),
    writable: new WritableStream({
      write(data) {
        for (const byte of data.subarray(0, TYPE_AHEAD - input.length)) input.push(byte);
        wake();
      },
    }),
  };
  return renewable(link, () => pageLink(program));
}
