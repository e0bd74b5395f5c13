/** How a session hears what happens to a core terminal and to an element. */
import type { Picture } from './picture.js';
import type { Switches } from './recording.js';
import type { Done, Kind, Session, Write } from './session.js';

type Input =
  | ({ type: 'write' } & Write)
  | { type: 'reset' }
  | { type: 'switch'; name: string; value: Switches[string]; byHost: boolean };

/** A core terminal tells its `taps` of a write before it acts on it, and of all else afterwards. */
export interface CoreTerminal {
  readonly model: Kind;
  readonly taps: Set<(input: Input) => void>;
  readonly switches: Switches;
  readonly savedSwitches: Switches;
  /** Whether output waits. */
  readonly busy: boolean;
  snapshot(): Picture;
}

/** What an element asks of its terminal. */
type Request =
  | ({ type: 'write' } & Write)
  | { type: 'configure' | 'lend'; switches: Switches }
  | { type: 'end-loans'; names: string[] }
  | { type: 'reset' };

/** An element's terminal runs in a worker. A tap hears each request as it is made, and may ask to hear its answer. */
export interface WorkerTerminal {
  readonly spec: Kind;
  readonly taps: Set<(input: Input | Request) => Done | undefined>;
  readonly switches: {
    values: Readonly<Switches>;
    powerOn: { switches: Switches; lent: Switches; settings?: string };
  };
  call(request: { type: 'snapshot' }, answered: (reply: { result?: Picture }) => void): void;
}

/** `records` tells a player to seek by writing, as nothing else can be heard. */
function listen<T extends object>(taps: Set<T>, { signal }: Session, tap: T): void {
  taps.add(Object.assign(tap, { records: true }));
  signal.addEventListener('abort', () => taps.delete(tap));
}

export function tapCore(terminal: CoreTerminal, session: Session): void {
  const saved = () => terminal.savedSwitches;
  const writes: Done[] = [];
  session.begin(terminal.model, terminal.switches)(terminal.snapshot());
  listen(terminal.taps, session, (input) => {
    if (!terminal.busy) for (const done of writes.splice(0)) done();
    if (input.type === 'write') writes.push(session.write(input, terminal.switches, saved));
    else if (input.type === 'reset') session.reset({})();
    else session.set({ [input.name]: input.value }, input.byHost)();
  });
}

/** What a reset gives the switches: the page's values, then the operator's saved ones, then a recording's. */
function savedOf({ switches, lent, settings = '{}' }: WorkerTerminal['switches']['powerOn']): Switches {
  const { changed = [], switches: stored = {} } = JSON.parse(settings) as {
    changed?: string[];
    switches?: Switches;
  };
  const overrides = changed.map((attribute) => [
    attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    stored[attribute],
  ]);
  return { ...switches, ...(Object.fromEntries(overrides) as Switches), ...lent };
}

/** `first` is a write that the terminal has just been given, on an empty screen. */
export function tapWorker(terminal: WorkerTerminal, session: Session, first?: Write): void {
  const { values } = terminal.switches;
  const saved = () => savedOf(terminal.switches.powerOn);
  const draw = session.begin(terminal.spec, values);
  let begun = false;
  const begin = ({ result }: { result?: Picture }) => {
    begun = true;
    draw(result);
  };
  if (first === undefined) {
    terminal.call({ type: 'snapshot' }, begin);
  } else {
    begin({});
    session.write(first, values, saved)();
  }
  listen(terminal.taps, session, (input) => {
    switch (input.type) {
      case 'write':
        return session.write(input, values, saved);
      case 'reset':
        return session.reset(saved());
      case 'configure':
      case 'lend':
        return session.set(input.switches, false);
      case 'end-loans':
        return session.set(Object.fromEntries(input.names.map((name) => [name, values[name]])), false);
      case 'switch':
        // Until then it comes of stored settings, or of output from before the recording.
        if (begun) session.set({ [input.name]: input.value }, input.byHost)();
        else if (input.name in session.start) session.start[input.name] = input.value;
        return undefined;
    }
  });
}
