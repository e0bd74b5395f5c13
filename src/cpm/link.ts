import type { Link } from '../connect/link.js';
import { systemClock, type Clock } from '../core/clock.js';
import type { Terminal } from '../core/terminal.js';
import { Disks, type CpmFile } from './disk/disks.js';
import { Session } from './session.js';
import { DEFAULT_MHZ, parseCommands, parseMhz, receiveTime } from './settings.js';
import { STARTER_NOTES, starterFiles } from './starter/files.js';
import { atOnce } from './turns.js';

type Content = Uint8Array | ArrayBuffer | string;

export interface CpmOptions {
  /** Names such as `ZORK1.COM` or `B:NOTES.TXT`, and their bytes. A string is a text, and gets CP/M's line ends. */
  files?: Readonly<Record<string, Content>> | ReadonlyMap<string, Content>;
  /** What is typed at the first prompt. `!` separates several commands. */
  command?: string;
  /** The processor's speed. The default is 4. */
  mhz?: number | 'max';
  /** Takes what programs send to the list device. If it returns a promise, the printer is busy until that settles. */
  print?: (data: Uint8Array) => unknown;
  /** The default is the system's. */
  clock?: Clock;
}

/** A CP/M computer, as a link for a terminal's `connect()`. */
export interface CpmLink extends Link {
  /** The files on all drives, in the order of their names. */
  list(): CpmFile[];
  /** A copy of a file, if there is one of that name. Without a drive, the name is on A:. */
  read(name: string): Uint8Array | undefined;
  /** Puts the disks back as they were loaded, and starts the computer again. */
  reset(): void;
  /** Joins the computer to a terminal of `vdt-elements/core`. Returns a function that switches the computer off. */
  connectTo(terminal: Pick<Terminal<object>, 'on' | 'write' | 'switches'>): () => void;
}

function bytesOf(name: string, content: unknown): Uint8Array {
  if (content instanceof Uint8Array) return content;
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (typeof content === 'string') return new TextEncoder().encode(content.replace(/\r?\n/g, '\r\n'));
  throw new TypeError(`The file "${name}" must be a Uint8Array, an ArrayBuffer or a string.`);
}

function disksOf(files: unknown): Disks {
  if (typeof files !== 'object' || !files || 'length' in files || 'then' in files)
    throw new TypeError('files must be an object or a Map, from names to bytes.');
  const given: [string, unknown][] =
    files instanceof Map ? [...(files as Map<string, unknown>)] : Object.entries(files);
  const disks = new Disks();
  const problems = atOnce(disks.load(given.map(([name, content]) => [name, bytesOf(name, content)])));
  if (problems.length > 0) throw new RangeError(problems.join('\n'));
  return disks;
}

/** Makes a CP/M computer, which starts once it is connected. Throws a `RangeError` for a file that it cannot hold. */
export function cpmLink({
  files = {},
  command = '',
  mhz = DEFAULT_MHZ,
  print,
  clock = systemClock,
}: CpmOptions = {}): CpmLink {
  if (typeof command !== 'string') throw new TypeError('command must be a string.');
  const disks = disksOf(files);
  const start = { notes: disks.isEmpty ? STARTER_NOTES : [], commands: parseCommands(command) };
  if (disks.isEmpty) atOnce(disks.load(starterFiles()));
  let line: { readonly switches: object } | undefined;
  const session = new Session({
    disks,
    clock,
    mhz: parseMhz(mhz),
    get characterTime() {
      return line ? receiveTime(line.switches) : 0;
    },
    print: (data) => print?.(data),
    prepare: () => start,
  });

  return {
    ...session.link,
    list: () => disks.list(),
    read: (name) => disks.read(name),
    reset() {
      disks.restore();
      session.restart();
    },
    connectTo(terminal) {
      const reader = session.link.readable.getReader();
      const listeners = [
        terminal.on('transmit', ({ data, source }) => session.receive(data, source)),
        terminal.on('break', () => session.interrupt()),
      ];
      line = terminal;
      void (async () => {
        for (let data; (data = (await reader.read()).value);) terminal.write(data);
      })();
      return () => {
        for (const stop of listeners) stop();
        void reader.cancel();
      };
    },
  };
}
